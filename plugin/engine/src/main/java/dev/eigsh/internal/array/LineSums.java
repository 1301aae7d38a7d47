package dev.eigsh.internal.array;

import dev.eigsh.internal.storage.Block;

/**
 * The sums of |re| + |im| along the rows and the columns of a matrix: one pass that tells whether it is well scaled. Only
 * their ratios mean anything.
 */
@SuppressWarnings("ArrayRecordComponent")
public record LineSums(double[] rows, double[] cols) {
    /** Units that span no more than 2⁸, for rows and columns together, can cost little more than two digits. */
    public static final int EVEN = 8;

    /** For a matrix whose largest real or imaginary part has the given size. */
    public static LineSums of(Block a, double largest) {
        LineSums sums = new LineSums(new double[a.rows], new double[a.cols]);
        sums.add(a, largest);
        return sums;
    }

    /** Adds another matrix of the same shape, with the same weight whatever its size is. */
    public void add(Block a, double largest) {
        // Not to 1 but far above, so that the least entry of the widest range still counts.
        double unit = Precision.powerOfTwo(Math.min(1023, 900 - Precision.exponent(largest)));
        double rest = Math.scalb(1.0, Math.max(0, 900 - Precision.exponent(largest) - 1023));
        addPlane(a.real(), unit, rest);
        if (a.isComplex()) {
            addPlane(a.imag(), unit, rest);
        }
    }

    private void addPlane(Block a, double unit, double rest) {
        double[] data = a.re;
        for (int j = 0; j < a.cols; j++) {
            double sum = 0;
            for (int i = 0, at = a.at(0, j); i < a.rows; i++) {
                double size = Math.abs(data[at + i]) * unit * rest;
                rows[i] += size;
                sum += size;
            }
            cols[j] += sum;
        }
    }

    /** Whether the units are too close to matter. Lines of zeros do not count. */
    public boolean isEven() {
        return spread(rows) + spread(cols) <= EVEN;
    }

    /** The binary orders of magnitude between the largest of some sizes and the smallest that is not zero. */
    public static int spread(double[] sizes) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (double size : sizes) {
            largest = Math.max(largest, size);
            smallest = size > 0 ? Math.min(smallest, size) : smallest;
        }
        return largest == 0 ? 0 : Precision.exponent(largest) - Precision.exponent(smallest);
    }
}
