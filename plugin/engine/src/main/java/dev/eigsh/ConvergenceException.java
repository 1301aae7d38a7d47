package dev.eigsh;

import org.jspecify.annotations.Nullable;

/** An iteration reached its limit. What it had found by then is in {@link #partial()}. */
public final class ConvergenceException extends EigshException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Decomposition partial;

    ConvergenceException(String message, Decomposition partial) {
        super(message);
        this.partial = partial;
    }

    /**
     * The state at which the iteration stopped, as the method's own result type. From {@code eig} and
     * {@code eigvals} it is an {@link Eigen} with estimates of the values and no vectors. Serialization drops it.
     */
    public @Nullable Decomposition partial() {
        return partial;
    }
}
