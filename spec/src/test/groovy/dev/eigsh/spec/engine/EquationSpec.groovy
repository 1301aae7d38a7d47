package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues

import dev.eigsh.Complex
import dev.eigsh.EigshException
import dev.eigsh.Equations
import dev.eigsh.Matrix
import dev.eigsh.SingularMatrixException
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class EquationSpec extends Specification {

    def 'Sylvester and Lyapunov equations with a #kind matrix have a small residual'() {
        expect:
        verifyEach([[[0, 2], [1, 1], [2, 3], [7, 1], [12, 19]], 0..3].combinations()) {
            def (shape, complexAt) = it
            def (m, n) = shape
            def given = [shifted(kind, m), shifted('gaussian', n), Matrix.randn(m, n, 3)]
            def (a, b, c) = given.indexed().collect { i, x -> i == complexAt ? x.times(new Complex(1, 0.1d)) : x }
            def x = Equations.sylvester(a, b, c)
            def square = c.times(c.adjoint())
            def y = Equations.lyapunov(a, square)
            assert error(a, b, c, x) <= LIMIT && error(a, a.adjoint(), square, y) <= LIMIT
            assert x.complex == complexAt < 3 && y == y.adjoint()
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'known solutions come out at the scale #scale'() {
        expect:
        Equations.sylvester(rows([[1, 2], [3, 4]]).times(scale), rows([[5, 6], [7, 8]]).times(scale), rows([[9, 10], [11, 12]]))
            .closeTo(rows([[3, 4], [4, 3]]).div(6 * scale), 1e-13)
        Equations.lyapunov(rows([[-1, 1], [0, -1]]).times(scale), rows([[0, -4], [0, 0]]).times(scale))
            .closeTo(rows([[1, 2], [0, 0]]), 1e-15)

        where:
        scale << [1d, 1e-300d, 1e300d]
    }

    def 'an exactly diagonal problem is solved however graded it is'() {
        expect:
        Equations.lyapunov(Matrix.diagonal(Matrix.vector(1, 1e-30d)), Matrix.identity(2)).get(1, 1) == 1 / 2e-30d
    }

    def 'a badly scaled oscillator has its known covariance'() {
        given:
        def a = rows([[0, 1], [-1e8d, -1]])
        def noise = rows([[0, 0], [0, -2]])

        expect:
        [Equations.lyapunov(a, noise), Equations.sylvester(a, a.transpose(), noise)].every {
            it.diag().hadamard(Matrix.vector(1e8d, 1)).closeTo(Matrix.ones(2, 1), 1e-11)
        }
    }

    def 'the roots of a long, sparse polynomial lie on their circle'() {
        expect:
        Equations.roots(Matrix.vector([1] + [0] * 99 + [-1e30d] as double[])).abs()
            .closeTo(Matrix.ones(100, 1).times(Math.pow(10, 0.3d)), 1e-13)
    }

    def 'there is no unique solution for #what'() {
        when:
        Equations.sylvester(a, b, Matrix.zeros(a.rows(), b.rows()))

        then:
        def error = thrown(SingularMatrixException)
        error.message.contains('no unique solution')

        where:
        what                | a                                | b
        'opposite numbers'  | Matrix.vector(2)                 | Matrix.vector(-2)
        'a commutator'      | Matrix.randn(9, 9, 1)            | Kinds.hidden(Matrix.randn(9, 9, 1), 2).negate()
        'a defective value' | Kinds.general('defective', 4, 1) | Matrix.vector(-2)
    }

    def '#mistake is refused'() {
        when:
        call()

        then:
        def error = thrown(EigshException)
        error.message.contains(cause)

        where:
        [mistake, cause, call] << [
            ['an undamped oscillator', 'imaginary axis', { -> Equations.lyapunov(rows([[0, 1], [-4, 0]]), Matrix.identity(2)) }],
            ['a C of another shape', '2x3 right-hand side C, but it is 3x2',
                { -> Equations.sylvester(Matrix.identity(2), Matrix.identity(3), Matrix.ones(3, 2)) }],
            ['a matrix of coefficients', 'needs a vector', { -> Equations.roots(Matrix.ones(2, 2)) }],
            ['an infinite coefficient', 'finite', { -> Equations.roots(Matrix.vector(1, Double.POSITIVE_INFINITY)) }],
        ]
    }

    def 'the roots of #coefficients are #expected, in that order'() {
        when:
        def found = entries(Equations.roots(Matrix.vector(coefficients as double[])))
        def wanted = expected.collect { it instanceof Complex ? it : Complex.of(it as double) }

        then:
        found.size() == wanted.size()
        [found, wanted].transpose().every { z, w -> z.minus(w).abs() <= 1e-13 * w.abs() }

        where:
        coefficients            | expected
        [1, -6, 11, -6]         | [1, 2, 3]
        [0, 0, 2, -4, 0, 0]     | [0, 0, 2]
        [1, 0, 1]               | [Complex.I.negate(), Complex.I]
        [1, -1e8d, 1]           | [1e-8d, 1e8d]
        [1e-300d, 0, -1e300d]   | [-1e300d, 1e300d]
        [1e300d, -3, 2e-300d]   | [1e-300d, 2e-300d]
        [7]                     | []
        [0, 0]                  | []
    }

    def 'a polynomial may have complex coefficients'() {
        expect:
        sameValues(Equations.roots(Matrix.of(Matrix.vector(1, -2, 0), Matrix.vector(0, -1, 2))), [2, Complex.I], 1e-14)
    }

    private static Matrix shifted(String kind, int n) {
        def a = Kinds.general(kind, n, n)
        a.div(a.norm() ?: 1d).plus(Matrix.identity(n).times(1.5d))
    }

    private static double error(Matrix a, Matrix b, Matrix c, Matrix x) {
        double residual = a.times(x).plus(x.times(b)).minus(c).norm()
        residual == 0 ? 0d : residual / (Math.max(a.rows(), b.rows()) * EPS * (a.norm() + b.norm()) * x.norm())
    }

}
