package dev.eigsh.internal.svd;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.orthogonal.RotationLog;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * The implicit QR algorithm on an upper bidiagonal matrix (Golub and Kahan, SINUM 2(2), 1965), with the deflation test
 * and the sweep without a shift that keep small singular values accurate (Demmel and Kahan, SISC 11(5), 1990).
 */
public final class BidiagonalQr {
    /**
     * Sweeps without a deflation after which |eₖ| ≤ 2ε max(|d|, |e|) suffices, and every sweep takes a shift. Without
     * one, convergence is only linear, at the rate (σₙ / σₙ₋₁)²; twelve sweeps reach ε if that ratio is below 0.2.
     */
    private static final int NORMWISE_AFTER = 12;

    /** The relative change in any singular value that dropping one entry may cause. */
    private static final double TOLERANCE = 2 * Precision.EPS;

    /**
     * No shift is taken when n σ_min ≤ σ_max / 100 (Demmel and Kahan; as in dbdsqr). A shifted sweep errs by ε σ_max,
     * which would then cost σ_min more than 100 n rounding errors.
     */
    private static final double GRADED = 0.01;

    private final Context context;
    private final double[] d;
    private final double[] e;
    private final RotationLog left;
    private final RotationLog right;

    private BidiagonalQr(Context context, double[] d, double[] e, @Nullable Block u, @Nullable Block v) {
        this.context = context;
        this.d = d;
        this.e = e;
        this.left = new RotationLog(context, u);
        this.right = new RotationLog(context, v);
    }

    /**
     * Leaves the singular values in d, with either sign and in no order, and multiplies U and V by their vectors. Either
     * is null if it is not wanted.
     *
     * @return whether the budget sufficed
     */
    public static boolean run(
            Context context, double[] d, double[] e, @Nullable Block u, @Nullable Block v, Budget budget) {
        BidiagonalQr asGiven = new BidiagonalQr(context, d, e, u, v);
        BidiagonalQr turnedOver = new BidiagonalQr(context, d, e, v, u);
        boolean converged = true;
        for (int to = d.length, from; to > 0; to = from) {
            from = asGiven.activeStart(0, to, Precision.TINY);
            // Sweeps run downward, and need the large entries first. The reversed transpose is upper bidiagonal too.
            boolean upward = Math.abs(d[from]) < Math.abs(d[to - 1]);
            if (upward) {
                Order.reverse(d, from, to);
                Order.reverse(e, from, to - 1);
                reverse(u, from, to);
                reverse(v, from, to);
            }
            converged &= (upward ? turnedOver : asGiven).solve(from, to, budget);
        }
        return converged;
    }

    private static void reverse(@Nullable Block vectors, int from, int to) {
        if (vectors != null) {
            vectors.cols(from, to).reverseCols();
        }
    }

    private boolean solve(int first, int end, Budget budget) {
        int to = end;
        int stalled = 0;
        while (to > first + 1) {
            double floor = stalled < NORMWISE_AFTER ? Precision.TINY : TOLERANCE * largest(first, to);
            int from = activeStart(first, to, floor);
            if (from == to - 1) {
                context.progress("QR iteration", 1 - (double) to * to / d.length / d.length);
                to = from;
                stalled = 0;
            } else if (budget.spend()) {
                step(from, to, stalled++, floor);
            } else {
                break;
            }
        }
        left.flush();
        right.flush();
        return to <= first + 1;
    }

    private int activeStart(int first, int to, double floor) {
        for (int k = to - 2; k >= first; k--) {
            if (Math.abs(e[k]) <= floor || (k == to - 2 && Math.abs(e[k]) <= TOLERANCE * Math.abs(d[k + 1]))) {
                e[k] = 0;
                return k + 1;
            }
        }
        return first;
    }

