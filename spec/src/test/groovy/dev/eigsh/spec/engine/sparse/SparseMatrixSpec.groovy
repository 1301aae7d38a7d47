package dev.eigsh.spec.engine.sparse

import static dev.eigsh.spec.engine.sparse.Sparse.diagonal
import static dev.eigsh.spec.engine.sparse.Sparse.grid
import static dev.eigsh.spec.engine.sparse.Sparse.hermitian
import static dev.eigsh.spec.engine.sparse.Sparse.random
import static dev.eigsh.spec.engine.sparse.Sparse.warnings

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.NonFiniteException
import dev.eigsh.ShapeException
import dev.eigsh.SingularMatrixException
import dev.eigsh.array.Assembly
import dev.eigsh.sparse.SparseMatrix
import spock.lang.Specification

class SparseMatrixSpec extends Specification {

    def 'arithmetic agrees with that of dense matrices (complex: #complex)'() {
        given:
        def (a, b) = [random(17, 3, 1, complex), random(17, 2, 2)]
        def (x, y) = [a.dense(), b.dense()]
        int[] some = [5, 0, 5, -1]

        expect:
        a.plus(b).dense() == x.plus(y) && a.minus(a).nnz() == 0
        a.times(b).dense().closeTo(x.times(y), 1e-15) && a.times(y).closeTo(x.times(y), 1e-15)
        b.times(x).closeTo(y.times(x), 1e-15) && a.times(x).closeTo(x.times(x), 1e-15)
        a.transpose().dense() == x.transpose() && a.adjoint().dense() == x.adjoint()
        a.times(Complex.I).dense() == x.times(Complex.I)
        a.kron(b).dense() == Assembly.kron(x, y)
        SparseMatrix.block([a, null] as SparseMatrix[], [b, a] as SparseMatrix[]).dense() ==
            Assembly.block([x, null] as Matrix[], [y, x] as Matrix[])
        SparseMatrix.blockDiag(a, b).dense() == Assembly.blockDiag(x, y)
        a.select(some, some).dense() == x.select(some, some)
        a.diag(-2) == x.diag(-2) && a.sum(0).closeTo(x.sum(0), 1e-15) && a.sum(1).closeTo(x.sum(1), 1e-15)
        SparseMatrix.of(x) == a && SparseMatrix.of(x).hashCode() == a.hashCode() && a != b

        where:
        complex << [false, true]
    }

    def 'repeated positions are summed, and what cancels is not stored'() {
        when:
        def a = SparseMatrix.of(2, 3, [1, 0, 1, 0, 0] as int[], [2, 1, 2, 0, 0] as int[], [1, 2, 3, 5, -5] as double[])

        then:
        a.nnz() == 2 && a.get(1, 2) == 4 && a.get(0, 1) == 2 && a.get(0, 0) == 0
    }

    def 'a position outside the shape is refused'() {
        when:
        SparseMatrix.of(2, 2, [0, 2] as int[], [0, 0] as int[], [1, 1] as double[])

        then:
        def failure = thrown(ShapeException)
        failure.message.contains('[2, 0]')
    }

    def 'a Laplacian ignores loops, and a node without neighbours adds a zero value'() {
        given:
        def w = SparseMatrix.of(Matrix.of([[7, 4, 0], [4, 0, 0], [0, 0, 9]] as double[][])).withLabels(['a', 'b', 'c'], [])

        expect:
        w.laplacian().dense() == Matrix.of([[4, -4, 0], [-4, 4, 0], [0, 0, 0]] as double[][])
        w.normalizedLaplacian().dense() == w.dense().laplacian().div(4d)
        w.laplacian().rowLabels() == ['a', 'b', 'c']
    }

    def 'a large one prints as its first and last entries'() {
        expect:
        grid(100, 100).toString().readLines()*.trim().with {
            it[0].endsWith('10000 sparse matrix, 49600 entries') && it[1] ==~ /\[0, 0] +4/ && last() ==~ /\[9999, 9999] +4/ &&
                size() == 12
        }
    }

    def 'solve leaves a residual of rounding size in each equation: #kind'() {
        given:
        def b = a.times(Matrix.randn(a.rows(), 2, 1))

        when:
        def x = null
        def heard = warnings { x = a.solve(b) }

        then:
        a.times(x).minus(b).abs().elementDiv(a.abs().times(x.abs())).max() < 2e-15
        heard == []

        where:
        kind                 | a
        'definite'           | grid(12, 12, 12)
        'indefinite'         | grid(40, 40).minus(SparseMatrix.identity(1600).times(4.01d))
        'no diagonal'        | SparseMatrix.block([null, grid(20, 20)] as SparseMatrix[], [grid(20, 20), null] as SparseMatrix[])
        'Hermitian'          | hermitian(700, 6, 3, true)
        'general'            | random(900, 5, 4).plus(SparseMatrix.identity(900).times(1e-3d))
        'complex'            | random(500, 9, 5, true).plus(SparseMatrix.identity(500))
        'rows in any order'  | grid(30, 30).select((0..<900).collect { it * 7 % 900 } as int[], (0..<900) as int[])
        'rows of any size'   | diagonal((0..<400).collect { 10d**(it - 200) }).times(grid(20, 20))
    }

    def 'solve refuses #kind'() {
        when:
        a.solve(Matrix.ones(a.rows(), 1))

        then:
        thrown(error)

        where:
        kind            | a                          | error
        'an empty row'  | diagonal([1, 0, 2])        | SingularMatrixException
        'NaN'           | diagonal([1, Double.NaN])  | NonFiniteException
        'a wide matrix' | SparseMatrix.of(Matrix.ones(2, 3)) | ShapeException
    }

    def 'solve warns of a matrix that is singular but for rounding'() {
        given:
        def laplacian = hermitian(300, 8, 1).abs().laplacian()

        expect:
        warnings { laplacian.solve(Matrix.ones(300, 1)) }[0].contains('no correct digits')
    }

}
