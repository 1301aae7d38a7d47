package dev.eigsh.io.internal.arrays;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Entries by position, in arrays that grow as a file is read. */
public final class EntryList {

    private int[] rows = new int[16];
    private int[] cols = new int[16];
    private double[] re = new double[16];

    /** Empty for as long as all entries are real. */
    private double[] im = {};

    private int count;

    public void add(int row, int col, double real, double imaginary) {
        if (count == rows.length) {
            resize((int) Math.min(Integer.MAX_VALUE, count * 3L / 2 + 16));
        }
        if (imaginary != 0 && im.length == 0) {
            im = new double[rows.length];
        }
        rows[count] = row;
        cols[count] = col;
        re[count] = real;
        if (im.length > 0) {
            im[count] = imaginary;
        }
        count++;
    }

    private void resize(int length) {
        rows = Arrays.copyOf(rows, length);
        cols = Arrays.copyOf(cols, length);
        re = Arrays.copyOf(re, length);
        im = im.length == 0 ? im : Arrays.copyOf(im, length);
    }

    /** Whether a position off the diagonal of a matrix of order n is listed together with its mirror image. */
    public boolean hasMirroredPositions(int n) {
        if (IntStream.range(0, count).allMatch(k -> rows[k] >= cols[k])
                || IntStream.range(0, count).allMatch(k -> rows[k] <= cols[k])) {
            return false;
        }
        long[] above = IntStream.range(0, count)
                .filter(k -> rows[k] < cols[k])
                .mapToLong(k -> (long) rows[k] * n + cols[k])
                .sorted()
                .toArray();
        return IntStream.range(0, count)
                .anyMatch(k -> rows[k] > cols[k] && Arrays.binarySearch(above, (long) cols[k] * n + rows[k]) >= 0);
    }

    public void mirror(UnaryOperator<Complex> image) {
        for (int k = 0, listed = count; k < listed; k++) {
            if (rows[k] != cols[k]) {
                Complex mirrored = image.apply(new Complex(re[k], im.length == 0 ? 0 : im[k]));
                add(cols[k], rows[k], mirrored.re(), mirrored.im());
            }
        }
    }

    /** Moves row and column i to {@code places[i]}. */
    public void renumber(int[] places) {
        for (int k = 0; k < count; k++) {
            rows[k] = places[rows[k]];
            cols[k] = places[cols[k]];
        }
    }

    /** Entries at one position are summed. */
    public SparseMatrix toSparse(int rowCount, int colCount, boolean complex) {
        resize(count);
        return complex || im.length > 0
                ? SparseMatrix.of(
                        rowCount, colCount, rows, cols, Matrix.ofColumnMajor(count, 1, re, Arrays.copyOf(im, count)))
                : SparseMatrix.of(rowCount, colCount, rows, cols, re);
    }
}
