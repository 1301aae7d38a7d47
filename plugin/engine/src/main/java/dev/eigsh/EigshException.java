package dev.eigsh;

import org.jspecify.annotations.Nullable;

/** The base of every error that eigsh raises. The message is one sentence with the cause and the way out. */
public class EigshException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes one sentence that names the cause and the way out. */
    public EigshException(String message) {
        super(message);
    }

    /** Takes that sentence and the failure behind it. */
    public EigshException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
