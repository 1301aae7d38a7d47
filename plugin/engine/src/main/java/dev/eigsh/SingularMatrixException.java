package dev.eigsh;

/** A system has no unique solution, or an elimination broke down on a zero pivot. */
public final class SingularMatrixException extends EigshException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public SingularMatrixException(String message) {
        super(message);
    }
}
