package dev.eigsh.io.internal.table;

import dev.eigsh.io.internal.MatrixFormat;
import dev.eigsh.io.internal.Source;
import java.util.List;

/** A list of entries. Nothing in such a file tells it from a table, so only the option {@code format} selects it. */
interface ListFormat extends MatrixFormat {

    @Override
    default List<String> extensions() {
        return List.of();
    }

    @Override
    default boolean recognizes(Source source) {
        return false;
    }

    @Override
    default boolean choosesColumns() {
        return true;
    }
}
