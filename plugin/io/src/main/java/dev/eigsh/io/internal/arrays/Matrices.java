package dev.eigsh.io.internal.arrays;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.TooLargeException;
import dev.eigsh.io.MatrixFileException;
import java.util.function.Function;

/** Makes and fills the matrix that a header declares. */
public final class Matrices {
    private Matrices() {}

    /** Zeros of this size, or the {@code error} that says why they do not fit. */
    public static Matrix zeros(long rows, long cols, boolean complex, Function<String, MatrixFileException> error) {
        if (Math.max(rows, cols) > Integer.MAX_VALUE) {
            throw error.apply("a " + rows + "x" + cols + " matrix is too large for any heap; save a part of it");
        }
        try {
            Matrix zeros = Matrix.zeros((int) rows, (int) cols);
            if (complex && (rows == 0 || cols == 0)) {
                return Matrix.of(zeros, zeros);
            }
            if (complex) {
                zeros.set(0, 0, Complex.ZERO); // adds the imaginary plane without a copy
            }
            return zeros;
        } catch (TooLargeException e) {
            throw error.apply(String.valueOf(e.getMessage()));
        }
    }

    /** Sets an entry, and leaves a real matrix real. */
    public static void set(Matrix matrix, int row, int col, double re, double im) {
        if (matrix.isComplex()) {
            matrix.set(row, col, new Complex(re, im));
        } else {
            matrix.set(row, col, re);
        }
    }
}
