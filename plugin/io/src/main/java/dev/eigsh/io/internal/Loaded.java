package dev.eigsh.io.internal;

import dev.eigsh.Matrix;
import dev.eigsh.sparse.SparseMatrix;

/** What a file holds, in the storage in which it was read. */
public sealed interface Loaded {

    Matrix dense();

    SparseMatrix sparse();

    /** All entries. */
    record Dense(Matrix dense) implements Loaded {
        @Override
        public SparseMatrix sparse() {
            return SparseMatrix.of(dense);
        }
    }

    /** The nonzero entries. */
    record Sparse(SparseMatrix sparse) implements Loaded {
        @Override
        public Matrix dense() {
            return sparse.dense();
        }
    }
}
