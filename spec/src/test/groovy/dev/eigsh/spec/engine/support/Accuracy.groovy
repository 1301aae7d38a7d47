package dev.eigsh.spec.engine.support

import dev.eigsh.Complex
import dev.eigsh.Engine
import dev.eigsh.Matrix
import dev.eigsh.internal.access.Access
import dev.eigsh.internal.runtime.Tuning
import groovy.transform.CompileStatic

/** Errors in units of n ε ‖A‖, from the factors themselves and not from a result's own residual. */
@CompileStatic
class Accuracy {

    static final double EPS = Math.ulp(1d)
    static final double LIMIT = 10

    static Matrix rows(List<List<Number>> rows) {
        Matrix.of(rows as double[][])
    }

    static List<Complex> entries(Matrix vector) {
        (0..<vector.rows()).collect { int i -> vector.getComplex(i, 0) }
    }

    static List<Double> reals(Matrix vector) {
        entries(vector)*.re()
    }

    /** Runs the work with blocks so small that a matrix of order 20 takes every blocked path. */
    static <T> T lowered(Closure<T> work) {
        Access.get().tuned(Engine.current(), Tuning.LOWERED).call(work)
    }

    static double eigenResidual(Matrix a, Matrix vectors, Matrix values) {
        Matrix lambda = scaled(values, a)
        Matrix stretched = vectors.hadamard(Matrix.ones(a.rows(), 1).times(lambda.transpose()))
        relative(scaled(a, a).times(vectors).minus(stretched), a)
    }

    static double similarityResidual(Matrix a, Matrix q, Matrix t) {
        relative(q.times(scaled(t, a)).times(q.adjoint()).minus(scaled(a, a)), a)
    }

    static boolean isUnitarySimilarity(Matrix a, Matrix q, Matrix t) {
        similarityResidual(a, q, t) <= LIMIT && orthogonality(q) <= LIMIT
    }

    static double productResidual(Matrix a, Matrix left, Matrix right) {
        relative(left.times(scaled(right, a)).minus(scaled(a, a)), a)
    }

    /** The largest ‖(β A - α B) v‖ / (n ε (|β| ‖A‖ + |α| ‖B‖) ‖v‖). */
    static double pencilError(Matrix a, Matrix b, Matrix vectors, Matrix alpha, Matrix beta) {
        (0..<a.rows()).collect { int j ->
            Matrix first = a.times(beta.getComplex(j))
            Matrix second = b.times(alpha.getComplex(j))
            double error = first.minus(second).times(vectors.col(j)).norm() / vectors.col(j).norm()
            error == 0 ? 0d : error / (a.rows() * EPS * (first.norm() + second.norm()))
        }.max() ?: 0d
    }

    static double orthogonality(Matrix q) {
        q.adjoint().times(q).minus(Matrix.identity(q.cols())).norm() / (Math.max(1, q.rows()) * EPS)
    }

    static boolean zeroBelow(Matrix a, int subdiagonals) {
        (subdiagonals + 1..<Math.max(a.rows(), subdiagonals + 1)).every { int k -> a.diag(-k).norm() == 0 }
    }

    /** Triangular, but for real 2×2 blocks with equal diagonal entries and the other two of opposite sign. */
    static boolean isSchurForm(Matrix t) {
        if (t.complex) {
            return zeroBelow(t, 0)
        }
        zeroBelow(t, 1) && (1..<Math.max(1, t.rows())).every { int k ->
            t.get(k, k - 1) == 0 || (t.get(k, k) == t.get(k - 1, k - 1)
                && Math.signum(t.get(k, k - 1)) == -Math.signum(t.get(k - 1, k))
                && (k == 1 || t.get(k - 1, k - 2) == 0))
        }
    }

    /** Whether the values can be paired one to one with the expected ones, each within its tolerance. */
    static boolean pairUp(List<Complex> values, List<Complex> expected, List<Double> tolerances) {
        int n = values.size()
        int[] owner = new int[n]
        Arrays.fill(owner, -1)
        List<int[]> near = (0..<expected.size()).collect { int e -> within(values, expected[e], tolerances[e]) }
        n == expected.size() && (0..<n).every { int e -> assign(e, near, owner, new boolean[n]) }
    }

    static boolean sameValues(Matrix values, List expected, double tolerance) {
        List<Complex> wanted = expected.collect { it instanceof Complex ? it : Complex.of(((Number) it).doubleValue()) }
        pairUp(entries(values), wanted, [tolerance] * wanted.size())
    }

    private static int[] within(List<Complex> values, Complex centre, double radius) {
        List<Integer> found = []
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).minus(centre).abs() <= radius) {
                found.add(i)
            }
        }
        found as int[]
    }

    /** One augmenting path of a bipartite matching, which tries the free values first. */
    private static boolean assign(int e, List<int[]> near, int[] owner, boolean[] seen) {
        for (int i : near[e]) {
            if (owner[i] < 0) {
                owner[i] = e
                return true
            }
        }
        for (int i : near[e]) {
            if (!seen[i]) {
                seen[i] = true
                if (assign(owner[i], near, owner, seen)) {
                    owner[i] = e
                    return true
                }
            }
        }
        false
    }

    private static double relative(Matrix error, Matrix a) {
        error.norm() == 0 ? 0d : error.norm() / (Math.max(a.rows(), a.cols()) * EPS * scaled(a, a).norm())
    }

    /** Scaled as A must be to have entries of at most about 1. */
    private static Matrix scaled(Matrix matrix, Matrix a) {
        matrix.times(Math.scalb(1d, -Math.max(-1022, Math.min(1022, Math.getExponent(a.norm())))))
    }

}
