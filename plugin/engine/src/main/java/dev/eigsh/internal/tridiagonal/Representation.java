package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A shifted tridiagonal held as L D Lᵀ, which defines its small eigenvalues to high relative accuracy. All that is done
 * with it goes through the differential qd transforms, which change each entry by a few rounding errors only.
 */
final class Representation {
    /** Added to each pivot. It changes none but zero, and keeps the next quotient finite. */
    private static final double NUDGE = 0x1p-700;

    private final int n;
    private final double[] d;
    private final double[] ld;
    private final double[] lld;

    private Representation(double[] d, double[] ld) {
        this.n = d.length;
        this.d = d;
        this.ld = ld;
        this.lld = new double[n];
        for (int k = 0; k < n; k++) {
            lld[k] = ld[k] / d[k] * ld[k];
        }
    }

    /** T - σI if that is positive definite. Random rounding errors part eigenvalues that agree to every digit. */
    static @Nullable Representation definite(TridiagonalMatrix t, double shift) {
        int n = t.order();
        double[] d = new double[n];
        for (int k = 0; k < n; k++) {
            d[k] = (t.diagonal[k] - shift) - (k == 0 ? 0 : t.off[k - 1] / d[k - 1] * t.off[k - 1]);
            if (!(d[k] > 0)) {
                return null;
            }
        }
        SplittableRandom random = new SplittableRandom(n);
        double size = Precision.EPS * Math.min(4, n / 8.0);
        double[] ld = t.off.clone();
        for (int k = 0; k < n; k++) {
            d[k] += d[k] * size * random.nextDouble(-1, 1);
            ld[k] += ld[k] * size * random.nextDouble(-1, 1);
        }
        return new Representation(d, ld);
    }

    /** L D Lᵀ - τI, by the stationary transform. */
    Representation shifted(double shift) {
        double[] pivots = new double[n];
        double carried = -shift;
        for (int k = 0; k < n; k++) {
            pivots[k] = (d[k] + carried) + NUDGE;
            carried = carried / pivots[k] * lld[k] - shift;
        }
        return new Representation(pivots, ld);
    }

    /** The largest pivot, each weighted as the given vectors use it. Large ones put relative accuracy in doubt. */
    double growth(double[] envelope) {
        double growth = 0;
        for (int k = 0; k < n; k++) {
            growth = Math.max(growth, Math.abs(d[k]) * envelope[k]);
        }
        return growth;
    }

    int[] countBelow(double[] shifts) {
        int[] counts = new int[shifts.length];
        double[] carried = new double[shifts.length];
        double[] pivots = new double[shifts.length];
        for (int i = 0; i < shifts.length; i++) {
            carried[i] = -shifts[i];
        }
        for (int k = 0; k < n; k++) {
            advance(pivots, carried, shifts, d[k], lld[k]);
            Bisection.countNegative(pivots, counts);
        }
        return counts;
    }

    private static void advance(double[] pivots, double[] carried, double[] shifts, double pivot, double weight) {
        for (int i = 0; i < shifts.length; i++) {
            double next = (pivot + carried[i]) + NUDGE;
            pivots[i] = next;
            carried[i] = carried[i] / next * weight - shifts[i];
        }
    }

    /**
     * The unit eigenvector of an accurate eigenvalue, in O(n). Factorizations from the top and from the bottom meet at
     * the row where their twisted pivot is least, and the vector spreads from there by multiplications alone.
     */
    void eigenvector(double value, Block target) {
        double[] down = new double[n];
        double[] up = new double[n];
        double[] twist = new double[n];
        double above = -value;
        double below = d[n - 1] - value;
        for (int k = 0, m = n - 1; k < n; k++, m--) {
            twist[k] += above;
            twist[m] += below;
            double pivot = (d[k] + above) + NUDGE;
            down[k] = ld[k] / pivot;
            above = above / pivot * lld[k] - value;
            if (m > 0) {
                double rising = (lld[m - 1] + below) + NUDGE;
                up[m - 1] = ld[m - 1] / rising;
                below = below / rising * d[m - 1] - value;
            }
        }
        int best = 0;
        for (int k = 1; k < n; k++) {
            best = Math.abs(twist[k] + value) < Math.abs(twist[best] + value) ? k : best;
        }
        double[] x = twist;
        x[best] = 1;
        for (int k = best - 1; k >= 0; k--) {
            x[k] = -down[k] * x[k + 1];
        }
        for (int k = best; k < n - 1; k++) {
            x[k + 1] = -up[k] * x[k];
        }
        double factor = 1 / Math.sqrt(Entrywise.dot(x, x, 0, n));
        for (int k = 0; k < n; k++) {
            target.set(k, 0, x[k] * factor);
        }
    }
}
