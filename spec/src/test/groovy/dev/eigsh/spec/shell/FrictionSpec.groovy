package dev.eigsh.spec.shell

import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.shell.internal.repl.Interpreter
import spock.lang.IgnoreIf
import spock.lang.Specification
import spock.lang.TempDir

/** What a newcomer types first, and what comes back. */
class FrictionSpec extends Specification {

    @TempDir
    File folder

    def '#code gets a hint that works'() {
        expect:
        run('-e', "A = eye(2); v = vector([2, 1])\n$code").with { status == 1 && err.contains(hint) }

        where:
        code                     | hint
        '(0..<2).sort { v[it] }' | 'v.argsort()'
        'println -A'             | 'println(-x)'
        'V, d = A.eig()'         | 'def (V, d) = A.eig()'
        '# comment'              | 'starts with //'
        'x = 1  # comment'       | 'starts with //'
        'size(A)'                | 'A.shape'
        'A ./ A'                 | 'A.elementDiv(B)'
        'A .^ 2'                 | 'A.elementPow(2)'
        'mean(A)'                | 'A.mean()'
        'else { 1 }'             | 'closing brace'
    }

    def 'println gives every entry of a vector, and the corners of a matrix'() {
        expect:
        run('-e', code).out.readLines().size() == lines

        where:
        code                                                      | lines
        'println vector(1..300)'                                  | 301
        'println "v: ${vector(1..300)}"'                          | 301
        'println ones(300, 2)'                                    | 50
        'println Display.defaults().whole().format(ones(300, 2))' | 301
    }

    def 'the entries of #entries print as #shown'() {
        expect:
        run('-e', "println vector($entries)").out.readLines().tail()*.trim() == shown

        where:
        entries                         | shown
        '[1000001, 1000002.5, 1000003]' | ['1000001.0', '1000002.5', '1000003.0']
        '[1.000001e-9, 1.000002e-9]'    | ['1.000001e-9', '1.000002e-9']
        '[1.7e9, 1.7e9 + 0.25]'         | ['1700000000.0', '1700000000.25']
        '[1 - 1e-15, 1 + 1e-8, 4 / 3]'  | ['1.0', '1.0', '1.33333']
    }

    def 'the prompt shows #code for a reader'() {
        expect:
        Outcome.capture { new Interpreter().answer(code) }.out.with { startsWith(start) && readLines().every { it.size() <= 80 } }

        where:
        code                                  | start
        "[1 / 3, 2, 'a', 1.i]"                | '[0.333333, 2, a, 0.0 + 1.0i]\n'
        '[x: 1 / 3, y: [1e6 + 0.5, 1e6 + 1]]' | '[x: 0.333333, y: [1000000.5, 1000001.0]]\n'
        '(1..5000).collect { it / 3 }'        | '[\n  0.333333, 0.666667, 1.0,'
        "[first: 'a' * 50, second: eye(1)]"   | '[\n  first: aaa'
        'list = []; list << list'             | '[['
        '??singular values'                   | 'Topics that mention'
        '?kronecker'                          | "Topics that mention 'kronecker':\n  ?kron"
    }

    def 'each default in the help for eig is what happens without the option'() {
        given:
        def help = Outcome.capture { new Interpreter().answer('?eig') }.out.replaceAll(/\n {6,}/, ' ')
        def defaults = help.findAll(/(?m)^  (\w+) .*\(default ('\w+'|true|false)\)/) { "${it[1]}: ${it[2]}" }
        def code = "A = matrix('1 1e9 0; 1e-9 3 1; 2 0 -7'); print A.eig(${defaults.join(', ')}).toString() == A.eig().toString()"

        expect:
        defaults.size() == 6 && run('-e', code).out == 'true'
    }

    def 'options that eigsh does not know go to the code'() {
        expect:
        run('--threads', '1', '-e', 'print args', '--tol', '1', '--threads') == new Outcome(0, '[--tol, 1, --threads]', '')
    }

    def 'a script that cannot load its data fails with 1'() {
        expect:
        run('-e', "load('$folder/absent.csv')").status == 1
    }

    def 'select gets real numbers if all values are real'() {
        expect:
        run('-e', 'diag([1, 2]).schur(select: { print it.class.simpleName })').out == 'DoubleDouble'
    }

    @IgnoreIf({ os.windows })
    def 'a tilde is the home folder'() {
        expect:
        Checkout.run(/eigsh -e "eye(2).save('~\/a.csv'); print load('~\/a.csv').rows"/, folder, [HOME: folder.path]).out == '2'
        new File(folder, 'a.csv').file
    }

    private static Outcome run(String... arguments) {
        Outcome.capture { Commands.run(arguments) }
    }
}
