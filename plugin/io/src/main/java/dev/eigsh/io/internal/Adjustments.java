package dev.eigsh.io.internal;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.sparse.SparseMatrix;
import java.util.stream.IntStream;

/** The options that apply to a matrix in any format, once it has been read. */
public final class Adjustments {

    private Adjustments() {}

    public static Loaded apply(MatrixFormat format, Source source, Loaded read) {
        Loaded chosen = format.choosesColumns() ? read : columns(read, source);
        return source.options().mirror()
                ? Mirroring.of(chosen, source, "leave out mirror:, or keep one triangle")
                : chosen;
    }

    public static Loaded columns(Loaded read, Source source) {
        if (source.options().labelColumn().isPresent()) {
            throw new MatrixFileException(
                    source.name(),
                    "labels: names a column of a table, but this file holds a matrix of numbers; leave it out");
        }
        if (!Columns.areChosen(source.options())) {
            return read;
        }
        if (read instanceof Loaded.Dense) {
            Matrix a = read.dense();
            return new Loaded.Dense(
                    a.select(IntStream.range(0, a.rows()).toArray(), Columns.chosen(source, a.colLabels(), a.cols())));
        }
        SparseMatrix a = read.sparse();
        return new Loaded.Sparse(
                a.select(IntStream.range(0, a.rows()).toArray(), Columns.chosen(source, a.colLabels(), a.cols())));
    }
}
