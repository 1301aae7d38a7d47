package dev.eigsh.internal.iteration;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.schur.Deflation;
import dev.eigsh.internal.schur.TwoByTwo;
import dev.eigsh.internal.storage.Block;

/** The shape that the QR steps keep, and how convergence shows in it. */
public enum Form {
    FULL,
    HESSENBERG,
    TRIDIAGONAL;

    /**
     * Steps without a deflation after which an entry of a full matrix need only be below ε ‖T‖. Each step fills the
     * last row with errors of that size anew, so waiting longer than quadratic convergence takes gains nothing.
     */
    private static final int NORMWISE_AFTER = 6;

    int subdiagonals(int order) {
        return this == FULL ? order : 1;
    }

    /** Finds where the leading {@code to} rows split, writes exact zeros there, and returns the lower part's start. */
    int activeStart(Block t, int to, double tolerance, int stalled) {
        if (this == FULL) {
            return fullActiveStart(t, to, tolerance, stalled);
        }
        double floor = Deflation.floor(t, to, stalled);
        for (int k = to - 1; k > 0; k--) {
            if (t.size(k, k - 1) <= floor || Deflation.isSmallBesideDiagonal(t, k, tolerance)) {
                t.set(k, k - 1, 0);
                if (this == TRIDIAGONAL) {
                    t.set(k - 1, k, 0);
                }
                return k;
            }
        }
        return 0;
    }

    private static int fullActiveStart(Block t, int to, double tolerance, int stalled) {
        double floor = stalled < NORMWISE_AFTER ? Precision.TINY : Precision.EPS * Norms.frobenius(t);
        int leftmost = to;
        for (int k = to - 1; k > 0; k--) {
            int j = 0;
            while (j < k && t.size(k, j) <= Math.max(floor, tolerance * (t.size(k, k) + t.size(j, j)))) {
                j++;
            }
            leftmost = Math.min(leftmost, j);
            if (leftmost >= k) {
                t.sub(k, 0, to - k, k).clear();
                return k;
            }
        }
        return 0;
    }

    /** The size of what ties the active block's last row to the others; or its last two, if they will part as a pair. */
    double coupling(Block t, int from, int to, int shifts) {
        double last = tie(t, from, to, 1);
        boolean pair = to - from > 2
                && (shifts > 1 || (!t.isComplex() && TwoByTwo.at(t, to - 2).isComplexPair()));
        return pair ? Math.min(last, tie(t, from, to, 2)) : last;
    }

    private double tie(Block t, int from, int to, int rows) {
        int first = to - rows;
        return this == FULL ? Norms.frobenius(t.sub(first, from, rows, first - from)) : t.abs(first, first - 1);
    }

    /** Removes the rounding errors that a step leaves above the diagonal of a tridiagonal matrix. */
    void tidy(Block t, int from, int to) {
        for (int k = from; this == TRIDIAGONAL && k < to; k++) {
            t.set(k, k, t.get(k, k));
            for (int j = k + 1; j < Math.min(to, k + 8); j++) {
                t.set(k, j, j == k + 1 ? t.get(j, k) : 0, j == k + 1 ? -t.getIm(j, k) : 0);
            }
        }
    }
}
