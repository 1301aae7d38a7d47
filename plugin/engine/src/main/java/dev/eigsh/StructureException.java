package dev.eigsh;

/** A matrix lacks a property that the operation needs, such as being real, symmetric or definite. */
public final class StructureException extends EigshException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public StructureException(String message) {
        super(message);
    }
}
