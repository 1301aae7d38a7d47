package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;

/**
 * The symmetric QR algorithm for values alone, on the squares of the off-diagonal entries, so that no step waits for a
 * square root (Pal, Walker and Kahan, in Parlett's "The Symmetric Eigenvalue Problem", section 8.15).
 */
public final class RootFreeQr {
    /** A squared pivot below this is taken as zero, since its reciprocal would overflow. */
    private static final double VANISHED = Precision.TINY;

    private RootFreeQr() {}

    /**
     * Leaves the eigenvalues of an unreduced T of norm about 1 on its diagonal, in no order.
     *
     * @return whether the budget sufficed
     */
    public static boolean run(Context context, TridiagonalMatrix t, Budget budget) {
        int n = t.order();
        TridiagonalQr.orient(t, 0, n, null);
        double[] d = t.diagonal;
        double[] squares = new double[n];
        for (int k = 0; k < n; k++) {
            squares[k] = t.off[k] * t.off[k];
        }
        int stalled = 0;
        for (int to = n; to > 1; ) {
            int from = activeStart(d, squares, to, stalled);
            if (from == to - 1) {
                context.progress("QR iteration", 1 - (double) to * to / n / n);
                to = from;
                stalled = 0;
            } else if (budget.spend()) {
                stalled++;
                t.off[to - 2] = Math.sqrt(squares[to - 2]);
                sweep(d, squares, from, to, TridiagonalQr.wilkinsonShift(t, to));
            } else {
                return false;
            }
        }
        return true;
    }

    private static int activeStart(double[] d, double[] squares, int to, int stalled) {
        double relative = Precision.EPS * Precision.EPS / 4;
        double floor = stalled < TridiagonalQr.NORMWISE_AFTER ? Math.sqrt(VANISHED) : relative;
        for (int k = to - 2; k >= 0; k--) {
            if (squares[k] <= relative * Math.abs(d[k] * d[k + 1]) + floor) {
                squares[k] = 0;
                return k + 1;
            }
        }
        return 0;
    }

    /** The sine and the pivot are squared. A step waits for one division only, as the others run beside it. */
    private static void sweep(double[] d, double[] squares, int from, int to, double shift) {
        double sine = 0;
        double gamma = d[from] - shift;
        double pivot = gamma * gamma;
        double pivotBefore = 1;
        double radiusBefore = 1;
        for (int k = from; k < to - 1; k++) {
            double link = squares[k];
            double radius = pivot + link;
            if (k > from) {
                squares[k - 1] = sine * radius;
            }
            double gammaBefore = gamma;
            double mixed = pivot * (d[k + 1] - shift) - link * gammaBefore;
            gamma = mixed / radius;
            double next = pivot > VANISHED ? mixed / pivot * gamma : pivotBefore / radiusBefore * link;
            sine = link / radius;
            d[k] = gammaBefore + (d[k + 1] - gamma);
            pivotBefore = pivot;
            radiusBefore = radius;
            pivot = next;
        }
        squares[to - 2] = sine * pivot;
        d[to - 1] = shift + gamma;
    }
}
