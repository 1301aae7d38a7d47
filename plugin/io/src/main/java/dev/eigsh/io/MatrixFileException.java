package dev.eigsh.io;

import dev.eigsh.EigshException;

/** A matrix file could not be read or written. The message has the form {@code file:line:column: problem}. */
public final class MatrixFileException extends EigshException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final long line;
    private final long column;

    /** A problem with the file as a whole. */
    public MatrixFileException(String file, String problem) {
        this(file, 0, 0, problem);
    }

    /** A problem at a place in a text file; lines and columns count from 1. */
    public MatrixFileException(String file, long line, long column, String problem) {
        super(file + (line > 0 ? ":" + line + ":" + column : "") + ": " + problem);
        this.file = file;
        this.line = line;
        this.column = column;
    }

    /** The file's name, as it was given. */
    public String file() {
        return file;
    }

    /** The line of the problem, from 1; 0 if it has no place. */
    public long line() {
        return line;
    }

    /** The column of the problem, from 1; 0 if it has no place. */
    public long column() {
        return column;
    }
}
