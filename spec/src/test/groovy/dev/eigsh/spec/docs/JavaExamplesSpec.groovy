package dev.eigsh.spec.docs

import dev.eigsh.spec.shell.Outcome
import javax.tools.ToolProvider
import spock.lang.Specification
import spock.lang.TempDir

/** Compiles and runs every java block of README.md and docs/: its imports, and the rest as the body of main. */
class JavaExamplesSpec extends Specification {

    private static final String CLASS_PATH = System.getProperty('java.class.path')

    @TempDir
    File folder

    def 'the Java at #example.place compiles, and its assertions hold'() {
        expect:
        example.code.contains('assert ')
        compile(example.code) == new Outcome(0, '', '')

        when:
        Outcome outcome = run()

        then:
        outcome.err == example.warnings
        outcome.status == 0
        example.output == null || Example.stable(outcome.out) == Example.stable(example.output)

        where:
        example << Example.inLanguage('java')
    }

    def 'a false assertion fails an example'() {
        expect:
        compile('assert Math.PI == 3;').status == 0
        run().err.contains('AssertionError')
    }

    private Outcome compile(String code) {
        def (List<String> imports, List<String> body) = code.readLines().split { it.startsWith('import ') }
        File source = new File(folder, 'Main.java')
        List<String> main = ['class Main {', 'public static void main(String[] args) throws Exception {', *body, '}', '}']
        source.setText((imports + main).join('\n'), 'UTF-8')
        String[] arguments = ['-proc:none', '-encoding', 'UTF-8', '-cp', CLASS_PATH, source.path]
        Outcome.capture { ToolProvider.systemJavaCompiler.run(null, null, null, arguments) }
    }

    /** In a JVM of its own, so that the files it writes land in the folder. */
    private Outcome run() {
        String java = new File(System.getProperty('java.home'), 'bin/java').path
        File out = new File(folder, 'out.txt')
        File err = new File(folder, 'err.txt')
        List<String> command = [java, '-ea', '-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8',
                                '-cp', folder.path + File.pathSeparator + CLASS_PATH, 'Main']
        int status = new ProcessBuilder(command).directory(folder).redirectOutput(out).redirectError(err).start().waitFor()
        new Outcome(status, out.getText('UTF-8'), err.getText('UTF-8'))
    }
}
