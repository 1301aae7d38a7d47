package dev.eigsh.dsl.internal.value;

import dev.eigsh.sparse.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** Makes sparse matrices and operators of what a script has. */
public final class SparseMatrices {

    private SparseMatrices() {}

    /** A sparse matrix as it is, and anything else that counts as a matrix without its zeros. */
    public static SparseMatrix operand(@Nullable Object value) {
        if (value instanceof SparseMatrix sparse) {
            return sparse;
        }
        return Bridges.adoptOperator(value)
                .filter(SparseMatrix.class::isInstance)
                .map(SparseMatrix.class::cast)
                .orElseGet(() -> SparseMatrix.of(Matrices.operandOrNumber(value)));
    }
}
