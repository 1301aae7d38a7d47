package dev.eigsh.dsl.spi;

import dev.eigsh.Matrix;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Optional;

/** A service through which another module makes the types of its library count as matrices and numbers. */
public interface Bridge {
    /** The {@code Matrix} or {@code Complex} for a value of that library. */
    Optional<Object> adopt(Object value);

    /** The {@code SparseMatrix} or other operator for a sparse matrix or an operator of that library. */
    Optional<LinearOperator> adoptOperator(Object value);

    /** The matrix as a type of that library. */
    Optional<Object> export(Matrix matrix, Class<?> type);

    Optional<Object> export(SparseMatrix matrix, Class<?> type);
}
