package dev.eigsh;

/** The thread was interrupted, in which case its flag stays set, or the {@link Observer} asked to stop. */
public final class CancelledException extends EigshException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public CancelledException(String message) {
        super(message);
    }
}
