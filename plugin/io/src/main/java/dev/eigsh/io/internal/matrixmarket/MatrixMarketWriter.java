package dev.eigsh.io.internal.matrixmarket;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.sparse.SparseMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;

/** Writes one matrix, as coordinates if that is clearly shorter. */
final class MatrixMarketWriter {
    private static final int ENTRIES_PER_NONZERO_WHEN_SPARSE = 4;
    private static final int CHUNK_CHARACTERS = 1 << 16;

    private final Matrix matrix;
    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    MatrixMarketWriter(Matrix matrix, OutputStream out) {
        this.matrix = matrix;
        this.out = out;
    }

    void write() throws IOException {
        long nonzeros = countNonzeros();
        boolean sparse = nonzeros * ENTRIES_PER_NONZERO_WHEN_SPARSE < (long) matrix.rows() * matrix.cols();
        text.append(Banner.KEYWORD + " matrix ").append(sparse ? "coordinate" : "array");
        text.append(matrix.isComplex() ? " complex" : " real").append(" general\n");
        text.append(matrix.rows()).append(' ').append(matrix.cols());
        text.append(sparse ? " " + nonzeros : "").append('\n');
        for (int col = 0; col < matrix.cols(); col++) {
            for (int row = 0; row < matrix.rows(); row++) {
                Complex value = matrix.getComplex(row, col);
                if (!sparse) {
                    writeValue(value);
                } else if (!isPositiveZero(value)) {
                    text.append(row + 1).append(' ').append(col + 1).append(' ');
                    writeValue(value);
                }
            }
        }
        flush();
    }

    /** A symmetric matrix is written as its lower triangle. */
    static void write(SparseMatrix matrix, OutputStream out) throws IOException {
        boolean symmetric = matrix.rows() == matrix.cols() && matrix.equals(matrix.transpose());
        int[] rows = matrix.rowIndices();
        int[] cols = matrix.colIndices();
        Matrix values = matrix.values();
        MatrixMarketWriter writer = new MatrixMarketWriter(values, out);
        long count = IntStream.range(0, rows.length)
                .filter(k -> !symmetric || rows[k] >= cols[k])
                .count();
        writer.text.append(Banner.KEYWORD + " matrix coordinate ").append(matrix.isComplex() ? "complex" : "real");
        writer.text.append(symmetric ? " symmetric\n" : " general\n");
        writer.text
                .append(matrix.rows())
                .append(' ')
                .append(matrix.cols())
                .append(' ')
                .append(count)
                .append('\n');
        for (int k = 0; k < rows.length; k++) {
            if (!symmetric || rows[k] >= cols[k]) {
                writer.text.append(rows[k] + 1).append(' ').append(cols[k] + 1).append(' ');
                writer.writeValue(values.getComplex(k, 0));
            }
        }
        writer.flush();
    }

    private void writeValue(Complex value) throws IOException {
        text.append(value.re());
        if (matrix.isComplex()) {
            text.append(' ').append(value.im());
        }
        if (text.append('\n').length() > CHUNK_CHARACTERS) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(US_ASCII));
        text.setLength(0);
    }

    private long countNonzeros() {
        long count = 0;
        for (int col = 0; col < matrix.cols(); col++) {
            for (int row = 0; row < matrix.rows(); row++) {
                count += isPositiveZero(matrix.getComplex(row, col)) ? 0 : 1;
            }
        }
        return count;
    }

    /** A negative zero has to be written to come back. */
    private static boolean isPositiveZero(Complex value) {
        return (Double.doubleToRawLongBits(value.re()) | Double.doubleToRawLongBits(value.im())) == 0;
    }
}
