package dev.eigsh.io.internal.matrixmarket;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.SparseWriter;
import dev.eigsh.io.internal.WritableFormat;
import dev.eigsh.sparse.SparseMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The Matrix Market format, dense and sparse. */
public final class MatrixMarket implements WritableFormat, SparseWriter {
    @Override
    public String name() {
        return "Matrix Market";
    }

    @Override
    public String key() {
        return "mtx";
    }

    @Override
    public List<String> extensions() {
        return List.of(".mtx", ".mm");
    }

    @Override
    public boolean recognizes(Source source) {
        return Banner.opens(source.headText().stripLeading());
    }

    @Override
    public Loaded read(Source source) throws IOException {
        return new MatrixMarketReader(source).read();
    }

    @Override
    public void write(Matrix matrix, String name, OutputStream out) throws IOException {
        new MatrixMarketWriter(matrix, out).write();
    }

    @Override
    public void write(SparseMatrix matrix, String name, OutputStream out) throws IOException {
        MatrixMarketWriter.write(matrix, out);
    }
}
