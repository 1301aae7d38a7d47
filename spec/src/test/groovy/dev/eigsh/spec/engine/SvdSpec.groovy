package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.productResidual
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues

import dev.eigsh.EigshException
import dev.eigsh.Engine
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.Norm
import dev.eigsh.Svd
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class SvdSpec extends Specification {

    private static final List<List<Integer>> SHAPES =
        [[0, 0], [0, 3], [3, 0], [1, 1], [1, 4], [2, 2], [5, 1], [7, 7], [9, 6], [6, 21], [21, 21]]

    def 'a #kind matrix of any shape, real or complex, has orthonormal vectors and descending values'() {
        expect:
        verifyEach([SHAPES, [false, true], [false, true]].combinations()) {
            def (shape, complex, full) = it
            def (m, n) = shape
            def square = Kinds.general(kind, Math.max(m, n), m + n)
            def a = (complex ? Kinds.withPhases(square, 1) : square).select(0..<m as int[], 0..<n as int[])
            assert isSvd(a, lowered { a.svd(full) }, full) && isSvd(a, a.svd(full), full)
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'a large matrix has the values that it was built from, on any number of threads'() {
        given:
        def values = Matrix.generate(150, 1) { i, j -> Math.pow(0.9d, i.intdiv(3)) }
        def a = Matrix.randn(260, 150, 1).qr().q().times(Matrix.diagonal(values)).times(Matrix.randn(150, 150, 2).qr().q())

        expect:
        isSvd(a, a.svd(), false)
        a.svdvals().closeTo(values, 1e-14)
        Engine.current().threads(1).call { a.svd() }.parts() == Engine.current().threads(3).call { a.svd() }.parts()
    }

    def 'values that the Gram matrix would lose keep their digits'() {
        expect:
        Math.abs(rows([[1, 1], [1e-10d, 0], [0, 1e-10d]]).svdvals().get(1) / 1e-10d - 1) < 1e-5
    }

    def 'a bidiagonal matrix graded by #factor has values whose product is its determinant'() {
        given:
        def a = Matrix.generate(12, 12) { i, j -> j == i || j == i + 1 ? Math.pow(factor, i) : 0d }
        def logOfProduct = reals(a.svdvals()).sum { Math.log(it / Math.pow(factor, 5.5d)) }

        expect:
        Math.abs(logOfProduct) < 1e-13

        where:
        factor << [1e-9d, 1d, 1e9d]
    }

    def 'rank, cond and norm have their known values'() {
        expect:
        sameValues(rows([[3, 0], [4, 5]]).svdvals(), [Math.sqrt(45), Math.sqrt(5)], 1e-14)
        [3, 4, 6, 8].collect { Gallery.magic(it).rank() } == [3, 3, 5, 3]
        Math.abs(Gallery.hilbert(4).cond() / 15513.73873892924d - 1) < 1e-11
        Math.abs(Gallery.magic(5).norm(Norm.TWO) - 65) < 1e-13
        Matrix.diagonal(Matrix.vector(3, 2, 1)).rank(2d) == 1
        Matrix.zeros(2, 3).with { rank() == 0 && cond() == Double.POSITIVE_INFINITY && pinv() == Matrix.zeros(3, 2) }
        Matrix.ones(3, 3).times(1e308d).rank() == 1
    }

    def 'the pseudoinverse of a #m x #n matrix of rank #rank meets the four conditions of Penrose'() {
        given:
        def a = Matrix.of(Matrix.randn(m, rank, 1), Matrix.randn(m, rank, 2)).times(Matrix.randn(rank, n, 3))

        when:
        def x = a.pinv()

        then:
        a.rank() == rank
        a.times(x).times(a).closeTo(a, 1e-13) && x.times(a).times(x).closeTo(x, 1e-13)
        [a.times(x), x.times(a)].every { it.closeTo(it.adjoint(), 1e-13) }

        where:
        [m, n, rank] << [[8, 5, 5], [5, 8, 3], [6, 6, 2]]
    }

    def 'solve gives the shortest least-squares solution for #what'() {
        expect:
        rows(a).times(1e200d).solve(Matrix.vector(b as double[])).closeTo(Matrix.vector(x as double[]).div(1e200d), 1e-14)

        where:
        what                | a                                | b             | x
        'a line fit'        | [[1, 1], [1, 2], [1, 3], [1, 4]] | [6, 5, 7, 10] | [3.5, 1.4]
        'too few equations' | [[1, 2, 2]]                      | [9]           | [1, 2, 2]
        'equal columns'     | [[1, 1], [1, 1], [1, 1]]         | [1, 2, 3]     | [1, 1]
    }

    def 'a polynomial fit does not depend on the units of its columns'() {
        given:
        def powers = Matrix.generate(1000, 6) { i, j -> Math.pow(i, j) }
        def coefficients = Matrix.generate(6, 1) { j, unused -> Math.pow(1e-3d, j) }

        expect:
        powers.solve(powers.times(coefficients)).hadamard(powers.row(-1).transpose())
            .closeTo(coefficients.hadamard(powers.row(-1).transpose()), 1e-11)
    }

    def '#mistake is refused'() {
        when:
        call()

        then:
        def error = thrown(EigshException)
        error.message.contains(cause)

        where:
        mistake                | call                                              | cause
        'a NaN'                | { -> Matrix.vector(1, Double.NaN).svd() }         | '[1, 0] is NaN'
        'a negative tolerance' | { -> Matrix.ones(2, 2).rank(-1d) }                | 'tol'
        'an overflowing value' | { -> Matrix.ones(3, 3).times(1e308d).svdvals() }  | 'beyond the range'
        'a short right side'   | { -> Matrix.ones(3, 2).solve(Matrix.ones(2, 1)) } | '3x2'
    }

    private static boolean isSvd(Matrix a, Svd svd, boolean full) {
        int count = Math.min(a.rows(), a.cols())
        def values = reals(svd.values())
        def sigma = Matrix.generate(svd.u().cols(), svd.v().cols()) { i, j -> i == j ? values[i] : 0d }
        assert [svd.u(), svd.v()]*.cols() == (full ? [a.rows(), a.cols()] : [count, count])
        assert values == values.toSorted().reverse() && values.every { it >= 0 } && svd.u().complex == a.complex
        assert productResidual(a, svd.u(), sigma.times(svd.v().adjoint())) <= LIMIT
        assert orthogonality(svd.u()) <= LIMIT && orthogonality(svd.v()) <= LIMIT
        a.svdvals().closeTo(svd.values(), 1e-14)
    }

}
