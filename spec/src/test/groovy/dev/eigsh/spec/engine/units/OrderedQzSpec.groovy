package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.productResidual
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow
import static dev.eigsh.spec.engine.support.Units.finite
import static dev.eigsh.spec.engine.support.Units.relativelyClose

import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.spec.engine.support.Units
import spock.lang.Specification

class OrderedQzSpec extends Specification {

    def 'the chosen values come first, against a #second B, complex #complex'() {
        expect:
        verifyEach([2, 3, 6, 17]) { n ->
            def (a, b) = [new Units(n).gaussian(n, n, complex), Kinds.general(second, n, n + 1)]
            def before = a.qz(b)
            def f = before.reorder { it.abs() < 1.5 }
            int k = f.selected()
            assert entries(f.values()).indexed().every { i, z -> (z.abs() < 1.5) == (i < k) }
            assert relativelyClose(finite(f.values()), finite(before.values()), 1e-9)
            assert productResidual(a, f.q(), f.s().times(f.z().adjoint())) <= LIMIT
            assert productResidual(b, f.q(), f.t().times(f.z().adjoint())) <= LIMIT
            assert orthogonality(f.q()) <= LIMIT && orthogonality(f.z()) <= LIMIT && f.q().complex == complex
            assert zeroBelow(f.t(), 0) && zeroBelow(f.s(), complex ? 0 : 1)
            assert k in [0, n] || f.s().getComplex(k, k - 1).abs() == 0
            assert entries(f.t().diag()).every { it.im() == 0 && it.re() >= 0 }
        }

        where:
        [second, complex] << [['gaussian', 'rank-deficient', 'sparse'], [false, true]].combinations()
    }

    def 'the values are those of eigvals, and none is selected at first'() {
        given:
        def (a, b) = [Matrix.randn(9, 9, 1), Matrix.randn(9, 9, 2)]

        expect:
        relativelyClose(a.qz(b).values(), a.eigvals(b), 1e-11) && a.qz(b).selected() == 0
    }

    def 'infinite values can be chosen, and each group keeps its order'() {
        given:
        def a = Matrix.generate(4, 4) { i, j -> j < i ? 0d : j + 1d }
        def b = Matrix.generate(4, 4) { i, j -> j < i || (i == j && i == 2) ? 0d : 1d }

        when:
        def f = a.qz(b).reorder { it.re() > 3 }

        then:
        f.selected() == 2 && reals(f.values()).collect { it.infinite ? it : it.round(12) } == [Double.POSITIVE_INFINITY, 4, 1, 2]
    }

    def 'the stable subspace gives the solution of a discrete Riccati equation'() {
        given: 'x = 4 x - 4 x² / (1 + x) + 1, whose positive root is 2 + √5'
        def z = rows([[2, 0], [-1, 1]]).qz(rows([[1, 1], [0, 2]])).reorder { it.abs() < 1 }.z()

        expect:
        Math.abs(z.get(1, 0) / z.get(0, 0) - (2 + Math.sqrt(5))) < 1e-14
    }

}