    /**
     * Deflates, or else sweeps. The recurrence μ₀ = |d₀|, μₖ₊₁ = |dₖ₊₁| μₖ / (μₖ + |eₖ|) gives the reciprocal column
     * sums of |B⁻¹|. So min μₖ = 1 / ‖B⁻¹‖₁ is within √n of σ_min, and dropping an eₖ with |eₖ| ≤ tol μₖ changes every
     * singular value by a factor 1 ± tol at most.
     */
    private void step(int from, int to, int stalled, double floor) {
        double smallest = Double.POSITIVE_INFINITY;
        double bound = Math.abs(d[from]);
        for (int k = from; k < to - 1; k++) {
            if (Math.abs(e[k]) <= TOLERANCE * bound) {
                e[k] = 0;
                return;
            }
            smallest = Math.min(smallest, bound);
            bound = Math.abs(d[k + 1]) * (bound / (bound + Math.abs(e[k])));
        }
        boolean graded =
                stalled < NORMWISE_AFTER && (to - from) * Math.min(smallest, bound) <= GRADED * largest(from, to);
        left.startSweep(from, to - from - 1);
        right.startSweep(from, to - from - 1);
        if (clearNegligibleDiagonal(from, to, floor) || graded) {
            sweepWithoutShift(from, to);
        } else {
            sweep(from, to, shift(to));
        }
    }

    private boolean clearNegligibleDiagonal(int from, int to, double floor) {
        boolean found = false;
        for (int k = from; k < to; k++) {
            if (Math.abs(d[k]) <= floor) {
                d[k] = 0;
                found = true;
            }
        }
        return found;
    }

    private double largest(int from, int to) {
        return Math.max(
                Norms.largest(Block.column(d).rows(from, to)),
                Norms.largest(Block.column(e).rows(from, to)));
    }

    /** The smaller singular value of the trailing 2×2 block, from the product of the two. */
    private double shift(int to) {
        double upper = Math.abs(d[to - 2]);
        double lower = Math.abs(d[to - 1]);
        double larger = (Precision.hypot(upper + lower, e[to - 2]) + Precision.hypot(upper - lower, e[to - 2])) / 2;
        return upper / larger * lower;
    }

    /** The first rotation is the one that BᵀB - σ²I would get, and the others chase its bulge. */
    private void sweep(int from, int to, double shift) {
        double head = (Math.abs(d[from]) - shift) * (Math.signum(d[from]) + shift / d[from]);
        double bulge = e[from];
        for (int k = from; k < to - 1; k++) {
            RealRotation columns = RealRotation.zeroing(head, bulge);
            if (k > from) {
                e[k - 1] = columns.r();
            }
            double beside = columns.c() * e[k] - columns.s() * d[k];
            double corner = columns.c() * d[k + 1];
            RealRotation rows = RealRotation.zeroing(columns.c() * d[k] + columns.s() * e[k], columns.s() * d[k + 1]);
            d[k] = rows.r();
            d[k + 1] = rows.c() * corner - rows.s() * beside;
            head = rows.c() * beside + rows.s() * corner;
            bulge = rows.s() * e[k + 1];
            e[k + 1] *= rows.c();
            right.add(columns.c(), columns.s());
            left.add(rows.c(), rows.s());
        }
        e[to - 2] = head;
    }

    /** Subtracts nothing, so every entry keeps its relative accuracy. A zero on the diagonal deflates in one sweep. */
    private void sweepWithoutShift(int from, int to) {
        RealRotation columns = RealRotation.IDENTITY;
        RealRotation rows = RealRotation.IDENTITY;
        for (int k = from; k < to - 1; k++) {
            columns = RealRotation.zeroing(columns.c() * d[k], e[k]);
            if (k > from) {
                e[k - 1] = rows.s() * columns.r();
            }
            rows = RealRotation.zeroing(rows.c() * columns.r(), columns.s() * d[k + 1]);
            d[k] = rows.r();
            right.add(columns.c(), columns.s());
            left.add(rows.c(), rows.s());
        }
        double corner = columns.c() * d[to - 1];
        e[to - 2] = rows.s() * corner;
        d[to - 1] = rows.c() * corner;
    }
}
