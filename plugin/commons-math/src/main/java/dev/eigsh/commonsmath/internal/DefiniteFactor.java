package dev.eigsh.commonsmath.internal;

import dev.eigsh.NonFiniteException;
import dev.eigsh.StructureException;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.NonSymmetricMatrixException;
import org.jspecify.annotations.Nullable;

/** A = Uᵀ U from the upper triangle of A, with the thresholds and the exceptions of Commons Math. */
public final class DefiniteFactor {

    /** The side of the squares in which a matrix is compared with its mirror image, so that both stay in cache. */
    private static final int TILE = 32;

    public final Rows upper;

    /** Takes over A. */
    public DefiniteFactor(Rows a, double asymmetry, double leastPivot) {
        mirror(a, asymmetry);
        Rows large = a.rows >= Rows.LARGE ? byEngine(a, leastPivot) : null;
        upper = large == null ? a : large;
        for (int k = 0; k < a.rows && large == null; k++) {
            eliminate(k, leastPivot);
        }
    }

    /** Copies the upper triangle into the lower. An asymmetry is reported where a search row by row meets the first. */
    private static void mirror(Rows a, double tolerance) {
        int n = a.rows;
        double[] data = a.data;
        for (int top = 0; top < n; top += TILE) {
            long first = Long.MAX_VALUE;
            for (int left = top; left < n; left += TILE) {
                for (int i = top; i < Math.min(n, top + TILE); i++) {
                    for (int j = Math.max(left, i + 1), end = Math.min(n, left + TILE); j < end; j++) {
                        double above = data[i * n + j];
                        double below = data[j * n + i];
                        if (above != below) {
                            boolean refused =
                                    Math.abs(above - below) > tolerance * Math.max(Math.abs(above), Math.abs(below));
                            first = refused ? Math.min(first, (long) i * n + j) : first;
                            data[j * n + i] = above;
                        }
                    }
                }
            }
            if (first != Long.MAX_VALUE) {
                throw new NonSymmetricMatrixException((int) (first / n), (int) (first % n), tolerance);
            }
        }
    }

    /** Null if the engine refuses the matrix. The plain loop then finds the pivot that is to blame, or carries a NaN along. */
    private static @Nullable Rows byEngine(Rows a, double leastPivot) {
        try {
            Rows factor = Rows.ofTranspose(a.transpose().cholesky());
            for (int k = 0; k < a.rows; k++) {
                requireAbove(factor.get(k, k) * factor.get(k, k), k, leastPivot);
            }
            return factor;
        } catch (StructureException | NonFiniteException refusal) {
            return null;
        }
    }

    private static void requireAbove(double pivot, int k, double least) {
        if (pivot <= least) {
            throw new NonPositiveDefiniteMatrixException(pivot, k, least);
        }
    }

    private void eliminate(int k, double leastPivot) {
        int n = upper.rows;
        double[] a = upper.data;
        if (k % Rows.LARGE == 0) {
            Rows.checkInterrupt();
        }
        requireAbove(a[k * n + k], k, leastPivot);
        a[k * n + k] = Math.sqrt(a[k * n + k]);
        double inverse = 1 / a[k * n + k];
        for (int i = n - 1; i > k; i--) {
            a[k * n + i] *= inverse;
            a[i * n + k] = 0;
            Rows.addScaled(a, i * n + i, -a[k * n + i], a, k * n + i, n - i);
        }
    }

    public Rows solve(Rows b) {
        int n = upper.rows;
        if (b.cols > 1) {
            Substitution.LOWER.solve(upper.transposed(), b);
        }
        for (int k = 0; k < n && b.cols == 1; k++) {
            b.data[k] /= upper.get(k, k);
            Rows.addScaled(b.data, k + 1, -b.data[k], upper.data, k * n + k + 1, n - k - 1);
        }
        Substitution.UPPER.solve(upper, b);
        return b;
    }
}
