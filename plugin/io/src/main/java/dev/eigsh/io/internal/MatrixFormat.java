package dev.eigsh.io.internal;

import java.io.IOException;
import java.util.List;

/** One file format. */
public interface MatrixFormat {
    /** The name that users know it by. */
    String name();

    /** The value of the option {@code format} that selects it. Its extensions do so too. */
    String key();

    /** The extensions, the usual one first, in lower case and with their dots. */
    List<String> extensions();

    /** Whether the first bytes are this format's. Consumes nothing. */
    boolean recognizes(Source source);

    /** Whether it applies the option {@code columns} itself, since the others need not be numbers. */
    default boolean choosesColumns() {
        return false;
    }

    /** A file that stores a sparse matrix gives one if the source wants that. */
    Loaded read(Source source) throws IOException;
}
