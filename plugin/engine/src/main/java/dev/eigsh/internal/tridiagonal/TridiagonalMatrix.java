package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/** A real symmetric tridiagonal matrix. {@code off[k]} links rows k and k + 1, and the last one is zero. */
public final class TridiagonalMatrix {
    public final double[] diagonal;
    public final double[] off;

    public TridiagonalMatrix(int n) {
        this(new double[n], new double[n]);
    }

    private TridiagonalMatrix(double[] diagonal, double[] off) {
        this.diagonal = diagonal;
        this.off = off;
    }

    public int order() {
        return diagonal.length;
    }

    /** A copy of the rows and columns from {@code from} up to {@code to}. */
    public TridiagonalMatrix part(int from, int to) {
        TridiagonalMatrix part =
                new TridiagonalMatrix(Arrays.copyOfRange(diagonal, from, to), Arrays.copyOfRange(off, from, to));
        if (to > from) {
            part.off[to - from - 1] = 0;
        }
        return part;
    }

    /** Whether {@code off[k]} may be dropped with no harm even to small eigenvalues, in a matrix of norm about 1. */
    public boolean isNegligible(int k) {
        double limit = Precision.EPS * Precision.EPS / 4 * Math.abs(diagonal[k] * diagonal[k + 1]);
        return off[k] * off[k] <= limit + Precision.TINY;
    }

    /** Where the unreduced block that starts at {@code from} ends. Writes an exact zero there. */
    public int blockEnd(int from) {
        int last = from;
        while (last + 1 < order() && !isNegligible(last)) {
            last++;
        }
        off[last] = 0;
        return last + 1;
    }

    /** The largest absolute row sum, which bounds every eigenvalue. */
    public double norm() {
        double norm = 0;
        for (int k = 0; k < order(); k++) {
            norm = Math.max(norm, Math.abs(diagonal[k]) + Math.abs(off[k]) + (k > 0 ? Math.abs(off[k - 1]) : 0));
        }
        return norm;
    }

    /** For each shift, the number of eigenvalues below it: that of negative pivots in T - σI. */
    public int[] countBelow(double... shifts) {
        int[] counts = new int[shifts.length];
        double[] pivots = new double[shifts.length];
        Arrays.fill(pivots, 1);
        for (int k = 0; k < order(); k++) {
            // A zero pivot makes the next one infinite, which counts rightly unless it divides zero.
            double square = k == 0 ? 0 : Math.max(off[k - 1] * off[k - 1], Double.MIN_NORMAL);
            advance(pivots, shifts, diagonal[k] + 0.0, square);
            Bisection.countNegative(pivots, counts);
        }
        return counts;
    }

    private static void advance(double[] pivots, double[] shifts, double entry, double square) {
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = (entry - shifts[i]) - square / pivots[i];
        }
    }

    /** ‖T x - λ x‖. */
    double residual(double value, Block x) {
        double square = 0;
        for (int k = 0; k < order(); k++) {
            double entry = (diagonal[k] - value) * x.get(k, 0)
                    + (k > 0 ? off[k - 1] * x.get(k - 1, 0) : 0)
                    + (k + 1 < order() ? off[k] * x.get(k + 1, 0) : 0);
            square += entry * entry;
        }
        return Math.sqrt(square);
    }

    /** Scales the norm into [1, 2), and returns the exponent that undoes it. */
    public int scaleToUnit() {
        int exponent = Precision.exponent(norm());
        Entrywise.scaleByPowerOfTwo(Block.column(diagonal), -exponent);
        Entrywise.scaleByPowerOfTwo(Block.column(off), -exponent);
        return exponent;
    }

    public Block toBlock() {
        Block t = Block.zeros(order(), order());
        for (int k = 0; k < order(); k++) {
            t.set(k, k, diagonal[k]);
            if (k > 0) {
                t.set(k, k - 1, off[k - 1]);
                t.set(k - 1, k, off[k - 1]);
            }
        }
        return t;
    }
}
