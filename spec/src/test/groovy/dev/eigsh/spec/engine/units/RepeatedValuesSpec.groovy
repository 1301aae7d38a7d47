package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues

import dev.eigsh.Complex
import dev.eigsh.EigOptions
import dev.eigsh.Equations
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.SingularMatrixException
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

/** Repeated eigenvalues, in vectors and in equations. */
class RepeatedValuesSpec extends Specification {

    private static final EigOptions BOTH_SIDES = EigOptions.defaults().left(true)

    def 'a diagonalizable matrix of rank one gets independent vectors, alone and as a pencil'() {
        expect:
        verifyEach([3..12, 0..3].combinations()) {
            def (n, seed) = it
            def (u, v) = [seed, seed + 9].collect { s -> Matrix.rand(n, 1, s + n).map { x -> Math.rint(1 + 6 * x) } }
            def a = u.times(v.transpose())
            def e = a.eig(BOTH_SIDES)
            assert e.vectors().cond() < 1e3 && e.left().cond() < 1e3 && !e.nearlyDefective
            assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT
            assert a.eig(Matrix.identity(n), BOTH_SIDES.symmetric(false)).vectors().cond() < 1e5
        }
    }

    def 'a repeated #kind value behind a similarity gets vectors as good as that similarity'() {
        expect:
        verifyEach([4, 8, 30]) { n ->
            def s = Matrix.randn(n, n, n)
            def a = s.times(Matrix.generate(n, n, entry)).times(s.inv())
            def e = lowered { a.eig() }
            assert e.vectors().cond() < 10 * s.cond() && eigenResidual(a, e.vectors(), e.values()) <= LIMIT
        }

        where:
        kind      | entry
        'real'    | { int i, int j -> i == j ? i % 2 as double : 0d }
        'complex' | { int i, int j -> i.intdiv(2) == j.intdiv(2) ? (i == j ? 1 : j - i) as double : 0d }
    }

    def 'a #kind matrix gets orthonormal vectors'() {
        expect:
        verifyEach([4, 6, 12, 70]) { n ->
            def a = make(n)
            def e = a.eig(BOTH_SIDES.bounds(true))
            assert orthogonality(e.vectors()) <= LIMIT && orthogonality(e.left()) <= LIMIT
            assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT && reals(e.conditionNumbers()).max() < 1 + 1e-12
        }

        where:
        kind         | make
        'orthogonal' | { n -> Kinds.hidden(Gallery.cyclic(n).pow(2), 1) }
        'skew'       | { n -> Matrix.randn(n, 1, 1).times(Matrix.randn(1, n, 2)).with { minus(transpose()) } }
        'circulant'  | { n -> Gallery.cyclic(n).pow(2).plus(Matrix.ones(n, n)) }
        'unitary'    | { n -> Kinds.withPhases(Kinds.hidden(Gallery.cyclic(n).pow(2), 1), 2) }
    }

    def 'a defective value is still reported, and a tiny coupling in exact data is believed'() {
        given:
        def tiny = rows([[1, 0, 0], [0, 1e-20d, 1e-20d], [0, 0, 2e-20d]])

        expect:
        Kinds.hidden(Gallery.jordan(2, 1), 1).eig().nearlyDefective
        tiny.eig().vectors().col(1).closeTo(Matrix.vector(0, 1, 1).div(Math.sqrt(2)), 1e-15)
    }

    def 'a cascade of equal, lightly damped oscillators has its Gramian, in any order of its states'() {
        given:
        def a = Matrix.generate(8, 8) { i, j ->
            i.intdiv(2) == j.intdiv(2) ? (i == j ? -1e-3d : j - i) : j == i + 2 ? 1d : 0d
        }
        int[] order = (0..<8).shuffled(new Random(seed))

        when:
        def x = Equations.lyapunov(a.select(order, order), Matrix.identity(8).negate())
        int first = order.findIndexOf { it == 0 }

        then: 'the first state has the variance Σ (2k)! / (k!² (2 δ)^(2k + 1))'
        Math.abs(x.get(first, first) / (0..3).sum { k -> [1, 2, 6, 20][k] / 2e-3d**(2 * k + 1) } - 1) < 1e-10
        sameValues(a.select(order, order).eigvals(), [new Complex(-1e-3d, 1), new Complex(-1e-3d, -1)] * 4, 1e-14)

        where:
        seed << (1..4)
    }

    def 'an undamped block in such a cascade is still refused'() {
        when:
        Equations.lyapunov(rows([[-1, 2, 1, 1], [-3, -1, 1, 1], [0, 0, 1, 2], [0, 0, -3, -1]]), Matrix.identity(4))

        then:
        thrown(SingularMatrixException)
    }

}
