package dev.eigsh.io.internal;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.arrays.EntryList;
import dev.eigsh.sparse.SparseMatrix;
import java.util.List;
import java.util.function.IntFunction;

/** Makes a symmetric matrix of one that has each entry on at least one side of its diagonal. */
public final class Mirroring {

    private Mirroring() {}

    /** The advice is for entries that are on both sides and differ. */
    public static Loaded of(Loaded given, Source source, String advice) {
        SparseMatrix a = given.sparse();
        if (a.rows() != a.cols()) {
            throw new MatrixFileException(
                    source.name(),
                    "mirror: needs a square matrix, but this one is " + a.rows() + "x" + a.cols()
                            + "; a triangle must have its diagonal");
        }
        int[] rows = a.rowIndices();
        int[] cols = a.colIndices();
        Matrix values = a.values();
        EntryList images = new EntryList();
        for (int k = 0; k < rows.length; k++) {
            Complex entry = values.getComplex(k, 0);
            Complex image = a.getComplex(cols[k], rows[k]);
            if (image.equals(Complex.ZERO)) {
                images.add(cols[k], rows[k], entry.re(), entry.im());
            } else if (!image.equals(entry)) {
                List<String> names = a.rowLabels().isEmpty() ? a.colLabels() : a.rowLabels();
                IntFunction<String> name = i -> names.isEmpty() ? "" + i : Failures.printable(names.get(i));
                throw new MatrixFileException(
                        source.name(),
                        "the entries [%1$s, %2$s] and [%2$s, %1$s] are both given, and differ; %3$s"
                                .formatted(name.apply(rows[k]), name.apply(cols[k]), advice));
            }
        }
        return new Loaded.Sparse(a.plus(images.toSparse(a.rows(), a.cols(), a.isComplex())));
    }
}
