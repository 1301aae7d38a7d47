package dev.eigsh;

import org.jspecify.annotations.Nullable;

/** An iteration reached its limit. What it had found by then is in {@link #partial()}. */
public final class ConvergenceException extends EigshException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Decomposition partial;

    /** Takes one sentence that names the cause and the way out, for a failure that leaves no partial result. */
    public ConvergenceException(String message) {
        this(message, null);
    }

    ConvergenceException(String message, @Nullable Decomposition partial) {
        super(message);
        this.partial = partial;
    }

    /**
     * The state at which the iteration stopped, as the method's own result type. From {@code eig} and
     * {@code eigvals} it is an {@link Eigen} with estimates of the values and no vectors. It is null if the
     * iteration was only a step toward a matrix or a number, and after serialization.
     */
    public @Nullable Decomposition partial() {
        return partial;
    }
}
