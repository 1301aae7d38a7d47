package dev.eigsh.internal.ordering;

import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.SparseArithmetic;
import java.util.Arrays;

/** Powers of two for the rows and the columns of a sparse matrix, after which a pivot can be judged by its size. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Evening(double[] rows, double[] cols) {
    /** Each round halves the exponents that are off, and a double has eleven bits of exponent. */
    private static final int MOST_ROUNDS = 11;

    /**
     * Brings the largest entry of each row and column near 1 (Ruiz, report RAL-TR-2001-034). A symmetric matrix gets the
     * same factors on both sides.
     */
    public static Evening of(Compressed a) {
        double[] rows = new double[a.rows];
        double[] cols = new double[a.cols];
        Arrays.fill(rows, 1);
        Arrays.fill(cols, 1);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] inRow = new double[a.rows];
            double[] inCol = new double[a.cols];
            for (int i = 0; i < a.rows; i++) {
                for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                    int j = a.index[k];
                    double size = a.values.size(k, 0) * rows[i] * cols[j];
                    if (size > inRow[i]) {
                        inRow[i] = size;
                    }
                    if (size > inCol[j]) {
                        inCol[j] = size;
                    }
                }
            }
            if (divideByRoots(rows, inRow) + divideByRoots(cols, inCol) == 0) {
                break;
            }
        }
        return new Evening(rows, cols);
    }

    /** Brings the diagonal near 1, which for a definite matrix is all but the best (van der Sluis, Numer. Math. 14, 1969). */
    public static Evening byDiagonal(Compressed a) {
        double[] scales = new double[a.rows];
        Arrays.fill(scales, 1);
        divideByRoots(scales, Arithmetic.abs(a.diagonal(0)).re);
        return new Evening(scales, scales);
    }

    /** Returns how many scales have changed. */
    private static int divideByRoots(double[] scales, double[] sizes) {
        int changed = 0;
        for (int i = 0; i < scales.length; i++) {
            int half = Precision.exponent(sizes[i]) / 2;
            if (half != 0) {
                scales[i] = Math.scalb(scales[i], -half);
                changed++;
            }
        }
        return changed;
    }

    public Compressed applyTo(Compressed a) {
        return SparseArithmetic.scaled(rows, a, cols);
    }
}
