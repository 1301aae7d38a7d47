package dev.eigsh.spec.engine

import dev.eigsh.Matrix
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

/** Near the end of the heap, work either runs or is refused, whichever collector the JVM has. */
@Requires({ sys['eigsh.full'] == 'true' })
class CollectorSpec extends Specification {

    static final String PROGRAM = '''
        import dev.eigsh.*;

        class Crowded {
            public static void main(String[] arguments) {
                for (int n : new int[] {1000, 1000, 1000, 1000, 1600, 1750, 1900, 2050, 2400}) {
                    try {
                        Matrix a = Matrix.generate(n, n, (i, j) -> i == j ? i : i < j ? 1 : 0);
                        System.out.print(a.eigvals().rows() == n ? "ran " : "wrong ");
                    } catch (TooLargeException refusal) {
                        System.out.print("refused ");
                    }
                }
            }
        }'''

    @TempDir
    Path folder

    def 'with #flags'() {
        given:
        List command = [Path.of(System.getProperty('java.home'), 'bin', 'java'), '-Xmx64m', *flags.tokenize(), '-cp',
                        new File(Matrix.protectionDomain.codeSource.location.toURI()),
                            Files.writeString(folder.resolve('A.java'), PROGRAM)]

        expect:
        new ProcessBuilder(command*.toString()).redirectErrorStream(true).start().text ==~ /(ran ){4}(ran |refused ){4}refused /

        where:
        flags << ['-XX:+UseSerialGC', '-XX:+UseParallelGC', '-XX:+UseG1GC -XX:+DisableExplicitGC']
    }
}
