package dev.eigsh.spec.shell

import static dev.eigsh.dsl.Eigsh.diag
import static dev.eigsh.dsl.Eigsh.load
import static dev.eigsh.dsl.Eigsh.matrix

import dev.eigsh.Matrix
import dev.eigsh.shell.internal.cli.Commands
import spock.lang.IgnoreIf
import spock.lang.Specification
import spock.lang.TempDir

class CommandLineSpec extends Specification {

    @TempDir
    File folder

    def '-e prints only what the code prints'() {
        expect:
        eigsh('-e', 'println 1/4; eye(2)') == new Outcome(0, '0.25\n', '')
    }

    def 'a script gets the arguments after its name, and may be named like one of its variables'() {
        given:
        String script = write('A.groovy', '\uFEFF#!/usr/bin/env eigsh\nA = eye(2)\nprintln args.toList()')

        expect:
        eigsh(script, 'x', '--help', '-1') == new Outcome(0, '[x, --help, -1]\n', '')
    }

    def '- reads the script from standard input'() {
        expect:
        Outcome.capture('println eye(3).trace()') { Commands.run('-') } == new Outcome(0, '3.0\n', '')
    }

    def 'a failed script names its file and line'() {
        given:
        String script = write('bad.groovy', 'println 1\ndef f() {\n  ones(2, 3).eig()\n}\nf()')

        when:
        Outcome outcome = eigsh(script)

        then:
        outcome.status == 1
        outcome.out == '1\n'
        outcome.err.startsWith("$script:3: ")
        outcome.err.readLines().size() == 1
    }

    def 'explains #code'() {
        when:
        Outcome outcome = eigsh('-e', 'A = eye(2); total = 1; ' + code)

        then:
        outcome.status == 1
        outcome.err.startsWith('-e:1: ')
        outcome.err.contains(explanation)
        outcome.err.readLines().size() <= 2 || code.startsWith('assert')

        where:
        code                     | explanation
        'totl'                   | "Unknown variable 'totl'; did you mean 'total'?"
        '[1].each { totl }'      | "did you mean 'total'?"
        'zeroes(2, 2)'           | "did you mean 'zeros'?"
        'A.hesenberg()'          | "did you mean 'hessenberg'?"
        'A.eig().vaules'         | "did you mean 'values'?"
        'A.det'                  | 'call it as a method, det()'
        'eig(A)'                 | 'write A.eig()'
        "eye('two')"             | 'eye does not take (String)'
        'roots(1, 0, -2)'        | 'write roots(coefficients),'
        'A.schur { it < 0 }'     | 'options such as complex:, select:'
        'A.svd().Vh'             | 'write V.H'
        '1.i < 0'                | 'compare their re'
        'eye(3).diag(4 / 2)'     | 'intdiv'
        'A(0, 1)'                | 'A[0, 1]'
        "A'"                     | 'A.T'
        "B = A' * A'"            | 'A.T'
        'A^2'                    | 'A ** 2'
        '1.5^2'                  | 'x ** 2'
        'A(0, 1) = 5'            | 'A[0, 1] = 5'
        '[V, D] = A.eig()'       | 'def (V, d)'
        'for (i in 1:3) {}'      | '0..4'
        '% remark'               | 'starts with //'
        'z = 2.5i'               | 'complex(0, 2.5)'
        'A[end, 0]'              | '-1 for the last'
        'cbrt(2)'                | 'Math.cbrt(x)'
        'eye(2) + * A'           | 'Unexpected input'
        'A\\A'                   | 'A.solve(b)'
        'B = [1 2; 3 4]'         | "matrix('1 2; 3 4')"
        'A .* A'                 | 'hadamard'
        'A[:, 0]'                | 'A.col(j)'
        '(A.T) - A'              | 'cast'
        '1 + 2i'                 | 'write 2.i'
        'if (total {'            | '^'
        'for (i in 1..2) {'      | 'still open'
        "s = 'abc"               | 'string does not end'
        'assert total == 2'      | 'Assertion failed'
        'def f() { f() }; f()'   | 'stack overflowed'
        'new double[2000000000]' | 'JAVA_OPTS=-Xmx'
        "load('none.mtx')"       | 'none.mtx: no such file'
        "'xy'.toInteger()"       | 'NumberFormatException'
    }

    def 'a syntax error in a long line shows its neighbourhood, and a caret under the place'() {
        when:
        List<String> report = eigsh('-e', "x = 1\ny = ${'x + ' * 100}* ${'x + ' * 100}x").err.readLines()

        then:
        report[0].startsWith('-e:2: ...')
        report[0].size() < 120
        report[1].indexOf('^') == report[0].indexOf('*')
    }

