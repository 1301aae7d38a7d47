package dev.eigsh.spec.shell

import dev.eigsh.shell.internal.repl.Continuation
import dev.eigsh.shell.internal.repl.Interpreter
import spock.lang.Specification

/** The prompt's behaviour, without a terminal. */
class InterpreterSpec extends Specification {

    def 'keeps #what from one input to the next'() {
        expect:
        session(inputs) == new Outcome(0, answer + '\n', '')

        where:
        what                   | inputs                                                       | answer
        'a variable'           | ['x = 2;', 'x + 1']                                          | '3'
        'a declared variable'  | ['def x = 2;', 'def x = x + 1;', 'x']                        | '3'
        'a typed variable'     | ['double x = 2; int n;', '[x, n]']                           | '[2.0, 0]'
        'destructured parts'   | ['def (V, d) = diag([5, 4]).eig();', 'd[0] + V[1, 0]']       | '5.0'
        'a function'           | ['def twice(x) { 2 * x }', '[1, 2].collect { twice(it) }']   | '[2, 4]'
        'a redefined function' | ['def f() { 1 }', 'def f() { 2 }', 'f()']                    | '2'
        'a class'              | ['class P { def x = 1/2 }', 'new P().x']                     | '0.5'
        'an import'            | ['import java.nio.file.Path', "Path.of('a').nameCount"]      | '1'
        'a static import'      | ['import static java.lang.Math.*', 'sqrt(4)']                | '2.0'
        'the last result'      | ['6 * 7;', 'ans']                                            | '42'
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
