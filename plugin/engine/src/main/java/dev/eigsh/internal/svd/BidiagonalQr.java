package dev.eigsh.internal.svd;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Order;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.kernel.Rotation;
import dev.eigsh.internal.kernel.RotationLog;

/**
 * The implicit QR algorithm on an upper bidiagonal matrix (Golub and Kahan, SINUM 2(2), 1965), with the deflation test
 * and the sweep without a shift that keep small singular values accurate (Demmel and Kahan, SISC 11(5), 1990).
 */
public final class BidiagonalQr {
    /** Sweeps without a deflation after which an entry need only be small beside its whole block. */
    private static final int PATIENCE = 12;

    private static final double TOLERANCE = 2 * Precision.EPS;

    /** A shift would blur a value that is smaller than the largest by this factor over the order. */
    private static final double GRADED = 0.01;

    private final Context context;
    private final double[] d;
    private final double[] e;
    private final RotationLog left;
    private final RotationLog right;

    private BidiagonalQr(Context context, double[] d, double[] e, Block u, Block v) {
        this.context = context;
        this.d = d;
        this.e = e;
        this.left = new RotationLog(context, u);
        this.right = new RotationLog(context, v);
    }

    /**
     * Leaves the singular values in d, with either sign and in no order, and multiplies U and V by their vectors. Both
     * may have no rows.
     *
     * @return whether the budget sufficed
     */
    public static boolean run(Context context, double[] d, double[] e, Block u, Block v, Budget budget) {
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
                u.cols(from, to).reverseCols();
                v.cols(from, to).reverseCols();
            }
            converged &= (upward ? turnedOver : asGiven).solve(from, to, budget);
        }
        return converged;
    }

    private boolean solve(int first, int end, Budget budget) {
        int to = end;
        int stalled = 0;
        while (to > first + 1) {
            double floor = stalled < PATIENCE ? Precision.TINY : TOLERANCE * largest(first, to);
            int from = activeStart(first, to, floor);
            if (from == to - 1) {
                context.progress("QR iteration", 1 - (double) to * to / d.length / d.length);
                to = from;
                stalled = 0;
            } else if (budget.spend()) {
                step(from, to, stalled++ < PATIENCE, floor);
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

    private void step(int from, int to, boolean careful, double floor) {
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
        boolean graded = careful && (to - from) * Math.min(smallest, bound) <= GRADED * largest(from, to);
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
            Rotation columns = Rotation.zeroing(head, bulge);
            if (k > from) {
                e[k - 1] = columns.r();
            }
            double beside = columns.c() * e[k] - columns.s() * d[k];
            double corner = columns.c() * d[k + 1];
            Rotation rows = Rotation.zeroing(columns.c() * d[k] + columns.s() * e[k], columns.s() * d[k + 1]);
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
        Rotation columns = Rotation.IDENTITY;
        Rotation rows = Rotation.IDENTITY;
        for (int k = from; k < to - 1; k++) {
            columns = Rotation.zeroing(columns.c() * d[k], e[k]);
            if (k > from) {
                e[k - 1] = rows.s() * columns.r();
            }
            rows = Rotation.zeroing(rows.c() * columns.r(), columns.s() * d[k + 1]);
            d[k] = rows.r();
            right.add(columns.c(), columns.s());
            left.add(rows.c(), rows.s());
        }
        double corner = columns.c() * d[to - 1];
        e[to - 2] = rows.s() * corner;
        d[to - 1] = rows.c() * corner;
    }
}
