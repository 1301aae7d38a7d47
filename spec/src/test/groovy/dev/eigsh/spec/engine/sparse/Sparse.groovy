package dev.eigsh.spec.engine.sparse

import dev.eigsh.Complex
import dev.eigsh.Engine
import dev.eigsh.Matrix
import dev.eigsh.Observer
import dev.eigsh.sparse.EigsOptions
import dev.eigsh.sparse.SparseMatrix
import dev.eigsh.sparse.Which
import groovy.transform.CompileStatic

/** Sparse test matrices, and the options that the specs share. */
@CompileStatic
class Sparse {

    /** A trace keeps a small problem from the dense engine. */
    static final EigsOptions ITERATED = EigsOptions.defaults().trace(true)
    static final EigsOptions SMALLEST = ITERATED.which(Which.SMALLEST)
    static final EigsOptions LARGEST = ITERATED.which(Which.LARGEST)

    static SparseMatrix tridiagonal(int n, double below, double on, double above) {
        SparseMatrix.diagonals(n, [below, on, above] as double[], [-1, 0, 1] as int[])
    }

    static SparseMatrix grid(int... sides) {
        sides.collect { int n -> tridiagonal(n, -1, 2, -1) }.inject { SparseMatrix a, SparseMatrix t ->
            a.kron(SparseMatrix.identity(t.rows())).plus(SparseMatrix.identity(a.rows()).kron(t))
        }
    }

    /** Ascending, from the formula. */
    static List<Double> gridValues(int... sides) {
        List<Double> sums = [0d]
        for (int n : sides) {
            sums = (1..n).collectMany { int k ->
                sums.collect { double sum -> sum + 4 * Math.pow(Math.sin(Math.PI * k / (2 * n + 2)), 2) }
            }
        }
        sums.sort()
    }

    static SparseMatrix diagonal(List<? extends Number> entries) {
        SparseMatrix.diagonals(entries.size(), [Matrix.vector(entries as double[])], [0] as int[])
    }

    static SparseMatrix random(int n, double perRow, long seed, boolean complex = false) {
        int count = (int) (n * perRow)
        Random random = new Random(seed)
        Matrix values = Matrix.randn(count, 1, seed)
        SparseMatrix.of(n, n, random.ints(count, 0, n).toArray(), random.ints(count, 0, n).toArray(),
            complex ? Matrix.of(values, Matrix.randn(count, 1, seed + 1)) : values)
    }

    static SparseMatrix hermitian(int n, double perRow, long seed, boolean complex = false) {
        SparseMatrix a = random(n, perRow, seed, complex)
        a.plus(a.adjoint())
    }

    static double skew(Matrix v, SparseMatrix m = null) {
        v.adjoint().times(m == null ? v : m.times(v)).minus(Matrix.identity(v.cols())).norm()
    }

    /** The largest difference between the values and the expected ones, in order. */
    static double error(Matrix values, List<?> expected) {
        assert values.rows() == expected.size()
        (0..<values.rows()).collect { int k ->
            values.getComplex(k,
                0).minus(expected[k] instanceof Number ? Complex.of(expected[k] as double) : (Complex) expected[k]).abs()
        }.max() ?: 0d
    }

    static List<String> warnings(Closure<?> work) {
        List<String> heard = []
        Engine.current().observer([warning: { String message -> heard << message }] as Observer).call { work() ?: true }
        heard
    }

}
