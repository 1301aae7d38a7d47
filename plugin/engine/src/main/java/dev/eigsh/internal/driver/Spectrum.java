package dev.eigsh.internal.driver;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Entrywise;

/**
 * Eigenvalues in a column, with their vectors.
 *
 * @param vectors has no columns if only values were wanted, or if the iteration did not converge. While it is real and
 *     a value is not, the two columns of a conjugate pair hold the real and imaginary part of the first one's vector.
 */
public record Spectrum(Block values, Block vectors, String method, boolean converged, Details details) {
    Spectrum(Block values, Block vectors, String method, boolean converged) {
        this(values, vectors, method, converged, Details.NONE);
    }

    Spectrum withVectors(Block others) {
        return new Spectrum(values, others, method, converged, details);
    }

    Spectrum withDetails(Details others) {
        return new Spectrum(values, vectors, method, converged, others);
    }

    static Spectrum valuesOnly(Block values, int order, String method, boolean converged) {
        return new Spectrum(values, Block.zeros(order, 0), method, converged);
    }

    /** Whether value j is one of a conjugate pair that shares two real columns. */
    boolean isPacked(int j) {
        return !vectors.isComplex() && values.getIm(j, 0) != 0;
    }

    /** Whether two values are the members of one packed pair. */
    boolean arePartners(int i, int j) {
        return isPacked(i) && j == (values.getIm(i, 0) > 0 ? i + 1 : i - 1);
    }

    /** A copy of the vector of value j. */
    Block vector(int j) {
        Block vector = Block.zeros(vectors.rows, 1, vectors.isComplex() || isPacked(j));
        copyVector(j, vector);
        return vector;
    }

    void copyVector(int j, Block target) {
        if (!isPacked(j)) {
            target.copyFrom(vectors.col(j));
            return;
        }
        boolean first = values.getIm(j, 0) > 0;
        target.real().copyFrom(vectors.col(first ? j : j - 1));
        target.imag().copyFrom(vectors.col(first ? j + 1 : j));
        if (!first) {
            Entrywise.conjugate(target);
        }
    }
}
