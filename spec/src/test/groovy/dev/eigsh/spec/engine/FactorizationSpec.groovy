package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.productResidual
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Matrix
import dev.eigsh.Norm
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.QrMethod
import spock.lang.Specification

class FactorizationSpec extends Specification {

    private static final List SHAPES = [[0, 0], [0, 3], [3, 0], [1, 1], [1, 4], [5, 1], [6, 6], [9, 4], [4, 9], [130, 100],
        [90, 140]]

    def 'QR of a #m x #n matrix has orthonormal columns and a triangle with a non-negative diagonal'() {
        when:
        def a = random(m, n, complex)
        def f = a.qr(QrMethod.HOUSEHOLDER, full)

        then:
        f.q().cols() == (full ? m : Math.min(m, n))
        orthogonality(f.q()) <= LIMIT
        productResidual(a, f.q(), f.r()) <= LIMIT
        zeroBelow(f.r(), 0) && entries(f.r().diag()).every { it.re() >= 0 && it.im() == 0 }

        where:
        [m, n, full, complex] << [SHAPES, [false, true], [false, true]].combinations()*.flatten()
    }

    def 'LU of a #m x #n matrix satisfies P A = L U with small multipliers'() {
        when:
        def a = random(m, n, complex)
        def f = a.lu()

        then:
        productResidual(f.p().times(a), f.l(), f.u()) <= LIMIT
        zeroBelow(f.u(), 0) && zeroBelow(f.l().transpose(), 0)
        f.l().abs().toColumnMajor().every { it <= (complex ? Math.sqrt(2) : 1) }
        f.residual() < 1e-13

        where:
        [m, n, complex] << [SHAPES, [false, true]].combinations()*.flatten()
    }

    def 'solve, inv and cholesky satisfy their identities at order #n'() {
        given:
        def a = random(n, n, complex)
        def b = Matrix.randn(n, 3, 8)
        def definite = a.times(a.adjoint()).plus(Matrix.identity(n))
        def l = definite.cholesky()

        expect:
        a.times(a.solve(b)).closeTo(b, 1e-11)
        a.times(a.inv()).closeTo(Matrix.identity(n), 1e-11)
        zeroBelow(l.transpose(), 0) && productResidual(definite, l, l.adjoint()) <= LIMIT

        where:
        [n, complex] << [[0, 1, 2, 7, 100], [false, true]].combinations()
    }

    def 'the determinant is right even where a running product would overflow'() {
        expect:
        Math.abs(rows(entries).det().re - expected) <= 4 * EPS * Math.abs(expected)

        where:
        entries                                                                   | expected
        [[0, 2], [3, 1]]                                                          | -6
        [[1, 2], [2, 4]]                                                          | 0
        [[1e200, 0, 0, 0], [0, 1e200, 0, 0], [0, 0, 1e-200, 0], [0, 0, 0, 1e-200]] | 1
        []                                                                        | 1
    }

    def 'balancing is an exact similarity that shrinks the norm'() {
        when:
        def a = Kinds.general(kind, 12, 4)
        def form = a.balance()

        then:
        a.times(form.s()) == form.s().times(form.b())
        form.b().norm() <= a.norm() * (1 + 4 * EPS)
        form.residual() == 0

        where:
        kind << ['badly scaled', 'sparse', 'companion', 'triangular']
    }

    def 'norms of a matrix with known values, at any scale'() {
        given:
        def a = rows([[3, 0], [-4, 5]]).times(scale)

        expect:
        Math.abs(a.norm(kind) / scale - expected) <= 4 * EPS * expected

        where:
        [kind, expected, scale] << [
            [[Norm.FROBENIUS, Math.sqrt(50)], [Norm.ONE, 7], [Norm.INFINITY, 9], [Norm.TWO, Math.sqrt(45)]],
            [1d, 1e300d, 1e-300d],
        ].combinations()*.flatten()
    }

    private static Matrix random(int m, int n, boolean complex) {
        complex ? Matrix.of(Matrix.randn(m, n, 1), Matrix.randn(m, n, 2)) : Matrix.randn(m, n, 1)
    }

}
