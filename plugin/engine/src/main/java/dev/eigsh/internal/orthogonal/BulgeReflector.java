package dev.eigsh.internal.orthogonal;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.storage.Block;

/** The reflectors of order three that chase bulges, kept as the five numbers that {@link Waves} describes. */
public final class BulgeReflector {
    public static final int SIZE = Waves.Kind.REFLECTORS.coefficients;

    private BulgeReflector() {}

    /** Writes the reflector that takes (x, y, z) to (beta, 0, 0) at {@code k[at]}, and returns beta. */
    public static double make(double x, double y, double z, double[] k, int at) {
        if (y == 0 && z == 0) {
            for (int i = 0; i < SIZE; i++) {
                k[at + i] = 0;
            }
            return x;
        }
        double square = x * x + (y * y + z * z);
        if (Precision.isSafeSquare(square)) {
            return write(x, y, z, square, k, at);
        }
        double unit = Precision.unitScale(Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))));
        double a = x * unit;
        double b = y * unit;
        double c = z * unit;
        return write(a, b, c, a * a + (b * b + c * c), k, at) / unit;
    }

    private static double write(double x, double y, double z, double square, double[] k, int at) {
        double beta = -Math.copySign(Math.sqrt(square), x);
        double head = x - beta;
        k[at] = y / head;
        k[at + 1] = z / head;
        k[at + 2] = head / beta;
        k[at + 3] = y / beta;
        k[at + 4] = z / beta;
        return beta;
    }

    /**
     * Writes the reflectors that take a basis [X; -I] of one or two columns to triangular form, the second of which starts
     * one row lower. The basis has four rows, with zeros below -I, and is used up.
     */
    public static void makeForBasis(Block basis, int columns, double[] k) {
        make(basis.get(0, 0), basis.get(1, 0), basis.get(2, 0), k, 0);
        if (columns == 2) {
            applyToRows(basis, 0, 1, 2, k, 0);
            make(basis.get(1, 1), basis.get(2, 1), basis.get(3, 1), k, SIZE);
        }
    }

    /** Reflects two or three rows from {@code row} on, in the columns from {@code from} up to {@code to}. */
    public static void applyToRows(int order, Block a, int row, int from, int to, double[] k, int at) {
        if (order == 3) {
            applyToRows(a, row, from, to, k, at);
        } else {
            applyToPairs(to - from, a.re, a.at(row, from), a.stride, 1, k, at);
        }
    }

    /** The same for columns. */
    public static void applyToCols(Kernel kernel, int order, Block a, int col, int from, int to, double[] k, int at) {
        if (order == 3) {
            kernel.reflect(to - from, a.re, a.at(from, col), a.stride, k, at);
        } else {
            applyToPairs(to - from, a.re, a.at(from, col), 1, a.stride, k, at);
        }
    }

    /** Reflects three rows from {@code row} on, in the columns from {@code from} up to {@code to}. */
    private static void applyToRows(Block a, int row, int from, int to, double[] k, int at) {
        double v1 = k[at];
        double v2 = k[at + 1];
        double t0 = k[at + 2];
        double t1 = k[at + 3];
        double t2 = k[at + 4];
        double[] data = a.re;
        int stride = a.stride;
        for (int i = a.at(row, from), end = a.at(row, to); i < end; i += stride) {
            double x = data[i];
            double y = data[i + 1];
            double z = data[i + 2];
            double sum = fma(y, v1, fma(z, v2, x));
            data[i] = fma(sum, t0, x);
            data[i + 1] = fma(sum, t1, y);
            data[i + 2] = fma(sum, t2, z);
        }
    }

    /** Applies a reflector made with z = 0 to n pairs, {@code step} apart, whose members are {@code gap} apart. */
    private static void applyToPairs(int n, double[] data, int first, int step, int gap, double[] k, int at) {
        for (int done = 0, i = first; done < n; done++, i += step) {
            double sum = fma(data[i + gap], k[at], data[i]);
            data[i] = fma(sum, k[at + 2], data[i]);
            data[i + gap] = fma(sum, k[at + 3], data[i + gap]);
        }
    }
}
