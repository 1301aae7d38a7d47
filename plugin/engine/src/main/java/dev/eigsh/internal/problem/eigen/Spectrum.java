package dev.eigsh.internal.problem.eigen;

import dev.eigsh.internal.storage.Block;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Eigenvalues in a column, with their vectors.
 *
 * @param vectors null if only values were wanted, or if the iteration did not converge. Before {@link Presentation},
 *     they may be {@link PackedVectors packed}.
 */
public record Spectrum(Block values, @Nullable Block vectors, String method, boolean converged, Details details) {
    public Spectrum(Block values, @Nullable Block vectors, String method, boolean converged) {
        this(values, vectors, method, converged, Details.NONE);
    }

    /** From a method that cannot fail, or has not. */
    public Spectrum(Block values, @Nullable Block vectors, String method) {
        this(values, vectors, method, /* converged= */ true);
    }

    /** The vectors, for a caller that has asked for them and has seen the iteration converge. */
    public Block requireVectors() {
        return Objects.requireNonNull(vectors);
    }

    /** Whether each value is accurate beside its own size, and not only beside the norm. */
    public boolean isGraded() {
        return method.contains(GradedEigen.PREFIX);
    }

    public Spectrum withVectors(@Nullable Block others) {
        return new Spectrum(values, others, method, converged, details);
    }

    public Spectrum withDetails(Details others) {
        return new Spectrum(values, vectors, method, converged, others);
    }
}
