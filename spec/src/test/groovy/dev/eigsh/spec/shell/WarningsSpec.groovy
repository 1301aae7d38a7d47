package dev.eigsh.spec.shell

import dev.eigsh.Engine
import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.shell.internal.repl.Interpreter
import spock.lang.Specification

class WarningsSpec extends Specification {

    static final String DOUBTFUL = "gallery('hilbert', 14).inv()"
    static final String OBSERVED = 'Engine.current().observer([progress: { stage, done -> }] as Observer)'

    def 'a script warns in one line with its place, and succeeds'() {
        when:
        Outcome outcome = Outcome.capture("println 1\n$DOUBTFUL\nprintln 2") { Commands.run('-') }

        then:
        outcome.status == 0
        outcome.out == '1\n2\n'
        outcome.err ==~ /warning: stdin:2: The result of inv may have no correct digits.*\n/
    }

    def '#what warns at #lines'() {
        expect:
        Outcome.capture { Commands.run('-e', code) }.err.readLines()*.find(/^warning: -e:(\d+): /) { it[1] }*.toInteger() == lines

        where:
        what                       | code                                                               || lines
        'a loop'                   | "for (n in 13..17) gallery('hilbert', n).inv()"                    || [1]
        'each line'                | "$DOUBTFUL\n$DOUBTFUL"                                             || [1, 2]
        'a line with two causes'   | "$DOUBTFUL; zeros(2).eig(zeros(2))"                                || [1, 1]
        'a function'               | "def f() {\n$DOUBTFUL }\nf()\nf()"                                 || [2]
        'a thread'                 | "Thread.start {\n$DOUBTFUL }.join()"                               || [2]
        'a saved session'          | "// eigsh session\n1\n// %%\n$DOUBTFUL"                            || [4]
        'an observer of progress'  | "${OBSERVED}.call { $DOUBTFUL }"                                   || [1]
        'a quiet block'            | "quietly { $DOUBTFUL }"                                            || []
        'what follows its failure' | "try { quietly { ones(2, 3).eig() } } catch (e) { }\n$DOUBTFUL"    || [2]
        'a clean run'              | 'eye(2).inv()'                                                     || []
    }

    def 'a warning keeps its place in buffered output'() {
        when:
        Outcome outcome = Outcome.capture {
            System.out = new PrintStream(new BufferedOutputStream(System.err))
            Commands.run('-e', "println 'before'; $DOUBTFUL; println 'after'; System.out.flush()")
        }

        then:
        outcome.err.readLines()*.take(7) == ['before', 'warning', 'after']
    }

    def 'the prompt warns again for each input'() {
        when:
        Outcome outcome = Outcome.capture {
            Interpreter prompt = new Interpreter()
            Engine.current().observer(prompt.warnings()).call {
                ["def f() { $DOUBTFUL }", 'f(); f();', 'f();', "1\n$DOUBTFUL;"].each { prompt.answer(it) }
            }
        }

        then:
        outcome.err.readLines()*.find(/.*The result/) ==
                ['warning: The result', 'warning: The result', 'warning: line 2: The result']
    }
}
