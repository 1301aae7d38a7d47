package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.Complex
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.NonFiniteException
import dev.eigsh.ShapeException
import dev.eigsh.SingularMatrixException
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class MatrixFunctionSpec extends Specification {

    private static final double PI = Math.PI

    def 'the exponential of #what is known'() {
        expect:
        rows(a).expm().closeTo(rows(expected), tolerance)

        where:
        [what, a, expected, tolerance] << [
            ['zero', [[0, 0], [0, 0]], [[1, 0], [0, 1]], 0d],
            ['a turn', [[0, -30], [30, 0]], [[Math.cos(30), -Math.sin(30)], [Math.sin(30), Math.cos(30)]], 1e-14d],
            ['a nilpotent matrix', [[0, 6, 0], [0, 0, 6], [0, 0, 0]], [[1, 6, 18], [0, 1, 6], [0, 0, 1]], 1e-15d],
            ['a matrix that defeats the series', [[-49, 24], [-64, 31]],
                [[-2, 1.5], [-4, 3]].withIndex().collect { row, i ->
                    [0, 1].collect { j -> row[j] * Math.exp(-1) + ((i == j ? 1 : 0) - row[j]) * Math.exp(-17) }
                }, 1e-13d],
            ['one that invites too much scaling', [[1, 1e17d], [0, -1]],
                [[Math.E, 1e17d * Math.sinh(1)], [0, 1 / Math.E]], 1e-15d],
            ['one whose powers overflow', [[1, 0], [1e300d, 1]], [[Math.E, 0], [1e300d * Math.E, Math.E]], 1e-13d],
            ['a stiff one', [[-1e17d, 1], [1, -1]], [[0, 0], [0, 1 / Math.E]], 1e-14d],
            ['a very stable one', [[-1e200d, 1], [1, -1e200d]], [[0, 0], [0, 0]], 0d],
        ]
    }

    def 'on a hidden Jordan block of #value, each function has its derivatives'() {
        given:
        def z = Complex.of(value)
        def a = hiddenToeplitz([z, Complex.ONE, Complex.ZERO])
        def root = z.sqrt()

        expect:
        a.expm().closeTo(hiddenToeplitz([z.exp(), z.exp(), z.exp().div(2)]), 1e-14)
        a.logm().closeTo(hiddenToeplitz([z.log(), Complex.ONE.div(z), Complex.of(-0.5d).div(z.times(z))]), 1e-13)
        a.sqrtm().closeTo(hiddenToeplitz([root, Complex.of(0.5d).div(root), Complex.of(-0.125d).div(root.times(z))]), 1e-13)
        [a.logm(), a.sqrtm()]*.complex == [value < 0] * 2

        where:
        value << [2d, 0.5d, -1d, -3d]
    }

    def 'the root and the logarithm of a shifted #kind matrix are principal, and undone by their inverses'() {
        expect:
        verifyEach([[0, 1, 2, 5, 20], [false, true], [0.4d, 2d]].combinations()) {
            def (n, complex, shift) = it
            def b = complex ? Kinds.withPhases(Kinds.general(kind, n, n), 1) : Kinds.general(kind, n, n)
            def a = b.div(b.norm() ?: 1d).plus(Matrix.identity(n).times(shift))
            def (root, log) = [a.sqrtm(), a.logm()]
            assert root.times(root).minus(a).norm() <= LIMIT * n * EPS * Math.pow(root.norm(), 2)
            assert log.expm().closeTo(a, 1e-12) && log.div(2d).expm().closeTo(root, 1e-12)
            assert entries(log.eigvals()).every { z -> z.im() > 1e-6 - PI && z.im() < PI + 1e-6 }
            assert complex || root.complex == entries(a.eigvals()).any { z -> z.im() == 0 && z.re() < 0 }
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'a turn by less than a half has a real logarithm, and a pair beside a negative value keeps its side'() {
        given:
        def beside = Kinds.hidden(rows([[-1, 0.1, 0], [-0.1, -1, 0], [0, 0, -1]]), 1)

        expect:
        rows([[0, -3.1], [3.1, 0]]).with { expm().logm().closeTo(it, 1e-14) && !expm().logm().complex }
        Math.abs(beside.logm().trace().im() - PI) < 1e-13
    }

    def 'a turn by #gap less than a half has an accurate logarithm'() {
        given:
        def a = Kinds.hidden(rows([[0, gap - PI, 0], [PI - gap, 0, 0], [0, 0, 0]]).expm(), 1)

        expect:
        a.logm().expm().closeTo(a, 1e-14)

        where:
        gap << [1e-6d, 1e-12d]
    }

    def 'tiny eigenvalues that the determinant confirms are kept'() {
        given:
        def covariance = rows([[1e8d, 5e3d, 0.2d], [5e3d, 1, 3e-5d], [0.2d, 3e-5d, 1e-8d]])

        expect:
        Math.abs(covariance.logm().trace().re() - Math.log(0.68d)) < 1e-6
        rows([[1e16d, 0, 0], [0, 7, 6], [0, 18, 19]]).sqrtm().select([1, 2] as int[], [1, 2] as int[])
            .closeTo(rows([[2, 1], [3, 4]]), 1e-14)
    }

    def 'the root of a Markov chain of #n states after the time #time is the chain at half the time'() {
        given:
        def rates = Matrix.generate(n, n) { i, j -> j == i + 1 ? 1d : j == i - 1 ? 0.5d : 0d }
        def generator = rates.minus(Matrix.diagonal(rates.times(Matrix.ones(n, 1))))

        when:
        def root = generator.times(time).expm().sqrtm()

        then:
        !root.complex && root.closeTo(generator.times(time / 2).expm(), 1e-5)

        where:
        [n, time] << [[25, 12d], [30, 12d], [20, 16d]]
    }

    def 'scale does not matter: 2 to the power #exponent'() {
        given:
        def a = Matrix.randn(5, 5, 1)
        def scaled = a.times(Math.scalb(1d, exponent))

        expect:
        scaled.sqrtm().closeTo(a.sqrtm().times(Math.scalb(1d, exponent.intdiv(2))), 1e-14)
        scaled.logm().closeTo(a.logm().plus(Matrix.identity(5).times(exponent * Math.log(2))), 1e-15)

        where:
        exponent << [-1000, 1020]
    }

    def 'a badly scaled or exactly triangular matrix keeps its small entries, and is not taken for a singular one'() {
        given:
        def a = rows([[2, 1, 0], [1, 3, 1], [0, 1, 4]])
        def scales = Matrix.generate(3, 3) { i, j -> Math.pow(1e60d, j - i) }

        expect:
        ['expm', 'logm', 'sqrtm'].every { a.hadamard(scales)."$it"().hadamard(scales.transpose()).closeTo(a."$it"(), 1e-14) }
        rows([[1e-40d, 1], [0, 1]]).logm().closeTo(rows([[Math.log(1e-40d), -Math.log(1e-40d)], [0, 0]]), 1e-14)
    }

    def 'a singular matrix with enough eigenvectors has a real root: #what'() {
        when:
        def root = a.sqrtm()

        then:
        !root.complex && root.times(root).closeTo(a, 1e-13) && root.symmetric == a.symmetric

        where:
        what           | a
        'zero'         | Matrix.zeros(3, 3)
        'semidefinite' | Matrix.randn(9, 3, 1).with { times(transpose()) }
        'triangular'   | rows([[0, 1, 1], [0, 1, 1], [0, 0, 0]])
        'lopsided'     | rows([[1.6e-25d, -7e-40d], [0.01d, 1]])
        'a projector'  | Kinds.hidden(Matrix.generate(6, 6) { i, j -> i < 2 && (i == j || j > 1) ? 1d : 0d }, 1)
    }

    def '#function of #what is refused'() {
        when:
        a."$function"()

        then:
        def error = thrown(type)
        error.message.contains(cause)

        where:
        function | what                  | a                                           | type                    | cause
        'sqrtm'  | 'a Jordan block of 0' | rows([[0, 1], [0, 0]])                      | SingularMatrixException | 'no principal'
        'sqrtm'  | 'a hidden one'        | rows([[5, -3, 2], [15, -9, 6], [10, -6, 4]]) | SingularMatrixException | 'no principal'
        'sqrtm'  | 'a longer one'        | Kinds.general('nilpotent', 7, 1)            | SingularMatrixException | 'no principal'
        'logm'   | 'a nilpotent matrix'  | Kinds.general('nilpotent', 7, 1)            | SingularMatrixException | 'singular'
        'logm'   | 'a magic square'      | Gallery.magic(4)                            | SingularMatrixException | 'singular'
        'logm'   | 'a symmetric one'     | rows([[1, 2], [2, 4]])                      | SingularMatrixException | 'singular'
        'sqrtm'  | 'a hopeless one'      | Gallery.grcar(120, 3).negate()              | SingularMatrixException | 'no correct'
        'expm'   | 'a large matrix'      | Matrix.ones(2, 2).times(400d)               | NonFiniteException      | 'beyond'
        'expm'   | 'a rectangle'         | Matrix.ones(2, 3)                           | ShapeException          | 'expm needs'
        'sqrtm'  | 'a NaN'               | Matrix.vector(Double.NaN)                   | NonFiniteException      | 'sqrtm needs'
    }

    private static Matrix hiddenToeplitz(List<Complex> diagonals) {
        def (re, im) = ['re', 'im'].collect { part -> Matrix.generate(3, 3) { i, j -> j < i ? 0d : diagonals[j - i]."$part"() } }
        Kinds.hidden(im.norm() == 0 ? re : Matrix.of(re, im), 5)
    }

}
