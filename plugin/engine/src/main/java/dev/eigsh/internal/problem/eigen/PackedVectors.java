package dev.eigsh.internal.problem.eigen;

import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * Eigenvectors as the solvers leave them. While the block is real and a value is not, the two columns of a conjugate
 * pair hold the real and the imaginary part of the first one's vector, whose value has the positive imaginary part.
 */
public record PackedVectors(Block values, Block columns) {
    /** Whether value j is one of a conjugate pair that shares two real columns. */
    public boolean isPacked(int j) {
        return !columns.isComplex() && values.getIm(j, 0) != 0;
    }

    /** Whether two values are the members of one packed pair. */
    boolean arePartners(int i, int j) {
        return isPacked(i) && j == (values.getIm(i, 0) > 0 ? i + 1 : i - 1);
    }

    /** A copy of the vector of value j. */
    public Block vector(int j) {
        Block vector = Block.zeros(columns.rows, 1, isPacked(j) ? Field.COMPLEX : columns.field());
        copyVector(j, vector);
        return vector;
    }

    void copyVector(int j, Block target) {
        if (!isPacked(j)) {
            target.copyFrom(columns.col(j));
            return;
        }
        boolean first = values.getIm(j, 0) > 0;
        target.real().copyFrom(columns.col(first ? j : j - 1));
        target.imag().copyFrom(columns.col(first ? j + 1 : j));
        if (!first) {
            target.conjugate();
        }
    }
}
