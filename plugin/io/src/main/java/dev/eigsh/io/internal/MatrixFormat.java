package dev.eigsh.io.internal;

import dev.eigsh.Matrix;
import java.io.IOException;
import java.io.OutputStream;

/** One file format. */
public interface MatrixFormat {
    /** The name that users know it by. */
    String name();

    /** The usual extension, in lower case and with its dot. */
    String extension();

    /** Whether the first bytes are this format's. Consumes nothing. */
    boolean recognizes(Source source);

    Matrix read(Source source) throws IOException;

    void write(Matrix matrix, OutputStream out) throws IOException;
}
