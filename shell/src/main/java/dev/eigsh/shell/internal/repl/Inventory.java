package dev.eigsh.shell.internal.repl;

import dev.eigsh.Complex;
import dev.eigsh.Decomposition;
import dev.eigsh.Display;
import dev.eigsh.Matrix;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Closure;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of {@code :vars}: one line a name. It prints no object whose text could be long or slow to make. */
final class Inventory {
    private static final int LONGEST_TEXT = 50;

    private Inventory() {}

    static String of(Session session) {
        Map<String, String> rows = new TreeMap<>();
        session.variables().forEach((name, value) -> rows.put(name, describe(value)));
        session.functions().forEach(name -> rows.put(name, "function"));
        session.classes().forEach(name -> rows.put(name, "class"));
        if (rows.isEmpty()) {
            return "Nothing is defined yet.";
        }
        int width = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
        return rows.entrySet().stream()
                .map(row -> row.getKey() + " ".repeat(width + 2 - row.getKey().length()) + row.getValue())
                .collect(Collectors.joining("\n"));
    }

    private static String describe(@Nullable Object value) {
        if (value == null || value instanceof Number || value instanceof Complex || value instanceof Boolean) {
            return shortened(String.valueOf(value));
        }
        if (value instanceof CharSequence text) {
            return "'" + shortened(text.toString()).replace("\n", "\\n") + "'";
        }
        if (value instanceof Matrix matrix) {
            return Display.defaults().format(matrix).lines().findFirst().orElseThrow();
        }
        if (value instanceof SparseMatrix matrix) {
            return Display.defaults().format(matrix).lines().findFirst().orElseThrow();
        }
        if (value instanceof Decomposition result) {
            return value.getClass().getSimpleName() + " ("
                    + String.join(", ", result.parts().keySet()) + ")";
        }
        if (value instanceof Collection<?> items) {
            return count(items.size(), "item", "items");
        }
        if (value instanceof Map<?, ?> entries) {
            return count(entries.size(), "entry", "entries");
        }
        return value instanceof Closure ? "closure" : value.getClass().getSimpleName();
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }
}
