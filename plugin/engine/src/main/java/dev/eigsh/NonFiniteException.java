package dev.eigsh;

/** A matrix holds a NaN or an infinity, or a result lies beyond the range of a double. */
public final class NonFiniteException extends EigshException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public NonFiniteException(String message) {
        super(message);
    }
}
