package dev.eigsh.io.internal.numpy;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.Sink;
import dev.eigsh.io.internal.arrays.SparseEntries;
import java.io.IOException;
import java.util.List;

/** Assembles the matrix that {@code scipy.sparse.save_npz} spreads over several arrays. */
final class SparseNpz {
    private final NpzArchive archive;
    private final BinaryInput in;

    SparseNpz(NpzArchive archive) {
        this.archive = archive;
        this.in = archive.input();
    }

    static boolean recognizes(NpzArchive archive) throws IOException {
        return archive.names().containsAll(List.of("format", "shape", "data"));
    }

    Loaded read(Source source) throws IOException {
        String layout = archive.inspect("format", NpyArray::word);
        if (!List.of("csr", "csc", "coo", "dia").contains(layout)) {
            throw in.error("SciPy's sparse layout '" + Failures.printable(layout)
                    + "' cannot be read; save the matrix again after tocsr()");
        }
        Matrix shape = integers("shape");
        if (shape.rows() != 2 || !(shape.get(0) >= 0 && shape.get(1) >= 0)) {
            throw in.error("the sparse array is not a matrix; reshape it to two dimensions and save it again");
        }
        Matrix values = archive.matrix("data");
        Sink matrix = Sink.of(source, (long) shape.get(0), (long) shape.get(1), values.isComplex(), in::error);
        SparseEntries entries = new SparseEntries(in, matrix);
        switch (layout) {
            case "coo" -> addCoordinates(entries, column("data", values));
            case "dia" -> addDiagonals(entries, values, matrix);
            default ->
                entries.addCompressed(
                        layout.equals("csc"), integers("indptr"), integers("indices"), column("data", values));
        }
        return matrix.finish();
    }

    private void addCoordinates(SparseEntries entries, Matrix values) throws IOException {
        Matrix rows = oneForEachRow("row", values);
        Matrix cols = oneForEachRow("col", values);
        for (int k = 0; k < values.rows(); k++) {
            entries.add(rows.get(k, 0), cols.get(k, 0), values.getComplex(k, 0));
        }
    }

    /** Each row of values is a diagonal, aligned by column and padded where it lies outside the matrix. */
    private void addDiagonals(SparseEntries entries, Matrix values, Sink matrix) throws IOException {
        Matrix offsets = oneForEachRow("offsets", values);
        for (int k = 0; k < values.rows(); k++) {
            for (int col = 0; col < Math.min(values.cols(), matrix.cols); col++) {
                double row = col - offsets.get(k, 0);
                if (row >= 0 && row < matrix.rows) {
                    entries.add(row, col, values.getComplex(k, col));
                }
            }
        }
    }

    private Matrix oneForEachRow(String name, Matrix values) throws IOException {
        Matrix indices = integers(name);
        if (indices.rows() != values.rows()) {
            throw in.damaged("the arrays '" + name + "' and 'data' differ in length");
        }
        return indices;
    }

    private Matrix integers(String name) throws IOException {
        Matrix array = column(name, archive.matrix(name));
        if (array.isComplex()) {
            throw in.damaged("the array '" + name + "' is complex");
        }
        return array;
    }

    private Matrix column(String name, Matrix array) {
        if (array.cols() != 1) {
            throw in.damaged("the array '" + name + "' has more than one dimension");
        }
        return array;
    }
}
