package dev.eigsh.spec.docs

import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.spec.shell.Outcome
import spock.lang.Specification

/** Runs each call in the last column of docs/coming-from.md. */
class ComingFromSpec extends Specification {

    private static final String OPERANDS = '''
        A = matrix('4 1 0; -2 3 1; 0 1 -1')
        B = matrix('2 0 1; 1 5 0; 0 1 3')
        C = ones(3)
        S = gallery('laplacian', 3)
        b = vector([1, 2, 3])
    '''

    def 'every row of the table has a call for eigsh'() {
        expect:
        Example.comparisonCells().head() == 'eigsh'
        Example.comparisonCells().drop(2).findAll { !(it =~ /`.+`/) } == []
    }

    def '#example.place gives a value'() {
        given:
        String code = example.code
        String names = code.find(/^def \((.*?)\) =/) { it[1] }
        String script = OPERANDS + (names ? "$code\nparts = [$names]" : "parts = [$code]")

        when:
        Outcome outcome = Outcome.capture("$script\nprint parts.contains(null) ? parts : 'complete'") { Commands.run('-') }

        then:
        outcome == new Outcome(0, 'complete', example.warnings)

        where:
        example << Example.inComparisonTable()
    }
}
