package dev.eigsh.internal.kernel;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.storage.Block;

/** The matrix-vector products of both kernels: four columns at a time, through loops that each kernel supplies. */
public abstract class ColumnKernel implements Kernel {
    /** y += the four columns at {@code at}, weighted by w. */
    public abstract void addFour(int n, double[] y, int yAt, double[] a, int at, int stride, double[] w);

    /** The products of x with the four columns at {@code at}, over a whole number of vectors. */
    public abstract void dotFour(int n, double[] sums, double[] a, int at, int stride, double[] x, int xAt);

    /** {@link #addFour} and {@link #dotFour} in one pass, over a whole number of vectors. */
    public abstract void addAndDotFour(
            int n, double[] y, double[] sums, double[] a, int at, int stride, double[] w, double[] x, int row);

    /** How many interleaved partial sums make up a dot product. */
    public abstract int lanes();

    @Override
    public final void timesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt) {
        double[] w = new double[4];
        int j = 0;
        for (; j + 4 <= a.cols; j += 4) {
            for (int k = 0; k < 4; k++) {
                w[k] = alpha * x[xAt + j + k];
            }
            addFour(a.rows, y, yAt, a.re, a.at(0, j), a.stride, w);
        }
        for (; j < a.cols; j++) {
            addScaled(a.rows, y, yAt, alpha * x[xAt + j], a.re, a.at(0, j));
        }
    }

    @Override
    public final void transposeTimesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt) {
        double[] sums = new double[4 * lanes()];
        int whole = a.rows & -lanes();
        for (int j = 0; j < a.cols; ) {
            // A leftover column goes through the same loop four times over, with a stride of zero.
            int width = j + 4 <= a.cols ? 4 : 1;
            dotFour(whole, sums, a.re, a.at(0, j), width == 4 ? a.stride : 0, x, xAt);
            for (int k = 0; k < width; k++, j++) {
                double sum = sums[k];
                for (int i = whole; i < a.rows; i++) {
                    sum = fma(a.get(i, j), x[xAt + i], sum);
                }
                y[yAt + j] = fma(alpha, sum, y[yAt + j]);
            }
        }
    }

    @Override
    public final void symmetricTimesVector(double[] y, Block a, int from, int to, double mirror, double[] x) {
        double[] sums = new double[4 * lanes()];
        double[] w = new double[4];
        int j = from;
        for (; j + 4 <= to; j += 4) {
            int whole = (a.rows - j - 4) & -lanes();
            int row = a.rows - whole;
            System.arraycopy(x, j, w, 0, 4);
            addAndDotFour(whole, y, sums, a.re, a.at(row, j), a.stride, w, x, row);
            addLeftoverRows(y, sums, a, j, row, x);
            addCorner(y, sums, a, j, mirror, x);
        }
        for (; j < to; j++) {
            double sum = addColumn(y, a, j, x);
            y[j] += mirror * sum;
        }
    }

    /** {@link #addAndDotFour} for the rows between the four columns' corner and {@code end}. */
    private static void addLeftoverRows(double[] y, double[] sums, Block a, int j, int end, double[] x) {
        double[] data = a.re;
        int stride = a.stride;
        for (int i = j + 4, at = a.at(i, j); i != end; i++, at++) {
            double a0 = data[at];
            double a1 = data[at + stride];
            double a2 = data[at + 2 * stride];
            double a3 = data[at + 3 * stride];
            y[i] += fma(a0, x[j], a1 * x[j + 1]) + fma(a2, x[j + 2], a3 * x[j + 3]);
            sums[0] = fma(a0, x[i], sums[0]);
            sums[1] = fma(a1, x[i], sums[1]);
            sums[2] = fma(a2, x[i], sums[2]);
            sums[3] = fma(a3, x[i], sums[3]);
        }
    }

    /** The 4×4 triangle on the diagonal, written out because loops this short cost more than their arithmetic. */
    private static void addCorner(double[] y, double[] sums, Block a, int j, double mirror, double[] x) {
        double a10 = a.get(j + 1, j);
        double a20 = a.get(j + 2, j);
        double a30 = a.get(j + 3, j);
        double a21 = a.get(j + 2, j + 1);
        double a31 = a.get(j + 3, j + 1);
        double a32 = a.get(j + 3, j + 2);
        double x0 = x[j];
        double x1 = x[j + 1];
        double x2 = x[j + 2];
        double x3 = x[j + 3];
        y[j] += mirror * (sums[0] + (a.get(j, j) * x0 + a10 * x1 + (a20 * x2 + a30 * x3)));
        y[j + 1] += a10 * x0 + mirror * (sums[1] + (a.get(j + 1, j + 1) * x1 + a21 * x2 + a31 * x3));
        y[j + 2] += a20 * x0 + a21 * x1 + mirror * (sums[2] + (a.get(j + 2, j + 2) * x2 + a32 * x3));
        y[j + 3] += a30 * x0 + a31 * x1 + a32 * x2 + mirror * (sums[3] + a.get(j + 3, j + 3) * x3);
    }

    /** Adds column j to y, from the diagonal down, and returns its product with x. */
    private static double addColumn(double[] y, Block a, int j, double[] x) {
        double[] data = a.re;
        int column = a.at(0, j);
        double weight = x[j];
        double sum = data[column + j] * weight;
        for (int i = j + 1; i < a.rows; i++) {
            double entry = data[column + i];
            y[i] = fma(entry, weight, y[i]);
            sum = fma(entry, x[i], sum);
        }
        return sum;
    }
}
