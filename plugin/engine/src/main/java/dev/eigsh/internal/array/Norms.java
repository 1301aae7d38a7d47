package dev.eigsh.internal.array;

import dev.eigsh.internal.storage.Block;

/** Norms that neither overflow nor underflow on the way. A NaN entry gives NaN. */
public final class Norms {
    private Norms() {}

    public static double frobenius(Block a) {
        double square = sumOfSquares(a, 1);
        if (Precision.isSafeSquare(square)) {
            return Math.sqrt(square);
        }
        double unit = Precision.unitScale(largest(a));
        return Math.sqrt(sumOfSquares(a, unit)) / unit;
    }

    /** The largest magnitude of a real or imaginary part. */
    public static double largest(Block a) {
        // Without their signs, doubles are ordered as their bits, with NaN last.
        long largest = 0;
        double[] x = a.re;
        for (int j = 0; j < a.runs(); j++) {
            for (int i = a.at(0, j), end = i + a.runLength(); i < end; i++) {
                long bits = Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE;
                if (bits > largest) {
                    largest = bits;
                }
            }
        }
        double real = Double.longBitsToDouble(largest);
        return a.isComplex() ? Math.max(real, largest(a.imag())) : real;
    }

    /** The largest column sum of magnitudes. */
    public static double one(Block a) {
        double largest = 0;
        for (int j = 0; j < a.cols; j++) {
            double sum = 0;
            for (int i = 0; i < a.rows; i++) {
                sum += a.abs(i, j);
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /** The largest row sum of magnitudes. */
    public static double infinity(Block a) {
        double[] sums = new double[a.rows];
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                sums[i] += a.abs(i, j);
            }
        }
        return largest(Block.column(sums));
    }

    private static double sumOfSquares(Block a, double unit) {
        double[] x = a.re;
        double even = 0;
        double odd = 0;
        for (int j = 0; j < a.cols; j++) {
            int i = a.at(0, j);
            int end = i + a.rows;
            for (; i < end - 1; i += 2) {
                double first = x[i] * unit;
                double second = x[i + 1] * unit;
                even += first * first;
                odd += second * second;
            }
            if (i < end) {
                double last = x[i] * unit;
                even += last * last;
            }
        }
        return even + odd + (a.isComplex() ? sumOfSquares(a.imag(), unit) : 0);
    }
}
