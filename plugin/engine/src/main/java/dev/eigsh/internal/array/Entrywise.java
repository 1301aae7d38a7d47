package dev.eigsh.internal.array;

import dev.eigsh.Complex;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.function.UnaryOperator;

/** Operations that touch each entry of a block once, in place. */
public final class Entrywise {
    private Entrywise() {}

    public static void scale(Block a, double factor) {
        double[] x = a.re;
        for (int j = 0; j < a.runs(); j++) {
            for (int i = a.at(0, j), end = i + a.runLength(); i < end; i++) {
                x[i] *= factor;
            }
        }
        if (a.isComplex()) {
            scale(a.imag(), factor);
        }
    }

    public static void scale(Block a, Complex factor) {
        if (factor.im() == 0) {
            scale(a, factor.re());
            return;
        }
        double[] im = a.im();
        for (int j = 0; j < a.runs(); j++) {
            for (int i = a.at(0, j), end = i + a.runLength(); i < end; i++) {
                double real = a.re[i];
                a.re[i] = real * factor.re() - im[i] * factor.im();
                im[i] = real * factor.im() + im[i] * factor.re();
            }
        }
    }

    /** Divides each entry, which is exact in more cases than multiplying by the reciprocal, and cannot overflow. */
    public static void divide(Block a, Complex divisor) {
        if (divisor.im() == 0 || !a.isComplex()) {
            divide(a, divisor.re());
            return;
        }
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                a.set(i, j, a.entry(i, j).div(divisor));
            }
        }
    }

    private static void divide(Block a, double divisor) {
        double[] x = a.re;
        for (int j = 0; j < a.runs(); j++) {
            for (int i = a.at(0, j), end = i + a.runLength(); i < end; i++) {
                x[i] /= divisor;
            }
        }
        if (a.isComplex()) {
            divide(a.imag(), divisor);
        }
    }

    /** Multiplies by 2 to the power {@code exponent}, which need not be a double itself. */
    public static void scaleByPowerOfTwo(Block a, int exponent) {
        int rest = exponent;
        while (rest != 0) {
            int step = Math.max(-1000, Math.min(1000, rest));
            scale(a, Precision.powerOfTwo(step));
            rest -= step;
        }
    }

    /** As {@link #scaleByPowerOfTwo}, on a copy. */
    public static Block timesPowerOfTwo(Block a, int exponent) {
        Block copy = a.copy();
        scaleByPowerOfTwo(copy, exponent);
        return copy;
    }

    /** Scales the largest entry into [1, 2), and returns the exponent that undoes it. */
    public static int scaleToUnit(Block a) {
        int exponent = Precision.exponent(Norms.largest(a));
        scaleByPowerOfTwo(a, -exponent);
        return exponent;
    }

    /** As {@link #scaleToUnit}, but down no further than it must, since a graded matrix would lose its least entries. */
    public static int scaleIfExtreme(Block a) {
        int removed = Precision.excess(Precision.exponent(Norms.largest(a)));
        scaleByPowerOfTwo(a, -removed);
        return removed;
    }

    /** A function of each entry, as a new complex block. */
    public static Block map(Block a, UnaryOperator<Complex> function) {
        Block result = Block.zeros(a.rows, a.cols, Field.COMPLEX);
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                result.set(i, j, function.apply(a.entry(i, j)));
            }
        }
        return result;
    }

    public static void clearNegativeZeros(Block a) {
        double[] x = a.re;
        for (int j = 0; j < a.runs(); j++) {
            for (int i = a.at(0, j), end = i + a.runLength(); i < end; i++) {
                x[i] += 0.0;
            }
        }
        if (a.isComplex()) {
            clearNegativeZeros(a.imag());
        }
    }

    /** y += factor · x. */
    public static void add(Block y, double factor, Block x) {
        for (int j = 0; j < y.cols; j++) {
            int to = y.at(0, j);
            int from = x.at(0, j);
            for (int i = 0; i < y.rows; i++) {
                y.re[to + i] += factor * x.re[from + i];
            }
        }
        if (x.isComplex()) {
            add(y.imag(), factor, x.imag());
        }
    }

    /** y += factor · x. */
    public static void add(Block y, Complex factor, Block x) {
        if (factor.im() == 0 || !x.isComplex()) {
            add(y, factor.re(), x);
            if (factor.im() != 0) {
                add(y.imag(), factor.im(), x);
            }
            return;
        }
        double[] yIm = y.im();
        double[] xIm = x.im();
        for (int j = 0; j < y.cols; j++) {
            for (int i = 0, to = y.at(0, j), from = x.at(0, j); i < y.rows; i++) {
                double re = x.re[from + i];
                double im = xIm[from + i];
                y.re[to + i] = y.re[to + i] + factor.re() * re - factor.im() * im;
                yIm[to + i] = yIm[to + i] + factor.re() * im + factor.im() * re;
            }
        }
    }

    /** The sum of conj(x) · y over all entries. */
    public static Complex dot(Block x, Block y) {
        double re = realDot(x, y);
        double im = y.isComplex() ? realDot(x, y.imag()) : 0;
        if (x.isComplex()) {
            re += y.isComplex() ? realDot(x.imag(), y.imag()) : 0;
            im -= realDot(x.imag(), y);
        }
        return new Complex(re, im);
    }

    /** Over a range of two arrays. */
    public static double dot(double[] x, double[] y, int from, int to) {
        return dot(to - from, x, from, y, from);
    }

    /** In four partial sums, since one alone waits for each addition. */
    private static double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < n - 3; i += 4) {
            s0 += x[xAt + i] * y[yAt + i];
            s1 += x[xAt + i + 1] * y[yAt + i + 1];
            s2 += x[xAt + i + 2] * y[yAt + i + 2];
            s3 += x[xAt + i + 3] * y[yAt + i + 3];
        }
        for (; i < n; i++) {
            s0 += x[xAt + i] * y[yAt + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    private static double realDot(Block x, Block y) {
        double sum = 0;
        for (int j = 0; j < x.cols; j++) {
            sum += dot(x.rows, x.re, x.at(0, j), y.re, y.at(0, j));
        }
        return sum;
    }

    /** The number of magnitude 1 in the direction of z; 1 for zero. */
    public static Complex phase(Complex z) {
        if (z.im() == 0) {
            return Complex.of(z.re() < 0 ? -1 : 1);
        }
        Complex scaled = z.times(Precision.unitScale(Math.max(Math.abs(z.re()), Math.abs(z.im()))));
        return scaled.div(scaled.abs());
    }

    public static long countNonzero(Block a) {
        long count = 0;
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                count += a.isZero(i, j) ? 0 : 1;
            }
        }
        return count;
    }

    /** The first row in which a column is largest. */
    public static int largestRow(Block column) {
        int best = 0;
        double largest = column.rows == 0 ? 0 : column.size(0, 0);
        for (int i = 1; i < column.rows; i++) {
            double size = column.size(i, 0);
            if (size > largest) {
                largest = size;
                best = i;
            }
        }
        return best;
    }
}
