package dev.eigsh.internal.array;

import dev.eigsh.internal.storage.Block;
import java.util.function.DoubleBinaryOperator;

/**
 * Means and deviations of columns, by the corrected two-pass algorithm (Chan, Golub and LeVeque, The American Statistician
 * 37(3), 1983). A large mean costs no digits, a constant column has no deviation at all, and no square overflows.
 */
public final class Moments {
    private Moments() {}

    /** One row. */
    public static Block means(Block a) {
        Block means = a.like(1, a.cols);
        for (int j = 0; j < a.cols; j++) {
            Block column = a.col(j);
            means.set(0, j, mean(column.real()), a.isComplex() ? mean(column.imag()) : 0);
        }
        return means;
    }

    private static double mean(Block x) {
        double rough = sum(x, 0) / x.rows;
        double mean = rough + sum(x, rough) / x.rows;
        if (Double.isFinite(mean) || !Double.isFinite(Norms.largest(x))) {
            return Double.isFinite(mean) ? mean : rough;
        }
        Block scaled = x.copy();
        int exponent = Entrywise.scaleToUnit(scaled);
        return Math.scalb(mean(scaled), exponent);
    }

    /** Of a real column less a shift, in four partial sums, since one alone waits for each addition. */
    static double sum(Block x, double shift) {
        double[] data = x.re;
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int i = x.offset;
        int end = i + x.rows;
        for (; i < end - 3; i += 4) {
            s0 += data[i] - shift;
            s1 += data[i + 1] - shift;
            s2 += data[i + 2] - shift;
            s3 += data[i + 3] - shift;
        }
        for (; i < end; i++) {
            s0 += data[i] - shift;
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** One row, with the divisor n - 1. */
    public static Block variances(Block a) {
        return spreads(a, (variance, exponent) -> Math.scalb(variance, 2 * (int) exponent));
    }

    public static Block deviations(Block a) {
        return spreads(a, (variance, exponent) -> Math.scalb(Math.sqrt(variance), (int) exponent));
    }

    private static Block spreads(Block a, DoubleBinaryOperator unscaled) {
        Block result = Block.zeros(1, a.cols);
        Block work = a.like(a.rows, 1);
        for (int j = 0; j < a.cols; j++) {
            work.copyFrom(a.col(j));
            int exponent = centre(work);
            result.set(0, j, unscaled.applyAsDouble(Entrywise.dot(work, work).re() / (a.rows - 1), exponent));
        }
        return result;
    }

    /** Takes the mean out of a column. If its squares would not be safe, it is left divided by 2 to the returned power. */
    public static int centre(Block column) {
        double largest = Norms.largest(column);
        int exponent = Double.isFinite(largest) && Math.abs(Precision.exponent(largest)) > 200
                ? Entrywise.scaleToUnit(column)
                : 0;
        centrePlane(column.real());
        if (column.isComplex()) {
            centrePlane(column.imag());
        }
        return exponent;
    }

    /** The two parts of the mean are subtracted in turn, because their sum would be rounded. */
    private static void centrePlane(Block x) {
        double rough = sum(x, 0) / x.rows;
        double rest = sum(x, rough) / x.rows;
        for (int i = x.offset; i < x.offset + x.rows; i++) {
            x.re[i] = (x.re[i] - rough) - rest;
        }
    }
}
