package dev.eigsh.io.internal.matrixmarket;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.MatrixFormat;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.io.OutputStream;

/** The Matrix Market format, dense and sparse. */
public final class MatrixMarket implements MatrixFormat {
    @Override
    public String name() {
        return "Matrix Market";
    }

    @Override
    public String extension() {
        return ".mtx";
    }

    @Override
    public boolean recognizes(Source source) {
        return Banner.opens(source.headText().stripLeading());
    }

    @Override
    public Matrix read(Source source) throws IOException {
        return new MatrixMarketReader(source).read();
    }

    @Override
    public void write(Matrix matrix, OutputStream out) throws IOException {
        new MatrixMarketWriter(matrix, out).write();
    }
}
