package dev.eigsh.io.internal;

import dev.eigsh.Matrix;
import java.io.IOException;
import java.io.OutputStream;

/** A format that can be written too, so that it reads back bit for bit. */
public interface WritableFormat extends MatrixFormat {
    /** {@code name} is that of the variable, for a format that has variables. */
    void write(Matrix matrix, String name, OutputStream out) throws IOException;
}
