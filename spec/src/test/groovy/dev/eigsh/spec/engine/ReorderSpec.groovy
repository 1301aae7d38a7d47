package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.similarityResidual

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class ReorderSpec extends Specification {

    def 'the Schur form of a #kind matrix takes its chosen values first'() {
        expect:
        verifyEach([[0, 1, 2, 5, 24], [false, true]].combinations()) {
            def (n, complex) = it
            def a = complex ? Kinds.withPhases(Kinds.general(kind, n, n), 1) : Kinds.general(kind, n, n)
            def before = a.schur()
            def limit = reals(before.values()).sort()[n.intdiv(2)]
            def after = before.reorder { z -> z.re() >= limit }
            int count = after.selected()
            assert count == reals(before.values()).count { re -> re >= limit }
            assert isSchurForm(after.t()) && after.t().complex == before.t().complex
            assert count in [0, n] || after.t().getComplex(count, count - 1) == Complex.ZERO
            assert similarityResidual(a, after.q(), after.t()) <= LIMIT && orthogonality(after.q()) <= LIMIT
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'each group keeps its order, and one member of a pair chooses both'() {
        given:
        def before = Matrix.randn(20, 20, 1).schur()
        def (pairs, singles) = entries(before.values()).split { it.im() != 0 }

        when:
        def after = before.reorder { it.im() < 0 }

        then:
        after.selected() == pairs.size()
        [entries(after.values()), pairs + singles].transpose().every { found, wanted -> found.minus(wanted).abs() < 1e-13 }
    }

    def 'the leading columns span the invariant subspace, and the original is left alone'() {
        given:
        def a = Kinds.hidden(rows([[3, 1, 1], [0, -1, 5], [0, 0, 2]]), 1)
        def before = a.schur()

        when:
        def first = before.reorder { it.re() < 0 }.q().col(0)

        then:
        a.times(first).closeTo(first.negate(), 1e-14)
        before.parts() == a.schur().parts() && before.selected() == 0
    }

}
