package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import java.util.Arrays;

/**
 * Eigenvalues by counting negative pivots (Givens, 1954; Barth, Martin and Wilkinson, Numer. Math. 9, 1967). Many
 * intervals are halved together, so that the divisions of a count run in vectors and do not wait for each other.
 */
public final class Bisection {

    /** Intervals halved together: enough to fill vectors, and few enough to leave tasks for every thread. */
    private static final int STRIP = 128;

    /** An interval of size 1 reaches the smallest double in 1075. */
    private static final int MOST_HALVINGS = 1200;

    /** A matrix that can tell, for many shifts at once, how many eigenvalues lie below each. */
    interface Counter {
        int[] countBelow(double[] shifts);
    }

    private Bisection() {}

    /** The eigenvalues of T with the indices from {@code from} up to {@code to}, in ascending order. */
    public static double[] values(Context context, TridiagonalMatrix t, int from, int to) {
        if (t.order() == 1) {
            return Arrays.copyOfRange(t.diagonal, from, to);
        }
        return values(context, t, from, to, Precision.EPS * Precision.EPS * t.norm());
    }

    /** All of them, each refined to its own last digit however small it is. */
    public static double[] toOwnPrecision(Context context, TridiagonalMatrix t) {
        return values(context, t, 0, t.order(), Precision.TINY);
    }

    private static double[] values(Context context, TridiagonalMatrix t, int from, int to, double floor) {
        double[] values = new double[to - from];
        double[] radii = new double[to - from];
        Arrays.fill(radii, t.norm() * 1.0625);
        refine(context, t::countBelow, from, values, radii, floor);
        return values;
    }

    /**
     * Brings estimates of consecutive eigenvalues to full relative precision, or to within {@code floor}.
     *
     * @param radii how far off each may be; one that is too small is widened
     */
    static void refine(Context context, Counter matrix, int firstIndex, double[] values, double[] radii, double floor) {
        Strips.forEach(context, values.length, STRIP, (from, to) -> {
            double[] low = bound(matrix, firstIndex, values, radii, from, to, -1);
            double[] high = bound(matrix, firstIndex, values, radii, from, to, 1);
            double[] middle = new double[to - from];
            for (int step = 0; step < MOST_HALVINGS && halve(low, high, middle, floor); step++) {
                context.checkpoint();
                int[] counts = matrix.countBelow(middle);
                for (int i = 0; i < middle.length; i++) {
                    (counts[i] > firstIndex + from + i ? high : low)[i] = middle[i];
                }
            }
            for (int i = 0; i < middle.length; i++) {
                values[from + i] = low[i] <= 0 && high[i] >= 0 ? 0 : low[i];
            }
        });
        Arrays.sort(values);
    }

    private static double[] bound(
            Counter matrix, int firstIndex, double[] values, double[] radii, int from, int to, int side) {
        double[] bounds = new double[to - from];
        Arrays.setAll(bounds, i -> values[from + i] + side * (radii[from + i] + Double.MIN_NORMAL));
        boolean widened = true;
        for (int step = 0; widened && step < MOST_HALVINGS; step++) {
            int[] counts = matrix.countBelow(bounds);
            widened = false;
            for (int i = 0; i < bounds.length; i++) {
                if ((counts[i] > firstIndex + from + i) != (side > 0)) {
                    bounds[i] += 3 * (bounds[i] - values[from + i]);
                    widened = true;
                }
            }
        }
        return bounds;
    }

    /** Finds the midpoints, and whether any interval is still too wide. */
    private static boolean halve(double[] low, double[] high, double[] middle, double floor) {
        boolean wide = false;
        for (int i = 0; i < middle.length; i++) {
            middle[i] = (low[i] + high[i]) / 2;
            wide |= middle[i] > low[i] && middle[i] < high[i] && high[i] - low[i] > floor;
        }
        return wide;
    }

    /** Adds 1 to the count of each negative pivot. */
    static void countNegative(double[] pivots, int[] counts) {
        for (int i = 0; i < pivots.length; i++) {
            counts[i] += (int) (Double.doubleToRawLongBits(pivots[i]) >>> 63);
        }
    }
}
