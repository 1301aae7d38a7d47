package dev.eigsh.internal.kernel;

import static dev.eigsh.internal.kernel.Hardware.fma;

/** The matrix-vector products of both kernels: four columns at a time, through loops that each kernel supplies. */
abstract class ColumnKernel implements Kernel {
    /** y += the four columns at {@code at}, weighted by w. */
    abstract void addFour(int n, double[] y, int yAt, double[] a, int at, int stride, double[] w);

    /** The products of x with the four columns at {@code at}, over a whole number of vectors. */
    abstract void dotFour(int n, double[] sums, double[] a, int at, int stride, double[] x, int xAt);

    /** {@link #addFour} and {@link #dotFour} in one pass, over a whole number of vectors. */
    abstract void addAndDotFour(
            int n, double[] y, double[] sums, double[] a, int at, int stride, double[] w, double[] x, int row);

    /** How many interleaved partial sums make up a dot product. */
    abstract int lanes();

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
            for (int k = 0; k < 4; k++) {
                double sum = addNearDiagonal(y, a, j + k, row, x) + sums[k];
                y[j + k] += mirror * sum;
            }
        }
        for (; j < to; j++) {
            double sum = addNearDiagonal(y, a, j, a.rows, x);
            y[j] += mirror * sum;
        }
    }

    /** Adds the top of column j to y, and returns its product with x. */
    private static double addNearDiagonal(double[] y, Block a, int j, int end, double[] x) {
        double[] data = a.re;
        int column = a.at(0, j);
        double weight = x[j];
        double sum = data[column + j] * weight;
        for (int i = j + 1; i < end; i++) {
            double entry = data[column + i];
            y[i] = fma(entry, weight, y[i]);
            sum = fma(entry, x[i], sum);
        }
        return sum;
    }
}
