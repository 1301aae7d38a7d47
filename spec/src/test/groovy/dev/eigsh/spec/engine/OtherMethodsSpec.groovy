package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues

import dev.eigsh.Complex
import dev.eigsh.ConvergenceException
import dev.eigsh.Gallery
import dev.eigsh.IterationOptions
import dev.eigsh.JacobiOrder
import dev.eigsh.Matrix
import dev.eigsh.Norm
import dev.eigsh.PlaneRotation
import dev.eigsh.Reflection
import dev.eigsh.Shift
import dev.eigsh.SingularMatrixException
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class OtherMethodsSpec extends Specification {

    private static final IterationOptions PLAIN = IterationOptions.defaults()
    private static final Matrix ROTATING = rows([[1, -2, 1], [2, 1, 1], [0, 0, 2]])

    def 'inverse iteration from #shift finds #expected'() {
        when:
        def pair = ROTATING.inverseIteration(shift, null, PLAIN)

        then:
        pair.value().minus(expected).abs() < 1e-14
        pair.residual() < 1e-14

        where:
        shift                  | expected
        Complex.of(2.4d)       | Complex.of(2)
        Complex.of(2)          | Complex.of(2)
        new Complex(0.7d, -1.5d) | new Complex(1, -2)
        new Complex(1, 2)      | new Complex(1, 2)
    }

    def 'inverse iteration finds the one vector of a Jordan block from its exact eigenvalue'() {
        expect:
        Gallery.jordan(40, 3).inverseIteration(Complex.of(3), null, PLAIN).vector().get(0) > 1 - 1e-14
    }

    def 'power iteration says so when a complex pair dominates, and two vectors find that pair'() {
        when:
        ROTATING.powerIteration(null, PLAIN)

        then:
        def error = thrown(ConvergenceException)
        error.message.contains('equal magnitude')
        sameValues(ROTATING.subspaceIteration(2, Shift.NONE, PLAIN).values(), [new Complex(1, 2), new Complex(1, -2)], 1e-13)
    }

    def 'subspace iteration is not misled by a matrix whose first columns are already invariant'() {
        expect:
        sameValues(Matrix.diagonal(Matrix.vector(1, 2, 9, 5)).subspaceIteration(2, Shift.NONE, PLAIN).values(), [9, 5], 1e-13)
    }

    def 'LR breaks down on a zero pivot, with the way out'() {
        when:
        rows([[0, 1], [1, 1]]).lr(Shift.NONE, PLAIN)

        then:
        def error = thrown(SingularMatrixException)
        error.message.contains('step 1: pivot 0 is zero')
    }

    def 'LR with shift #shift keeps a real matrix real and finds its complex pair'() {
        when:
        def r = Kinds.hidden(rows([[9, 1, 1], [0, 1, -2], [0, 2, 1]]), 1).lr(shift, PLAIN)

        then:
        !r.t().complex
        sameValues(r.values(), [9, new Complex(1, 2), new Complex(1, -2)], 1e-10)

        where:
        shift << [Shift.NONE, Shift.WILKINSON]
    }

    def '#order Jacobi gets the tiny eigenvalues of a graded positive definite matrix to full relative accuracy'() {
        given: 'D H D, whose smallest eigenvalue is the reciprocal of the largest of an inverse that is known well'
        def h = Gallery.spectrum(Matrix.vector(1, 1.5, 2, 2.5, 3, 4), 1)
        def d = Matrix.vector(1e-20, 1e-40, 1, 1e-30, 1e-50, 1e-10)
        def grading = d.times(d.transpose())
        def smallest = 1 / h.inv().hadamard(grading.map { 1 / it }).norm(Norm.TWO)

        when:
        def values = reals(h.hadamard(grading).jacobi(order, PLAIN).values())

        then:
        Math.abs(values[0] / smallest - 1) < 20 * EPS
        Math.abs(values.inject { x, y -> x * y } / (h.det().re * 1e-300) - 1) < 50 * EPS

        where:
        order << JacobiOrder.values()
    }

    def 'the reflection of #x takes it to its length on the first axis'() {
        given:
        def vector = Matrix.vector(x as double[])
        def h = Reflection.of(vector)
        def image = Matrix.identity(x.size()).minus(h.v().times(h.v().transpose()).times(h.beta())).times(vector)

        expect:
        h.v().get(0) == 1
        image.closeTo(Matrix.identity(x.size()).col(0).times(vector.norm()), 4 * EPS)
        h.residual() < 4 * EPS

        where:
        x << [[3, 4], [-3, 4, 12], [5], [-5], [-2, 0], [0, 0], [1, 1e-9], [1, 1e-200], [1e300, 1e300], [1e-300, -1e-300]]
    }

    def 'the rotation of (#a, #b) is (#c, #s, #r)'() {
        expect:
        with(PlaneRotation.of(a, b)) { g ->
            Matrix.vector(g.c(), g.s(), r == 0 ? 1 : g.r() / r).closeTo(Matrix.vector(c, s, 1), EPS)
        }

        where:
        a       | b      | c    | s   | r
        3       | 4      | 0.6  | 0.8 | 5
        -3      | 0      | -1   | 0   | 3
        0       | -2     | 0    | -1  | 2
        0       | 0      | 1    | 0   | 0
        -3e300  | 4e300  | -0.6 | 0.8 | 5e300
        3e-300  | 4e-300 | 0.6  | 0.8 | 5e-300
    }

    def 'the magic square of order #n holds each number once, with equal sums'() {
        given:
        def m = Gallery.magic(n).toArray()*.toList()
        def lines = m + m.transpose() + [(0..<n).collect { m[it][it] }, (0..<n).collect { m[it][n - 1 - it] }]

        expect:
        m.flatten().sort() == (1..n * n)*.toDouble()
        lines*.sum().unique().size() == 1

        where:
        n << [1] + (3..14)
    }

    def 'the gallery matrix #name has its known eigenvalues'() {
        expect:
        sameValues(a.eigvals(), values, 1e-12)
        !a.complex

        where:
        name        | a                                         | values
        'clement'   | Gallery.clement(5)                        | [-4, -2, 0, 2, 4]
        'cyclic'    | Gallery.cyclic(4)                         | [1, -1, Complex.I, Complex.I.conj()]
        'jordan'    | Gallery.jordan(3, 2)                      | [2, 2, 2]
        'laplacian' | Gallery.laplacian(3)                      | [2 - Math.sqrt(2), 2, 2 + Math.sqrt(2)]
        'wilkinson' | Gallery.wilkinson(3)                      | [-1, 1, 2]
        'frank'     | Gallery.frank(3)                          | [(5 - Math.sqrt(21)) / 2, 1, (5 + Math.sqrt(21)) / 2]
        'hilbert'   | Gallery.hilbert(2)                        | [(4 - Math.sqrt(13)) / 6, (4 + Math.sqrt(13)) / 6]
        'grcar'     | Gallery.grcar(2, 3)                       | [new Complex(1, 1), new Complex(1, -1)]
        'companion' | Gallery.companion(Matrix.vector(2, 0, -8)) | [-2, 2]
        'toeplitz'  | Gallery.toeplitz(Matrix.vector(1, 4), Matrix.vector(1, 9)) | [-5, 7]
        'spectrum'  | Gallery.spectrum(Matrix.of(Matrix.vector(0, 3, 0), Matrix.vector(1, 0, -1)), 1) |
            [3, Complex.I, Complex.I.conj()]
    }

}
