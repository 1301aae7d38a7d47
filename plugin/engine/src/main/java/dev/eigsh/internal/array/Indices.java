package dev.eigsh.internal.array;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Checks the user's indices, and counts negative ones from the end. */
public final class Indices {
    private static final int NAMES_SHOWN = 12;

    private Indices() {}

    public static int row(Block block, int index) {
        return resolve(block, index, block.rows, "Row");
    }

    public static int col(Block block, int index) {
        return resolve(block, index, block.cols, "Column");
    }

    public static int[] rows(Block block, int[] indices) {
        return Arrays.stream(indices).map(index -> row(block, index)).toArray();
    }

    public static int[] cols(Block block, int[] indices) {
        return Arrays.stream(indices).map(index -> col(block, index)).toArray();
    }

    private static int resolve(Block block, int index, int length, String what) {
        if (index < -length || index >= length) {
            String range = length == 0 ? "it has none" : "use 0 to " + (length - 1) + ", or -1 for the last";
            throw new ShapeException(
                    what + " " + index + " is outside this " + block.shape() + " matrix; " + range + ".");
        }
        return index < 0 ? index + length : index;
    }

    /** Whether a vector is a column, and not a row. */
    public static boolean isColumn(Block block) {
        if (block.cols != 1 && block.rows != 1) {
            throw new ShapeException("One index is for vectors, but this matrix is " + block.shape()
                    + "; give a row and a column, as in A[0, 1], or use row(i) or col(j).");
        }
        return block.cols == 1;
    }

    public static void requireShape(Block values, int rows, int cols) {
        if (values.rows != rows || values.cols != cols) {
            throw new ShapeException("Cannot assign a " + values.shape() + " matrix to a " + rows + "x" + cols
                    + " part; the shapes must agree.");
        }
    }

    public static void scatter(Block source, Block target, int[] rows, int[] cols) {
        for (int j = 0; j < cols.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                target.set(rows[i], cols[j], source.get(i, j), source.getIm(i, j));
            }
        }
    }

    public static Block gather(Block source, int[] rows, int[] cols) {
        Block part = source.like(rows.length, cols.length);
        for (int j = 0; j < cols.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                part.set(i, j, source.get(rows[i], cols[j]), source.getIm(rows[i], cols[j]));
            }
        }
        return part;
    }

    /** The place of the one row or column with this name. */
    public static int named(String what, List<String> names, String name) {
        int place = names.indexOf(name);
        if (place < 0) {
            String known = names.stream()
                    .limit(NAMES_SHOWN)
                    .collect(Collectors.joining("', '", "they are '", names.size() > NAMES_SHOWN ? "' and more" : "'"));
            throw new ShapeException("No " + what + " is named '" + name + "'; "
                    + (names.isEmpty() ? "the " + what + "s have no labels" : known) + ".");
        }
        if (names.lastIndexOf(name) != place) {
            throw new ShapeException("Several " + what + "s are named '" + name + "'; give the index of one.");
        }
        return place;
    }

    /** Whether an axis runs down the columns. */
    public static boolean isDown(int axis) {
        if (axis != 0 && axis != 1) {
            throw new InvalidOptionException(
                    "axis is 0, to go down the columns, or 1, to go along the rows, not " + axis + ".");
        }
        return axis == 0;
    }
}