    def '#printing prints a history as a table'() {
        when:
        Outcome outcome = eigsh('-e', "r = matrix('2 1; 1 3').qr(shift: 'none', steps: 3, trace: true); $printing")

        then:
        outcome.out.readLines()*.trim()*.takeWhile { it != ' ' } == ['step', '1', '2', '3']

        where:
        printing << ['println r.history', 'print "${r.history}"', '[r].each { println it.history.take(3) }',
                     'println r.history.toString()']
    }

    @IgnoreIf({ os.windows })
    def 'an executable script reads its arguments and its input, and chooses its status'() {
        given:
        write('sum', '''#!/usr/bin/env eigsh
            println System.in.readLines().sum { it as double } * (args[0] as int)
            System.exit(3)''')

        expect:
        Checkout.run('chmod +x sum; seq 4 | ./sum 2', folder) == new Outcome(3, '20.0\n', '')
    }

    @IgnoreIf({ os.windows })
    def 'a closed pipe quietly ends even a loop that catches everything'() {
        expect:
        Checkout.run("set -o pipefail; eigsh -e 'while (true) try { print 1 } catch (Throwable t) {}' | head -c 2", folder) ==
                new Outcome(0, '11', '')
    }

    def 'eig refuses the output #output before it computes'() {
        given: 'a matrix on which the computation would fail with status 1'
        String input = save(matrix('1 2 3'))

        when:
        Outcome outcome = eigsh('eig', input, '--values', "$folder/d.mtx", '--vectors', "$folder/$output")

        then:
        outcome.status == 2
        outcome.err.contains("$folder/$output")
        outcome.err.contains(explanation)
        folder.list().toList() == ['a.mtx']

        where:
        output       | explanation
        'v.xyz'      | 'names no format'
        'none/v.mtx' | 'folder does not exist'
        '.'          | 'is a folder'
        'd.mtx'      | 'named twice'
        'a.mtx'      | 'named twice'
    }

    def 'eig prints #format'() {
        expect:
        eigsh('eig', save(matrix('0 -2; 2 0')), '--format', format) == new Outcome(0, text, '')

        where:
        format  | text
        'table' | '2×1 complex vector\n   value  error bound  condition\n  0 ± 2i      3.1e-15    1.0e+00\n'
        'csv'   | 're,im\n0.0,-2.0\n0.0,2.0\n'
        'json'  | '{"values": [\n  {"re": 0.0, "im": -2.0},\n  {"re": 0.0, "im": 2.0}\n]}\n'
    }

    def 'eig prints every value of a long spectrum'() {
        expect:
        eigsh('eig', save(diag(1..200))).out.readLines().drop(2)*.tokenize()*.first() == (1..200)*.toString()
    }

    def 'eig saves values and vectors'() {
        given:
        Matrix a = matrix('1 2 0; -3 1 1; 0 1 5')

        when:
        Outcome outcome = eigsh('eig', '--values', "$folder/d.mtx", save(a), "--vectors=$folder/v.mtx")
        Matrix vectors = load("$folder/v.mtx")

        then:
        outcome.status == 0
        (a * vectors).closeTo(vectors * diag(load("$folder/d.mtx")), 1e-14)
    }

    def 'eig fails with status 1 on a matrix that has no eigenvalues'() {
        when:
        Outcome outcome = eigsh('eig', save(matrix('1 2 3')))

        then:
        outcome.status == 1
        outcome.err.contains('square')
    }

    def 'eigsh #arguments is wrong usage'() {
        when:
        Outcome outcome = eigsh(arguments.split(' '))

        then:
        outcome.status == 2
        outcome.out == ''
        outcome.err.contains(explanation)

        where:
        arguments                | explanation
        '--verison'              | 'did you mean --version?'
        '-e'                     | '-e needs a value'
        '--threads 0 -e 1'       | 'from 1 up'
        'none.groovy'            | 'no such script'
        'eigs a.mtx'             | "did you mean 'eig'?"
        'eig'                    | 'takes one file'
        'eig none.mtx'           | 'none.mtx: no such file'
        'eig a.mtx --format cvs' | "did you mean 'csv'?"
        'eig a.mtx --vector v'   | 'did you mean --vectors?'
    }

    def 'a matrix given as a script points to eig'() {
        expect:
        eigsh(save(matrix('1'))).err.contains('eigsh eig')
    }

    def '--help and --version go to standard output'() {
        expect:
        eigsh('--help').out.startsWith('Usage: eigsh')
        eigsh('eig', '--help') == eigsh('--help')
        eigsh('--version').out =~ /^eigsh .*kernel: (plain Java|Vector API)/
    }

    private static Outcome eigsh(String... arguments) {
        Outcome.capture { Commands.run(arguments) }
    }

    private String write(String name, String text) {
        new File(folder, name).tap { setText(text, 'UTF-8') }.path
    }

    private String save(Matrix a) {
        new File(folder, 'a.mtx').tap { a.save(it) }.path
    }
}
