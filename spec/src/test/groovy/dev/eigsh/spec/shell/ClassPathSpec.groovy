package dev.eigsh.spec.shell

import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.shell.internal.repl.Interpreter
import java.util.spi.ToolProvider
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

class ClassPathSpec extends Specification {

    static final String USE = 'println lab.Model.stiffness().eigvals().toList()'

    @Shared
    @TempDir
    File folder

    def setupSpec() {
        File source = new File(folder, 'Model.java')
        source.text = '''package lab;
            import org.apache.commons.math3.linear.*;
            public class Model {
                public static RealMatrix stiffness() { return new DiagonalMatrix(new double[] {2, 1}); }
            }'''
        String libraries = System.getProperty('java.class.path')
        assert tool('javac', '-proc:none', '-cp', libraries, '-d', "$folder/my classes", "$source") == 0
        new File(folder, 'lib').mkdir()
        assert tool('jar', 'cf', "$folder/lib/model.jar", '-C', "$folder/my classes", '.') == 0
    }

    def '-e finds a class in #entries'() {
        expect:
        eigsh(flag, entries.collect { "$folder/$it" }.join(File.pathSeparator), '-e', USE) == new Outcome(0, '[1.0, 2.0]\n', '')

        where:
        flag          | entries
        '--classpath' | ['my classes']
        '--classpath' | ['lib', 'lib/model.jar']
        '-cp'         | ['lib/*']
    }

    def 'so does a #kind'() {
        given:
        File script = new File(folder, 'use.groovy')
        script.text = header + USE

        expect:
        eigsh('-cp', "$folder/lib/*", "$script") == new Outcome(0, '[1.0, 2.0]\n', '')

        where:
        kind            | header
        'script'        | ''
        'saved session' | '// eigsh session\n'
    }

    def 'the prompt finds the classes, also after a reset'() {
        given:
        Thread thread = Thread.currentThread()
        ClassLoader own = thread.contextClassLoader
        thread.contextClassLoader = new URLClassLoader([new File(folder, 'my classes').toURI().toURL()] as URL[], own)
        Interpreter interpreter = new Interpreter()

        expect:
        Outcome.capture { [USE, ':reset', USE].each(interpreter.&answer) } == new Outcome(0, '[1.0, 2.0]\n' * 2, '')

        cleanup:
        thread.contextClassLoader = own
    }

    def 'a missing entry is wrong usage'() {
        when:
        Outcome outcome = eigsh('--classpath', "$folder/absent.jar", '-e', 'println 1')

        then:
        outcome.status == 2
        outcome.out == ''
        outcome.err.contains('absent.jar in --classpath does not exist')
    }

    private static Outcome eigsh(String... arguments) {
        Outcome.capture { Commands.run(arguments) }
    }

    private static int tool(String name, String... arguments) {
        ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments)
    }
}
