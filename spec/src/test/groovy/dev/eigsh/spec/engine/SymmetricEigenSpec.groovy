package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Accuracy.similarityResidual
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.ConvergenceException
import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.StructureException
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class SymmetricEigenSpec extends Specification {

    def '#method gives #kind matrices of every order real values and orthonormal vectors'() {
        given:
        def options = EigOptions.defaults().method(method)

        expect:
        verifyEach((0..9) + [13, 21, 34, 65, 130]) { n ->
            def a = Kinds.symmetric(kind, n, n)
            check(a, options)
            check(Kinds.withPhases(a, n), options)
            if (n < 40) {
                lowered { check(a, options) }
            }
        }

        where:
        [kind, method] << [Kinds.SYMMETRIC, EigMethod.values()].combinations()
    }

    def 'the second difference matrix has the values 2 - 2 cos(k pi / (n + 1))'() {
        expect:
        sameValues(Kinds.tridiagonal(n, { 2d }) { -1d }.eigvals(),
            (1..n).collect { 2 - 2 * Math.cos(it * Math.PI / (n + 1)) }, 2e-14)

        where:
        n << [1, 2, 10, 300]
    }

    def 'the matrix min(i, j) has its known values at an order where the reduction splits its products in four'() {
        given:
        int n = 1030
        def ones = Gallery.toeplitz(Matrix.ones(n, 1), Matrix.identity(n).col(0))
        def expected = Matrix.generate(n, 1) { k, j -> Math.pow(2 * Math.sin((2 * (n - k) - 1) * Math.PI / (4 * n + 2)), -2) }

        expect:
        ones.times(ones.transpose()).eigvals().closeTo(expected, 1e-13)
    }

    def 'MRRR hands the vectors that fail its check to inverse iteration, on glued copies of order #order'() {
        when:
        def methods = (1..12).collect { seed ->
            def glue = Matrix.randn(90, 1, seed).times(1e-15d)
            def a = Kinds.tridiagonal(90, { 0d }) { it % order == order - 1 ? glue.get(it) : 1d }
            def e = a.eig(EigOptions.defaults().method(EigMethod.MRRR))
            assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT && orthogonality(e.vectors()) <= LIMIT
            e.method()
        }

        then:
        methods.count { it.contains('with inverse iteration') } in 1..8

        where:
        order << [2, 3]
    }

    def '#operation by #method reports that maxIterations did not suffice'() {
        when:
        Kinds.symmetric('gaussian', 70, 1)."$operation"(EigOptions.defaults().method(method).maxIterations(1))

        then:
        def error = thrown(ConvergenceException)
        error.message.contains('maxIterations: 1')

        where:
        [method, operation] << [[EigMethod.QR, EigMethod.DIVIDE, EigMethod.JACOBI], ['eig', 'eigvals']].combinations()
    }

    def 'the tridiagonal form of a #kind matrix is symmetric, and orthogonally similar to it'() {
        expect:
        verifyEach([0, 1, 2, 3, 19, 70, 200]) { n ->
            def a = Kinds.symmetric(kind, n, 2)
            def form = a.tridiagonal()
            assert zeroBelow(form.t(), 1) && form.t() == form.t().transpose()
            assert similarityResidual(a, form.q(), form.t()) <= LIMIT && orthogonality(form.q()) <= LIMIT
        }

        where:
        kind << ['gaussian', 'graded', 'sparse', 'huge']
    }

    def 'input that is already reduced comes back as it is'() {
        given:
        def a = Kinds.symmetric('wilkinson', 100, 0)

        expect:
        a.tridiagonal().t() == a
        a.hessenberg().h() == a
        a.hessenberg().q() == Matrix.identity(100)
    }

    def 'symmetry is judged entry by entry, to rounding'() {
        expect:
        rows(entries).isSymmetric() == symmetric

        where:
        entries                              | symmetric
        [[1, 2], [2 + 8 * EPS, 1]]           | true
        [[1, 2], [2 + 64 * EPS, 1]]          | false
        [[1, 1e-17], [-1e-17, 1]]            | true
        [[1e-30, 1e-17], [-1e-17, 1e-30]]    | false
        [[1e300, 1e283], [-1e283, 1e300]]    | true
        [[1, 0, 0], [0, 0, 1e-20], [0, 0, 0]] | false
    }

    def 'symmetric: true accepts a small departure, and refuses a large one'() {
        given:
        def forced = EigOptions.defaults().symmetric(true)

        when:
        def e = rows([[1, 1e-10], [-1e-10, 1]]).eig(forced)

        then:
        reals(e.values()) == [1d, 1d]

        when:
        rows([[1, 1e-6], [0, 1]]).eig(forced)

        then:
        def error = thrown(StructureException)
        error.message.contains('not symmetric')
    }

    private static boolean check(Matrix a, EigOptions options) {
        def e = a.eig(options)
        def limit = options.method().name() in ['MRRR', 'BISECTION'] ? 50 : LIMIT
        assert !e.values().complex && reals(e.values()) == reals(e.values()).toSorted()
        assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT
        assert orthogonality(e.vectors()) <= limit
        assert a.eigvals(options).minus(e.values()).norm() <= LIMIT * a.rows() * EPS * a.norm()
        true
    }

}
