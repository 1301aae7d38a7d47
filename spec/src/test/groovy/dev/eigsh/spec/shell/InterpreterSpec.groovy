package dev.eigsh.spec.shell

import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.shell.internal.repl.Continuation
import dev.eigsh.shell.internal.repl.Interpreter
import spock.lang.IgnoreIf
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

/** The prompt's behaviour, without a terminal. */
class InterpreterSpec extends Specification {

    @TempDir
    File folder

    def 'keeps #what from one input to the next'() {
        expect:
        session(inputs) == new Outcome(0, answer + '\n', '')

        where:
        what                     | inputs                                                          | answer
        'a variable'             | ['x = 2;', 'x + 1']                                             | '3'
        'a declared variable'    | ['def x = 2;', 'def x = x + 1;', 'x']                           | '3'
        'a typed variable'       | ['double x = 2; int n;', '[x, n]']                              | '[2.0, 0]'
        'destructured parts'     | ['def (V, d) = diag([5, 4]).eig();', 'd[0] + V[1, 0]']          | '5.0'
        'a function'             | ['def twice(x) { 2 * x }', '[1, 2].collect { twice(it) }']      | '[2, 4]'
        'a redefined function'   | ['def f() { 1 }', 'def f() { 2 }', 'f()']                       | '2'
        'an overload'            | ['def f(x) { 1 }', 'def f(x, y) { 2 }', '[f(0), f(0, 0)]']      | '[1, 2]'
        'a function as a value'  | ['def neg(x) { -x }', '[1, 2].sort(neg)']                       | '[2, 1]'
        'a function of an array' | ['def f(rows) { rows.length }', 'f(eye(3).toArray())']          | '3'
        'a class'                | ['class P { def x = 1/2 }', 'new P().x']                        | '0.5'
        'a redefined class'      | ['class P { def x = 1 }', 'class P { int x }', 'new P().x']     | '0'
        'a record and an enum'   | ['record R(n) {}', 'enum E { A, B }', 'new R(E.B).n']           | 'B'
        'a function of its own'  | ['def givens(a, b) { a + b }', '[1].collect { givens(it, 2) }'] | '[3]'
        'a global in a function' | ['def k = 2;', 'def f(x) { k * x }', 'k = 3;', 'f(2)']          | '6'
        'a commented result'     | ['x = 1/4; // quiet', 'ans']                                    | '0.25'
        'an import'              | ['import java.nio.file.Path', "Path.of('a').nameCount"]         | '1'
        'a static import'        | ['import static java.lang.Math.*', 'sqrt(4)']                   | '2.0'
        'the last result'        | ['6 * 7;', 'ans']                                               | '42'
    }

    def 'evaluates a declaration once'() {
        expect:
        session(["def x = print('once');", '1;', '2;']).out == 'once'
    }

    def 'survives #input with its variables'() {
        when:
        Outcome outcome = session(['x = 7;', input, 'x'])

        then:
        outcome.out == '7\n'
        outcome.err.startsWith('error')

        where:
        input << ['nothing', '1 +* 2', 'import no.such.Type', 'def f() { f() }; f()', 'new double[2000000000]', ':hlep']
    }

    def ':format chooses the digits'() {
        expect:
        session([':format long', 'vector([1/3])', ':format short', 'ans']).out.readLines()*.trim() ==
                ['1×1 matrix', '0.3333333333333333', '1×1 matrix', '0.333333']
    }

    def 'points at the line of #place'() {
        expect:
        session(inputs).err.readLines() == report

        where:
        place              | inputs                      | report
        'a single input'   | ['zz']                      | ["error: Unknown variable 'zz'."]
        'a block'          | ['1\n  2 + zz']             | ["error in line 2: Unknown variable 'zz'.", '    2 + zz']
        'an old function'  | ['def f() {\nzz\n}', 'f()'] | ["error in an earlier input: Unknown variable 'zz'.", '    zz']
        'a syntax error'   | ['x = * 2']                 | ['error: x = * 2', '           ^ Unexpected input.']
    }

    def '#input is refused with advice'() {
        when:
        Outcome outcome = session([input])

        then:
        outcome.out == ''
        outcome.err.readLines().size() == 1
        outcome.err.contains(advice)

        where:
        input               | advice
        ':hlep'             | 'did you mean :help?'
        ':format'           | ':format short|long'
        ':format wide'      | ':format short|long'
        ':load'             | ':load FILE'
        ':load none.groovy' | 'no such file'
        ':save none/s'      | 'no such file or folder'
        ':reset x'          | 'Write :reset to'
        '?shur'             | 'did you mean ?schur'
    }

    def 'a class that is named as one of the engine stays the user\'s, in its latest form'() {
        expect:
        session(['class Result { int x = 1 }', 'new Result().x', 'class Result { int x = 2 }', 'new Result().x'])
            .out.readLines() == ['1', '2']
    }

    def 'explains the call #call of a function from an earlier input'() {
        expect:
        session(['def twice(x) { 2 * x }', call]).err == "error: $explanation\n"

        where:
        call          | explanation
        'twice(1, 2)' | 'twice does not take (Integer, Integer).'
        'twcie(1)'    | "Unknown function 'twcie'; did you mean 'twice'?"
    }

    def 'a picture is no result'() {
        expect:
        session(['42;', 'eye(2).spy()', 'ans']).out == session(['eye(2).spy();']).out + '42\n'
    }

