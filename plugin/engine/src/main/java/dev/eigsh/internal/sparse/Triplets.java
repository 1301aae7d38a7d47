package dev.eigsh.internal.sparse;

import dev.eigsh.ShapeException;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;

/** Collects entries in any order. Those at one position are summed, in the order in which they came. */
public final class Triplets {
    private final int rows;
    private final int cols;
    private final int[] rowOf;
    private final int[] colOf;
    private final Block values;
    private int count;

    /** With room for at most so many entries. */
    public Triplets(int rows, int cols, long most, Field field) {
        String what = "A sparse " + rows + "x" + cols + " matrix";
        this.rows = rows;
        this.cols = cols;
        this.rowOf = Memory.ints(what, most);
        this.colOf = Memory.ints(what, most);
        this.values = Block.zeros(rowOf.length, 1, field);
    }

    public void add(int row, int col, double re, double im) {
        rowOf[count] = row;
        colOf[count] = col;
        values.set(count++, 0, re, im);
    }

    /** All of a matrix, with its corner at this position. */
    public void add(int top, int left, Compressed part) {
        for (int i = 0; i < part.rows; i++) {
            for (int k = part.start[i]; k < part.start[i + 1]; k++) {
                add(top + i, left + part.index[k], part.values.re[k], part.values.getIm(k, 0));
            }
        }
    }

    public Compressed compressed() {
        return compress(rows, cols, rowOf, colOf, values.rows(0, count));
    }

    /** The matrix with a user's entries, whose positions are checked. */
    public static Compressed checked(int rows, int cols, int[] rowOf, int[] colOf, Block values) {
        if (rowOf.length != values.rows || colOf.length != values.rows) {
            throw new ShapeException("sparse needs a row and a column for each value, but there are " + rowOf.length
                    + " rows, " + colOf.length + " columns and " + values.rows + " values.");
        }
        for (int k = 0; k < rowOf.length; k++) {
            if (rowOf[k] < 0 || rowOf[k] >= rows || colOf[k] < 0 || colOf[k] >= cols) {
                throw new ShapeException("Entry " + k + " has the position [" + rowOf[k] + ", " + colOf[k]
                        + "], which is outside a " + rows + "x" + cols + " matrix; rows and columns count from 0.");
            }
        }
        return compress(rows, cols, rowOf, colOf, values);
    }

    private static Compressed compress(int rows, int cols, int[] rowOf, int[] colOf, Block values) {
        Compressed a = Compressed.grouped(cols, rows, colOf, rowOf, values).transposed();
        for (int i = 0; i < rows; i++) {
            for (int k = a.start[i] + 1; k < a.start[i + 1]; k++) {
                if (a.index[k] == a.index[k - 1]) {
                    a.values.set(k, 0, a.values.entry(k - 1, 0).plus(a.values.entry(k, 0)));
                    a.values.set(k - 1, 0, 0);
                }
            }
        }
        return a.withoutZeros();
    }
}
