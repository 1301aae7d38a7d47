package dev.eigsh.shell.internal.cli;

/** The arguments are wrong, or a file that they name cannot be read. */
final class BadInputException extends RuntimeException {
    BadInputException(String message) {
        super(message);
    }

    BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