    def 'shows the matrices of a list one under another'() {
        expect:
        session(['[eye(1), 2 * eye(1)]']).out.readLines()*.trim() == ['1×1 matrix', '1', '', '1×1 matrix', '2']
    }

    @IgnoreIf({ os.windows })
    @Requires({ sys['eigsh.full'] == 'true' })
    def 'goes on when its own variables have filled the heap'() {
        given:
        new File(folder, 'fill.groovy').text = '''
            def prompt = new dev.eigsh.shell.internal.repl.Interpreter()
            ['x = 7; hoard = [];', 'while (true) hoard << new double[10000]', 'x', 'hoard = null', 'x + 1'].each(prompt::answer)
        '''

        when:
        Outcome outcome = Checkout.run('eigsh fill.groovy', folder, [JAVA_OPTS: '-Xmx128m'])

        then:
        outcome.out == '7\n8\n'
        outcome.err.startsWith('error: Out of memory')
    }

    def ':help names every command'() {
        expect:
        session([':help']).out.findAll(/(?m)(?<=^  ):\w+/) == Interpreter.COMMANDS
    }

    def '#question shows the entry of eig, with its options'() {
        expect:
        session([question]).out.contains('magnitude')

        where:
        question << ['?eig', '? A.eig()', ':help eig', 'help eig']
    }

    def '? lists the topics'() {
        expect:
        session(['?']).out.contains('hessenberg')
    }

    def ':vars describes each name in a line'() {
        expect:
        session(['A = eye(3); e = A.eig(); s = "hi"; l = [1, 2]; null', 'def f() {}', 'class P {}', ':vars']).out.readLines() ==
                ['A  3×3 matrix', 'P  class', 'e  Eigen (vectors, values)', 'f  function', 'l  2 items', "s  'hi'"]
    }

    def ':reset forgets everything'() {
        when:
        Outcome outcome = session(['x = 1;', 'import java.nio.file.Path', 'class P {}', ':reset', ':vars', 'new P()', 'Path'])

        then:
        outcome.out == 'Nothing is defined yet.\n'
        outcome.err.count('error') == 2
    }

    def ':time runs its code once, and keeps what it defines'() {
        expect:
        session(['n = 0;', ':time n += 1', 'n']).out ==~ /1\ntime: [\d.e+-]+ m?s\n1\n/
    }

    def ':trace shows the calls that led to the last error'() {
        when:
        List<String> trace = session(['def f(A) {\n  A.eig()\n}', 'f(ones(2, 3))', '1;', ':trace']).out.readLines()

        then:
        trace.first().startsWith('dev.eigsh.ShapeException')
        trace.takeRight(2) == ['    at f (line 2): A.eig()', '    at top level (line 1): f(ones(2, 3))']
        !trace.any { it.contains('codehaus') }
    }

    def ':trace cuts an endless recursion short'() {
        expect:
        session(['def f() { f() }; f()', ':trace']).out.readLines().size() in 2..40
    }

    def ':load keeps what a script defines, and blames its lines'() {
        given:
        File script = new File(folder, 'my tools.groovy')
        script.text = '#!/usr/bin/env eigsh\ndef k = 3\ndef f(x) {\n  k * x.trace()\n}\nk'

        when:
        Outcome outcome = session([":load '$script'", 'f(eye(2))', 'f(ones(1, 2))'])

        then:
        outcome.out == '6.0\n'
        outcome.err.startsWith("error in $script:4: ")
    }

    def ':save writes a script that repeats the session, from the command line and from :load'() {
        given:
        File saved = new File(folder, 'saved.groovy')
        File tools = new File(folder, 'tools.groovy').tap { text = '#!/usr/bin/env eigsh\nint k = 10' }
        session(['def x = 1', 'def x = x + 1', 'def f() { x }', 'a = f()', 'def f() { k * x }', 'nonsense', ":load $tools",
                 ':time f()', 'println([a, ans])', ":save $saved", ":save $saved"])
        tools.delete()

        expect:
        Outcome.capture { Commands.run(saved.path) } == new Outcome(0, '[2, 20]\n', '')
        session([":load $saved", 'f()']) == new Outcome(0, '[2, 20]\n20\n', '')
    }

    def 'a saved session that fails names its own line'() {
        given:
        File saved = new File(folder, 'saved.groovy')
        session(['x = 1', 'y = 2', ":save $saved"])
        saved << 'y + zz\n'

        expect:
        Outcome.capture { Commands.run(saved.path) }.err == "$saved:${saved.readLines().size()}: Unknown variable 'zz'.\n"
    }

    def ':save spares a file that is no saved session'() {
        given:
        File precious = new File(folder, 'precious.groovy').tap { text = 'println 1' }

        expect:
        session([":save $precious"]).err.contains('choose another name')
        precious.text == 'println 1'
    }

    def 'waits for more after #input: #unfinished'() {
        expect:
        Continuation.isUnfinished(input) == unfinished

        where:
        input                   | unfinished
        'A = matrix([[1, 2],'   | true
        'for (i in 1..3) {'     | true
        'x = 1 +'               | true
        'x = 1 + // more'       | true
        "matrix('''1 2"         | true
        '/* remark'             | true
        'x = 1'                 | false
        'x++'                   | false
        'import java.nio.*'     | false
        "println '('"           | false
        'x = 1 // (remark'      | false
        "f(A' * b)"             | false
    }

    private static Outcome session(List<String> inputs) {
        Outcome.capture {
            Interpreter interpreter = new Interpreter()
            inputs.each { interpreter.answer(it) }
        }
    }
}
