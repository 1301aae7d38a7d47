package dev.eigsh.commonsmath;

import dev.eigsh.Engine;
import dev.eigsh.Lu;
import dev.eigsh.Matrix;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;

/** Solves A X = B through P A = L U, which beats V Λ⁻¹ V⁻¹ for accuracy and needs no independent eigenvectors. */
final class LuSolver implements DecompositionSolver {
    /** The ratio of eigenvalues at which Commons Math calls a matrix singular. */
    private static final double NEGLIGIBLE = 1e-12;

    private final int order;
    private final Matrix permutation;
    private final double[] lower;
    private final double[] upper;
    private final boolean nonSingular;

    LuSolver(Matrix a, double[] eigenvalues) {
        Lu lu = a.lu();
        order = a.rows();
        permutation = lu.p();
        lower = lu.l().toColumnMajor();
        upper = lu.u().toColumnMajor();
        DoubleSummaryStatistics sizes =
                Arrays.stream(eigenvalues).map(Math::abs).summaryStatistics();
        nonSingular = sizes.getMin() / sizes.getMax() > NEGLIGIBLE && isInvertible(a);
    }

    /** Rounding moves a defective zero eigenvalue by √ε or more, so the spectrum alone can miss it. */
    private static boolean isInvertible(Matrix a) {
        try {
            Engine.quietly(() -> a.solve(Matrix.zeros(a.rows(), 1)));
            return true;
        } catch (dev.eigsh.SingularMatrixException singular) {
            return false;
        }
    }

    @Override
    public boolean isNonSingular() {
        return nonSingular;
    }

    @Override
    public RealVector solve(RealVector b) {
        return CommonsMath.toRealVector(solve(CommonsMath.toMatrix(b)));
    }

    @Override
    public RealMatrix solve(RealMatrix b) {
        return CommonsMath.toRealMatrix(solve(CommonsMath.toMatrix(b)));
    }

    private Matrix solve(Matrix b) {
        if (!isNonSingular()) {
            throw new SingularMatrixException();
        }
        if (b.rows() != order) {
            throw new DimensionMismatchException(b.rows(), order);
        }
        return inverseTimes(b);
    }

    @Override
    public RealMatrix getInverse() {
        return CommonsMath.toRealMatrix(solve(Matrix.identity(order)));
    }

    private Matrix inverseTimes(Matrix b) {
        int n = b.rows();
        double[] x = permutation.times(b).toColumnMajor();
        for (int column = 0; column < x.length; column += n) {
            for (int j = 0; j < n; j++) {
                subtract(x[column + j], lower, j * n, x, column, j + 1, n);
            }
            for (int j = n - 1; j >= 0; j--) {
                x[column + j] /= upper[j * n + j];
                subtract(x[column + j], upper, j * n, x, column, 0, j);
            }
        }
        return Matrix.ofColumnMajor(n, b.cols(), x);
    }

    private static void subtract(double times, double[] factor, int source, double[] x, int target, int from, int to) {
        for (int i = from; i < to; i++) {
            x[target + i] -= times * factor[source + i];
        }
    }
}
