package dev.eigsh.shell.internal.repl;

/** A command cannot do what was asked; the message tells the user why. */
final class CommandException extends RuntimeException {
    CommandException(String message) {
        super(message);
    }

    CommandException(String message, Throwable cause) {
        super(message, cause);
    }
}
