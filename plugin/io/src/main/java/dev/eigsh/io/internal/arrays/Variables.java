package dev.eigsh.io.internal.arrays;

import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the variables of a file as they pass by: the one that {@code name:} asks for, or else the only matrix.
 * Of two with one name the later counts, as after {@code save -append}.
 */
public final class Variables {
    private static final int MOST_VARIABLES = 100_000;
    private static final int MOST_LISTED = 20;
    private static final int SHOWN_CHARACTERS = 64;

    private final Source source;
    private final String file;
    private final @Nullable String wanted;
    private final Map<String, String> matrices = new LinkedHashMap<>();
    private final Map<String, String> others = new LinkedHashMap<>();
    private int seen;
    private @Nullable Loaded chosen;

    public Variables(Source source) {
        this.source = source;
        this.file = source.name();
        this.wanted = source.options().name().orElse(null);
    }

    public Source source() {
        return source;
    }

    /** Reads the entries of one variable. */
    public interface Entries {
        Loaded read() throws IOException;
    }

    /** Notes a matrix, and reads it only if it may be the one to return. */
    public void matrix(String name, long rows, long cols, Entries entries) throws IOException {
        forget(name);
        matrices.put(name, rows + "x" + cols);
        if (wanted == null ? matrices.size() == 1 : wanted.equals(name)) {
            chosen = entries.read();
        }
    }

    /** Notes a variable that is no matrix; {@code kind} completes "it is ...". */
    public void other(String name, String kind) {
        forget(name);
        others.put(name, kind);
    }

    public Loaded chosen() {
        if (chosen != null && (wanted == null ? matrices.size() == 1 : matrices.containsKey(wanted))) {
            return chosen;
        }
        if (matrices.isEmpty()) {
            throw error("the file holds " + (others.isEmpty() ? "no variables" : "no matrix, only " + list(others))
                    + "; save a numeric array of two dimensions as a variable of its own");
        }
        String problem = wanted == null
                ? "the file holds several matrices"
                : others.containsKey(wanted)
                        ? "'" + printable(wanted) + "' is " + others.get(wanted) + ", not a matrix"
                        : "there is no variable '" + printable(wanted) + "'";
        throw error(problem + "; choose with name: from " + list(matrices));
    }

    /** The kind of an array that has too many dimensions. */
    public static String arrayOf(long[] shape) {
        return "a " + shape.length + "-dimensional array of size "
                + printable(Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining("x")));
    }

    /** Text from a file, shortened and safe to show on a terminal. */
    public static String printable(String text) {
        String start = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
        return start.replaceAll("\\p{C}", "?");
    }

    private void forget(String name) {
        if (++seen > MOST_VARIABLES) {
            throw error("the file holds more than " + MOST_VARIABLES + " variables; save the matrix by itself");
        }
        others.remove(name);
        if (matrices.remove(name) != null && wanted == null) {
            chosen = null;
        }
    }

    private static String list(Map<String, String> variables) {
        String listed = variables.entrySet().stream()
                .limit(MOST_LISTED)
                .map(variable -> printable(variable.getKey()) + " (" + variable.getValue() + ")")
                .collect(Collectors.joining(", "));
        return variables.size() > MOST_LISTED ? listed + " and " + (variables.size() - MOST_LISTED) + " more" : listed;
    }

    private MatrixFileException error(String problem) {
        return new MatrixFileException(file, problem);
    }
}
