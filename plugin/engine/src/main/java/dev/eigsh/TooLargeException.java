package dev.eigsh;

/** The work cannot fit in the heap, and was refused before it started. */
public final class TooLargeException extends EigshException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public TooLargeException(String message) {
        super(message);
    }
}
