package dev.eigsh.internal.balance;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/** A change of units R A C, where R and C are diagonal and hold 2 to these powers. It is exact, but for underflow. */
@SuppressWarnings("ArrayRecordComponent")
public record Scaling(int[] rows, int[] cols) {
    public static Scaling none(int rows, int cols) {
        return new Scaling(new int[rows], new int[cols]);
    }

    /** The exponent of the product of R's condition number and C's. It is 0 if nothing changes but the norm. */
    public int spread() {
        return spread(rows) + spread(cols);
    }

    static int spread(int[] exponents) {
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int exponent : exponents) {
            least = Math.min(least, exponent);
            most = Math.max(most, exponent);
        }
        return exponents.length == 0 ? 0 : most - least;
    }

    /** The exponent of the largest entry of R A C, which need not be a double; 0 if A is zero. */
    public int exponentOf(Block a) {
        int largest = Integer.MIN_VALUE;
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                double size = Math.max(Math.abs(a.get(i, j)), Math.abs(a.getIm(i, j)));
                largest = size == 0 ? largest : Math.max(largest, Precision.exponent(size) + rows[i] + cols[j]);
            }
        }
        return largest == Integer.MIN_VALUE ? 0 : largest;
    }

    /** R A C divided by 2 to the given power, as a new block. */
    public Block applyTo(Block a, int exponent) {
        if (spread() == 0 && a.rows > 0 && a.cols > 0) {
            return Entrywise.timesPowerOfTwo(a, rows[0] + cols[0] - exponent);
        }
        Block scaled = a.like(a.rows, a.cols);
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                int power = rows[i] + cols[j] - exponent;
                scaled.set(i, j, times(a.get(i, j), power), a.isComplex() ? times(a.getIm(i, j), power) : 0);
            }
        }
        return scaled;
    }

    /** R A C with its largest entry in [1, 2), as a new block. */
    public Block toUnit(Block a) {
        return applyTo(a, exponentOf(a));
    }

    private static double times(double entry, int power) {
        return Math.abs(power) < 1000 ? entry * Precision.powerOfTwo(power) : Math.scalb(entry, power);
    }

    public static int[] negated(int[] exponents) {
        return Arrays.stream(exponents).map(exponent -> -exponent).toArray();
    }

    /** Multiplies the rows of X by 2 to the given powers, and each column by what brings its largest entry near 1. */
    public static Scaling ofVectors(int[] rows, Block x) {
        Scaling ofOne = new Scaling(rows, new int[1]);
        int[] cols = new int[x.cols];
        Arrays.setAll(cols, j -> -ofOne.exponentOf(x.col(j)));
        return new Scaling(rows, cols);
    }

    /** The directions of X's columns after its rows are multiplied by 2 to the given powers. Nothing overflows. */
    public static Block directions(int[] rows, Block x) {
        return ofVectors(rows, x).applyTo(x, 0);
    }
}
