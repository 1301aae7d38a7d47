package dev.eigsh.io.internal.matlab;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.arrays.LittleEndian;
import dev.eigsh.sparse.SparseMatrix;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Writes a MAT file with one sparse variable, in compressed columns. The MAT File Library would first build a hash table. */
final class SparseArrays {

    private static final int HEADER_TEXT_BYTES = 116;

    private SparseArrays() {}

    static void write(SparseMatrix matrix, String name, OutputStream stream) throws IOException {
        DenseArrays.requireName(name);
        SparseMatrix columns = matrix.transpose();
        int[] starts = new int[matrix.cols() + 1];
        for (int col : columns.rowIndices()) {
            starts[col + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        // MATLAB wants room for one entry even in a matrix of zeros.
        int room = Math.max(1, matrix.nnz());
        List<Matrix> planes = matrix.isComplex()
                ? List.of(columns.values().real(), columns.values().imag())
                : List.of(columns.values());
        long length = 2 * element(8)
                + element(name.length())
                + element(4L * room)
                + element(4L * starts.length)
                + planes.size() * element(8L * room);
        if (length > DenseArrays.LONGEST_VARIABLE) {
            throw new IOException("MAT v7 allows a variable 2 GB; save this matrix as .npz");
        }
        OutputStream out = new BufferedOutputStream(stream);
        out.write(
                String.format(Locale.ROOT, "%-" + HEADER_TEXT_BYTES + "s\0\0\0\0\0\0\0\0\0\1IM", "MATLAB 5.0 MAT-file")
                        .getBytes(StandardCharsets.US_ASCII));
        LittleEndian.write(new int[] {Tag.MATRIX, (int) length}, out);
        write(
                Tag.UINT32,
                new int[] {MatVariable.SPARSE | (matrix.isComplex() ? MatVariable.COMPLEX_FLAG : 0), room},
                out);
        write(Tag.INT32, new int[] {matrix.rows(), matrix.cols()}, out);
        LittleEndian.write(new int[] {Tag.INT8, name.length()}, out);
        out.write(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), (int) element(name.length()) - Tag.BYTES));
        write(Tag.INT32, Arrays.copyOf(columns.colIndices(), room), out);
        write(Tag.INT32, starts, out);
        for (Matrix plane : planes) {
            LittleEndian.write(new int[] {Tag.DOUBLE, 8 * room}, out);
            LittleEndian.write(Arrays.copyOf(plane.toColumnMajor(), room), out);
        }
        out.flush();
    }

    /** The length of an element with its tag, padded to eight bytes. */
    private static long element(long bytes) {
        return Tag.BYTES + ((bytes + 7) & -8);
    }

    private static void write(int type, int[] numbers, OutputStream out) throws IOException {
        LittleEndian.write(new int[] {type, 4 * numbers.length}, out);
        LittleEndian.write(numbers, out);
        out.write(new byte[4 * (numbers.length & 1)]);
    }
}
