package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.EigOptions
import dev.eigsh.EigshException
import dev.eigsh.InvalidOptionException
import dev.eigsh.Matrix
import dev.eigsh.NonFiniteException
import dev.eigsh.ShapeException
import dev.eigsh.Shift
import dev.eigsh.SingularMatrixException
import dev.eigsh.StructureException
import dev.eigsh.TooLargeException
import spock.lang.Specification

class BadInputSpec extends Specification {

    private static final List<String> SQUARE_ONLY = ['eig', 'eigvals', 'schur', 'hessenberg', 'tridiagonal', 'balance',
        'det', 'inv', 'cholesky']

    def '#operation names the shape of a matrix that is not square'() {
        when:
        Matrix.ones(2, 3)."$operation"()

        then:
        def error = thrown(ShapeException)
        error.message == "$operation needs a square matrix, but this one is 2x3."

        where:
        operation << SQUARE_ONLY
    }

    def '#operation names the position of #bad'() {
        given:
        def a = Matrix.identity(3)
        a.set(2, 1, bad)

        when:
        a."$operation"()

        then:
        def error = thrown(NonFiniteException)
        error.message.contains("entry [2, 1] is $bad")

        where:
        [operation, bad] << [SQUARE_ONLY + ['qr', 'lu'], [Double.NaN, Double.NEGATIVE_INFINITY]].combinations()
    }

    def '#mistake is refused with its cause'() {
        when:
        action()

        then:
        def error = thrown(EigshException)
        type.isInstance(error)
        error.message.contains(cause)

        where:
        mistake                | action                                               | type                    | cause
        'a ragged array'       | { -> rows([[1, 2], [3]]) }                           | ShapeException          | 'row 1 has 1'
        'a negative size'      | { -> Matrix.zeros(-1, 2) }                           | ShapeException          | '-1x2'
        'a mismatched product' | { -> Matrix.ones(2, 3).times(Matrix.ones(2, 3)) }    | ShapeException          | 'by a 2x3'
        'an index too large'   | { -> Matrix.ones(2, 3).get(2, 0) }                   | ShapeException          | 'use 0 to 1'
        'a singular system'    | { -> rows([[1, 2, 3], [4, 5, 6], [7, 8, 9]]).inv() } | SingularMatrixException | 'singular'
        'an indefinite matrix' | { -> rows([[1, 2], [2, 1]]).cholesky() }             | StructureException      | 'leading 2x2'
        'a general matrix'     | { -> rows([[1, 2], [3, 1]]).tridiagonal() }          | StructureException      | '[1, 0] and'
        'an overflowing value' | { -> Matrix.ones(2, 2).times(1e308d).eigvals() }     | NonFiniteException      | 'the range'
        'no threads'           | { -> EigOptions.defaults().threads(0) }              | InvalidOptionException  | 'at least 1'
        'more than an array'   | { -> Matrix.zeros(100_000, 100_000) }                | TooLargeException       | '74.5 GB'
        'more than the heap'   | { -> Matrix.zeros(40_000, 40_000) }                  | TooLargeException       | '-Xmx'
    }

    def 'an empty matrix has an empty spectrum'() {
        expect:
        Matrix.zeros(0, 0).eig().values().rows() == 0
        Matrix.zeros(0, 0).eig().residual() == 0
        Matrix.zeros(0, 0).qrIteration(Shift.WILKINSON).converged()
    }

    def 'changing a matrix changes neither its copies nor the results computed from it'() {
        given:
        def a = rows([[2, 1], [0, 3]])
        def copy = a.copy()
        def e = a.eig()

        when:
        a.set(0, 0, 100d)
        e.vectors().set(0, 0, 100d)

        then:
        copy.get(0, 0) == 2
        e.residual() < EPS
    }

}
