package dev.eigsh.shell.internal.cli;

/** The exit statuses. */
final class Status {
    static final int SUCCESS = 0;

    /** A script or a computation failed. */
    static final int FAILURE = 1;

    /** The usage was wrong, or the input could not be read. */
    static final int BAD_INPUT = 2;

    private Status() {}
}
