package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.RotationLog;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/** The implicit symmetric QR algorithm with Wilkinson's shift (Wilkinson, Linear Algebra Appl. 1, 1968). */
public final class TridiagonalQr {
    /**
     * Sweeps without a deflation after which |eₖ| ≤ ε ‖T‖ / 4 suffices. Wilkinson's shift converges on every T, and a
     * value takes two or three sweeps, so one that has had five times as many is waiting for digits that underflow or
     * rounding has taken.
     */
    static final int NORMWISE_AFTER = 15;

    private TridiagonalQr() {}

    /**
     * Leaves the eigenvalues of T, whose norm is about 1, on its diagonal in no order, and multiplies Z by its vectors.
     *
     * @return whether the budget sufficed
     */
    public static boolean run(Context context, TridiagonalMatrix t, @Nullable Block z, Budget budget) {
        for (int from = 0, to; from < t.order(); from = to) {
            to = t.blockEnd(from);
            orient(t, from, to, z);
        }
        RotationLog log = new RotationLog(context, z);
        int to = t.order();
        int stalled = 0;
        while (to > 1) {
            int from = activeStart(t, to, stalled);
            if (from == to - 1) {
                context.progress("QR iteration", 1 - (double) to * to / t.order() / t.order());
                to = from;
                stalled = 0;
            } else if (budget.spend()) {
                stalled++;
                sweep(t, from, to, wilkinsonShift(t, to), log);
                if (to - from == 2) {
                    // The shift was an eigenvalue of the whole block, so what is left is rounding error.
                    t.off[from] = 0;
                }
            } else {
                break;
            }
        }
        log.flush();
        return to <= 1;
    }

    /** A sweep that starts among tiny entries loses its shift, so a block graded upward is turned over. */
    static void orient(TridiagonalMatrix t, int from, int to, @Nullable Block z) {
        if (to - from < 3
                || Math.abs(t.diagonal[from]) + Math.abs(t.off[from])
                        >= Math.abs(t.diagonal[to - 1]) + Math.abs(t.off[to - 2])) {
            return;
        }
        Order.reverse(t.diagonal, from, to);
        Order.reverse(t.off, from, to - 1);
        if (z != null) {
            z.cols(from, to).reverseCols();
        }
    }

    private static int activeStart(TridiagonalMatrix t, int to, int stalled) {
        double floor = stalled < NORMWISE_AFTER ? 0 : Precision.EPS * t.norm() / 4;
        for (int k = to - 2; k >= 0; k--) {
            if (t.isNegligible(k) || Math.abs(t.off[k]) <= floor) {
                t.off[k] = 0;
                return k + 1;
            }
        }
        return 0;
    }

    /** The eigenvalue of the trailing 2×2 block that is nearer its last entry. */
    static double wilkinsonShift(TridiagonalMatrix t, int to) {
        double link = t.off[to - 2];
        double half = (t.diagonal[to - 2] - t.diagonal[to - 1]) / 2;
        return t.diagonal[to - 1] - link * (link / (half + Math.copySign(Precision.hypot(half, link), half)));
    }

    /** One implicit step on the active block, in O(n). */
    private static void sweep(TridiagonalMatrix t, int from, int to, double shift, RotationLog log) {
        log.startSweep(from, to - from - 1);
        double[] d = t.diagonal;
        double[] e = t.off;
        double head = d[from] - shift;
        double bulge = e[from];
        for (int k = from; k < to - 1; k++) {
            double square = head * head + bulge * bulge;
            double unit = 1;
            if (!Precision.isSafeSquare(square)) {
                head = head == 0 && bulge == 0 ? Double.MIN_VALUE : head;
                unit = Precision.unitScale(Math.max(Math.abs(head), Math.abs(bulge)));
                head *= unit;
                bulge *= unit;
                square = head * head + bulge * bulge;
            }
            // Dividing by the square lets the division and the root run side by side, and the next head needs no root.
            double headShare = head / square;
            double radius = Math.sqrt(square);
            double c = headShare * radius;
            double s = bulge / square * radius;
            if (k > from) {
                e[k - 1] = unit == 1 ? radius : radius / unit;
            }
            // The trace is kept exactly: what one diagonal entry gains, the other loses.
            double mixed = (d[k + 1] - d[k]) * bulge + 2 * e[k] * head;
            double gain = bulge / square * mixed;
            d[k] += gain;
            d[k + 1] -= gain;
            head = headShare * mixed - e[k];
            e[k] = head;
            if (k + 2 < to) {
                bulge = s * e[k + 1];
                e[k + 1] *= c;
            }
            log.add(c, s);
        }
    }
}
