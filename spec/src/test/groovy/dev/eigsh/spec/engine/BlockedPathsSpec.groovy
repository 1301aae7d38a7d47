package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.pencilError
import static dev.eigsh.spec.engine.support.Accuracy.productResidual
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.svd.SvdMethod
import spock.lang.Specification

/** The routes that only large matrices take, reached with small blocks, on matrices that trouble them. */
class BlockedPathsSpec extends Specification {

    private static final List<Integer> ORDERS = [14, 17, 30, 43]

    def 'the reduction in two stages keeps the values of a #kind matrix'() {
        expect:
        verifyEach(ORDERS) { n ->
            def a = Kinds.symmetric(kind, n, n)
            def options = EigOptions.defaults().method(EigMethod.QR)
            assert sameValues(lowered { a.eigvals(options) }, entries(a.eigvals(options)), LIMIT * n * EPS * a.norm())
        }

        where:
        kind << Kinds.SYMMETRIC
    }

    def 'a pair of NaN is not symmetric, also at order #n, where whole tiles are compared'() {
        given:
        def a = Matrix.ones(n, n)
        a.set(n - 1, 2, Double.NaN)
        a.set(2, n - 1, Double.NaN)

        expect:
        Matrix.ones(n, n).isSymmetric() && !a.isSymmetric()

        where:
        n << [4, 300]
    }

    def 'divide and conquer gives the SVD of a #kind matrix, with the values of the QR algorithm'() {
        expect:
        verifyEach(ORDERS) { n ->
            def a = Kinds.general(kind, n, n)
            def (divided, iterated) = [SvdMethod.DIVIDE, SvdMethod.QR].collect { method -> lowered { a.svd(method, false) } }
            assert divided.method() == 'divide' && iterated.method() in ['qr', 'graded qr']
            assert productResidual(a, divided.u(), Matrix.diagonal(divided.values()).times(divided.v().adjoint())) <= LIMIT
            assert orthogonality(divided.u()) <= LIMIT && orthogonality(divided.v()) <= LIMIT
            assert sameValues(divided.values(), entries(iterated.values()), LIMIT * n * EPS * a.norm())
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'blocked QZ on a #first and a #second matrix is an orthogonal equivalence'() {
        expect:
        verifyEach(ORDERS) { n ->
            def (a, b) = [Kinds.general(first, n, n), Kinds.general(second, n, n + 1)]
            def r = lowered { a.qz(b) }
            assert zeroBelow(r.s(), 1) && zeroBelow(r.t(), 0) && orthogonality(r.q()) <= LIMIT && orthogonality(r.z()) <= LIMIT
            assert productResidual(a, r.q(), r.s().times(r.z().adjoint())) <= LIMIT
            assert productResidual(b, r.q(), r.t().times(r.z().adjoint())) <= LIMIT
        }

        where:
        [first, second] << [['gaussian', 'cyclic', 'defective', 'graded', 'skew'],
                            ['gaussian', 'rank-deficient', 'permutation', 'sparse']].combinations()
    }

    def 'a #field definite pencil, reduced in strips, has small errors and B-orthonormal vectors'() {
        expect:
        verifyEach(ORDERS) { n ->
            def (g, h) = [1, 2].collect { Kinds.gaussian(field, n, n, it) }
            def (a, b) = [g.plus(g.adjoint()), h.times(h.adjoint()).plus(Matrix.identity(n).times(n))]
            def e = lowered { a.eig(b) }
            assert e.method().startsWith('cholesky') && pencilError(a, b, e.vectors(), e.alpha(), e.beta()) <= LIMIT
            assert e.vectors().adjoint().times(b).times(e.vectors()).closeTo(Matrix.identity(n), 1e-12)
        }

        where:
        field << ['real', 'complex']
    }

    def 'least squares on #m #field rows, compressed in stretches, leaves a residual orthogonal to the columns'() {
        given:
        def (a, b) = [Kinds.gaussian(field, m, 5, 1), Kinds.gaussian(field, m, 2, 2)]

        expect:
        a.adjoint().times(a.times(lowered { a.solve(b) }).minus(b)).norm() <= LIMIT * EPS * a.norm() * b.norm()

        where:
        [field, m] << [['real', 'complex'], [127, 128, 301, 2500]].combinations()
    }
}
