package dev.eigsh.io.internal;

import dev.eigsh.sparse.SparseMatrix;
import java.io.IOException;
import java.io.OutputStream;

/** A format that holds a sparse matrix by its nonzero entries alone. */
public interface SparseWriter extends MatrixFormat {

    /** {@code name} is that of the variable, for a format that has variables. */
    void write(SparseMatrix matrix, String name, OutputStream out) throws IOException;
}
