package dev.eigsh;

/** An option is unknown, out of range, or meaningless beside another. */
public final class InvalidOptionException extends EigshException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public InvalidOptionException(String message) {
        super(message);
    }
}
