package dev.eigsh.io.internal.arrays;

import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the variables of a file as they pass by: the one that {@code name:} asks for, or else the only
 * one of the highest {@link Standing}.
 * Of two with one name the later counts, as after {@code save -append}.
 */
public final class Variables {
    private static final int MOST_VARIABLES = 100_000;
    private static final int MOST_LISTED = 20;

    /** How likely a variable is to be the one that is meant, the least first. */
    private enum Standing {
        NUMBER_IN_A_STRUCT,
        NUMBER,
        MATRIX_IN_A_STRUCT,
        /** The field in which the SuiteSparse collection has its matrix. */
        PROBLEM,
        MATRIX;

        static Standing of(String name, long rows, long cols) {
            boolean inStruct = name.contains(".");
            if (Math.max(rows, cols) <= 1) {
                return inStruct ? NUMBER_IN_A_STRUCT : NUMBER;
            }
            return name.equals("Problem.A") ? PROBLEM : inStruct ? MATRIX_IN_A_STRUCT : MATRIX;
        }
    }

    private final Map<String, Standing> standings = new HashMap<>();
    private String chosenName = "";
    private Standing highest = Standing.NUMBER_IN_A_STRUCT;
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
        this.wanted = source.variable().orElse(null);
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
        Standing standing = Standing.of(name, rows, cols);
        standings.put(name, standing);
        if (wanted == null ? chosen == null || standing.compareTo(highest) > 0 : wanted.equals(name)) {
            chosen = entries.read();
            chosenName = name;
            highest = standing;
        }
    }

    /** Notes a variable that is no matrix; {@code kind} completes "it is ...". */
    public void other(String name, String kind) {
        forget(name);
        others.put(name, kind);
    }

    public Loaded chosen() {
        if (chosen != null
                && (wanted != null
                        || standings.values().stream()
                                        .filter(other -> other.compareTo(highest) >= 0)
                                        .count()
                                == 1)) {
            return chosen;
        }
        if (matrices.isEmpty()) {
            throw error("the file holds " + (others.isEmpty() ? "no variables" : "no matrix, only " + list(others))
                    + "; save a numeric array of two dimensions as a variable of its own");
        }
        String problem = wanted == null
                ? "the file holds several matrices"
                : others.containsKey(wanted)
                        ? "'" + Failures.printable(wanted) + "' is " + others.get(wanted) + ", not a matrix"
                        : "there is no variable '" + Failures.printable(wanted) + "'";
        throw error(problem + "; choose with name: from " + list(matrices));
    }

    /** The kind of an array that has too many dimensions. */
    public static String arrayOf(long[] shape) {
        return "a " + shape.length + "-dimensional array of size "
                + Failures.printable(
                        Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining("x")));
    }

    private void forget(String name) {
        if (++seen > MOST_VARIABLES) {
            throw error("the file holds more than " + MOST_VARIABLES + " variables; save the matrix by itself");
        }
        others.remove(name);
        matrices.remove(name);
        if (standings.remove(name) != null && name.equals(chosenName)) {
            chosen = null;
        }
    }

    private static String list(Map<String, String> variables) {
        String listed = variables.entrySet().stream()
                .limit(MOST_LISTED)
                .map(variable -> Failures.printable(variable.getKey()) + " (" + variable.getValue() + ")")
                .collect(Collectors.joining(", "));
        return variables.size() > MOST_LISTED ? listed + " and " + (variables.size() - MOST_LISTED) + " more" : listed;
    }

    private MatrixFileException error(String problem) {
        return new MatrixFileException(file, problem);
    }
}
