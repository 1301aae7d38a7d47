package dev.eigsh;

/** A size or an index does not fit the operation. */
public final class ShapeException extends EigshException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public ShapeException(String message) {
        super(message);
    }
}
