package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.pairUp
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Accuracy.similarityResidual
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Complex
import dev.eigsh.ConvergenceException
import dev.eigsh.EigOptions
import dev.eigsh.Matrix
import dev.eigsh.Sort
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class GeneralEigenSpec extends Specification {

    private static final EigOptions GENERAL = EigOptions.defaults().symmetric(false)

    def '#kind matrices of every small order have accurate eigenpairs, with plain and with tiny blocks'() {
        expect:
        verifyEach((0..14) + [17, 23, 31, 44]) { n ->
            def a = Kinds.general(kind, n, n)
            check(a)
            lowered { check(a) }
        }

        where:
        kind << Kinds.GENERAL
    }

    def '#kind matrices past every block threshold have accurate eigenpairs'() {
        expect:
        verifyEach([59, 60, 81, 129, 260]) { n -> check(Kinds.general(kind, n, 7)) }

        where:
        kind << Kinds.GENERAL
    }

    def 'complex #kind matrices have accurate eigenpairs too'() {
        expect:
        verifyEach([0, 1, 2, 3, 5, 13, 30, 90]) { n ->
            def a = Kinds.general(kind, n, n)
            [Kinds.withPhases(a, 1), Matrix.of(a, Kinds.general(kind, n, n + 1))].each { z ->
                check(z)
                lowered { n > 30 || check(z) }
            }
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'the complex Schur form of a real matrix is triangular, with the same values on its diagonal'() {
        when:
        def a = Kinds.general(kind, 11, 1)
        def s = a.schur().toComplex()

        then:
        zeroBelow(s.t(), 0) && s.t().diag() == a.schur().values()
        similarityResidual(a, s.q(), s.t()) <= LIMIT && orthogonality(s.q()) <= LIMIT

        where:
        kind << ['gaussian', 'cyclic', 'triangular', 'huge']
    }

    def 'values are sorted, conjugates are exact, and each vector has length 1 with its largest entry positive'() {
        when:
        def e = Matrix.randn(n, n, 3).eig()
        def values = entries(e.values())

        then:
        values == values.toSorted { x, y -> x.re() <=> y.re() ?: x.im() <=> y.im() }
        verifyEach(0..<n) { j ->
            def v = entries(e.vectors().col(j))
            def largest = v.max { it.abs() }
            assert Math.abs(e.vectors().col(j).norm() - 1) < 8 * EPS
            assert largest.im() == 0 && largest.re() > 0
            assert e.vectors().col(values.indexOf(values[j].conj())) == e.vectors().col(j).conj()
        }

        where:
        n << [5, 12, 90]
    }

    def 'of entries that tie for largest, the first is positive'() {
        expect:
        verifyEach([2, 3, 8, 13]) { n ->
            def firstRow = entries(Kinds.general('cyclic', n, 0).eig().vectors().transpose().col(0))
            assert firstRow.count { it.im() == 0 && it.re() > 0 } >= (n <= 3 ? n : 1)
        }
    }

    def 'sort #sort gives #expected'() {
        given:
        def a = rows([[0, -2, 0, 0], [2, 0, 0, 0], [0, 0, -2, 0], [0, 0, 0, 1]])

        expect:
        entries(a.eigvals(EigOptions.defaults().sort(sort))) == expected.collect { new Complex(it[0], it[1]) }

        where:
        sort            | expected
        Sort.ASCENDING  | [[-2, 0], [0, -2], [0, 2], [1, 0]]
        Sort.DESCENDING | [[1, 0], [0, 2], [0, -2], [-2, 0]]
        Sort.MAGNITUDE  | [[-2, 0], [0, -2], [0, 2], [1, 0]]
    }

    def 'a real spectrum is a real vector with real eigenvectors, and holds no negative zero'() {
        when:
        def e = rows([[-0.0d, 1], [0, 2]]).eig()

        then:
        !e.values().complex && !e.vectors().complex
        e.values().get(0).toString() == '0.0'
    }

    def 'a power of two scales the values and leaves the vectors as they are, to the last bit'() {
        given:
        def a = Kinds.general(kind, n, 5)
        def factor = Math.scalb(1d, exponent)

        expect:
        a.times(factor).eig().values() == a.eig().values().times(factor)
        a.times(factor).eig().vectors() == a.eig().vectors()

        where:
        [kind, n, exponent] << [['gaussian', 'badly scaled', 'sparse'], [2, 7, 70], [-900, -1, 900]].combinations()
    }

    def 'balancing recovers eigenvalues that a diagonal similarity has buried'() {
        given:
        def expected = entries(Matrix.randn(20, 20, 9).eigvals())

        expect:
        sameValues(Kinds.general('badly scaled', 20, 9).eig().values(), expected, 1e-12)
        sameValues(rows([[0, 1e300], [1e-300, 0]]).eigvals(), [-1, 1], 1e-15)
    }

    def 'vectors that balancing has spoiled are repaired'() {
        given: 'a Hessenberg form with a graded subdiagonal, which scaling makes ill-conditioned'
        def a = Matrix.generate(n, n) { i, j ->
            i > j + 1 ? 0d : Math.sin(1d + i * n + j * j) * (i > j ? 1e-9d : 1d) * (i == j ? 1e-7d : 1d)
        }

        expect:
        a.balance().s() != Matrix.identity(n)
        check(a)

        where:
        n << [4, 9, 30]
    }

    def 'isolated eigenvalues are exact, however small beside the rest'() {
        expect:
        reals(rows([[1e-300, 0, 0], [5, 1e300, 0], [7, 1, 3]]).eig().values()) == [1e-300d, 3d, 1e300d]
    }

    def 'entries at either end of the range of a double do no harm'() {
        expect:
        sameValues(rows([[1, 2], [-3, 1]]).times(size).eig().values().div(size),
            [new Complex(1, 6**0.5), new Complex(1, -6**0.5)], tolerance)

        where:
        size    | tolerance
        5e307d  | 1e-15
        1e-307d | 1e-15
        1e-318d | 1e-5
    }

    def 'the limit on sweeps ends in an error that carries the estimates'() {
        when:
        a.eig(EigOptions.defaults().maxIterations(1))

        then:
        def error = thrown(ConvergenceException)
        error.message.contains('maxIterations: 1')
        error.partial().values().rows() == a.rows()

        where:
        a << [Matrix.randn(9, 9, 1), Matrix.randn(90, 90, 1), Kinds.symmetric('gaussian', 9, 1)]
    }

    private static boolean check(Matrix a) {
        def before = a.times(1d)
        def e = a.eig(GENERAL)
        def values = a.eigvals(GENERAL)
        def s = a.schur()
        def h = a.hessenberg()
        assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT
        assert (0..<a.rows()).every { Math.abs(e.vectors().col(it).norm() - 1) < 1e-14 }
        assert entries(values).inject(Complex.ZERO) { sum, z -> sum.plus(z) }
            .minus(entries(a.diag()).inject(Complex.ZERO) { sum, z -> sum.plus(z) }).abs() <= LIMIT * a.rows() * EPS * a.norm()
        assert values == e.values() || pairUp(entries(values), entries(e.values()), errorBoundsOfTwoRuns(a))
        assert isSchurForm(s.t()) && similarityResidual(a, s.q(), s.t()) <= LIMIT && orthogonality(s.q()) <= LIMIT
        assert zeroBelow(h.h(), 1) && similarityResidual(a, h.q(), h.h()) <= LIMIT && orthogonality(h.q()) <= LIMIT
        assert a == before
        true
    }

    private static List<Double> errorBoundsOfTwoRuns(Matrix a) {
        reals(a.eig(GENERAL.bounds(true)).errorBounds().times(2d))
    }

}
