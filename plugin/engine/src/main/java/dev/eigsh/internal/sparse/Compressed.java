package dev.eigsh.internal.sparse;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A sparse matrix in compressed rows. Its arrays are never changed once it has been built. */
public final class Compressed {
    public final int rows;
    public final int cols;

    /** Row i has the entries from {@code start[i]} up to {@code start[i + 1]}. */
    public final int[] start;

    /** The column of each entry, ascending within a row. */
    public final int[] index;

    /** The entries in one column that starts at offset 0. Some may be zero. */
    public final Block values;

    public Compressed(int rows, int cols, int[] start, int[] index, Block values) {
        this.rows = rows;
        this.cols = cols;
        this.start = start;
        this.index = index;
        this.values = values;
    }

    /** Room for so many entries, which the caller fills in before anyone else sees the matrix. */
    public static Compressed allocate(int rows, int cols, long count, Field field) {
        if (rows < 0 || cols < 0) {
            throw new ShapeException("A matrix cannot be " + rows + "x" + cols + "; its sizes are 0 or more.");
        }
        String what = "A sparse " + rows + "x" + cols + " matrix";
        int[] start = Memory.ints(what, rows + 1L);
        int[] index = Memory.ints(what, count);
        return new Compressed(rows, cols, start, index, Block.zeros(index.length, 1, field));
    }

    public static Compressed of(Block dense) {
        return transposeOf(dense).transposed();
    }

    /** The transpose of a block, which takes only one pass over it. */
    public static Compressed transposeOf(Block dense) {
        Compressed columns = allocate(dense.cols, dense.rows, Entrywise.countNonzero(dense), dense.field());
        for (int j = 0, k = 0; j < dense.cols; j++) {
            for (int i = 0; i < dense.rows; i++) {
                if (!dense.isZero(i, j)) {
                    columns.put(k++, i, dense.get(i, j), dense.getIm(i, j));
                }
            }
            columns.start[j + 1] = k;
        }
        return columns;
    }

    /** The square matrix that stores this column on its diagonal, zeros included. */
    public static Compressed diagonal(Block column) {
        int n = column.rows;
        return new Compressed(n, n, Order.range(0, n + 1), Order.range(0, n), column.copy());
    }

    public static Compressed identity(int n) {
        Compressed identity = allocate(n, n, n, Field.REAL);
        for (int i = 0; i < n; i++) {
            identity.put(i, i, 1, 0);
            identity.start[i + 1] = i + 1;
        }
        return identity;
    }

    void put(int k, int col, double re, double im) {
        index[k] = col;
        values.set(k, 0, re, im);
    }

    public int count() {
        return start[rows];
    }

    public Field field() {
        return values.field();
    }

    public Block outline() {
        return Block.outline(rows, cols);
    }

    /** The same positions with other entries. */
    public Compressed with(Block others) {
        return new Compressed(rows, cols, start, index, others);
    }

    public Complex entry(int row, int col) {
        int k = Arrays.binarySearch(index, start[row], start[row + 1], col);
        return k < 0 ? Complex.ZERO : values.entry(k, 0);
    }

    /** The k-th diagonal above the main one, as a column. */
    public Block diagonal(int k) {
        long top = Math.max(0, -(long) k);
        long left = Math.max(0, k);
        Block diagonal = values.like((int) Math.max(0, Math.min(rows - top, cols - left)), 1);
        for (int i = 0; i < diagonal.rows; i++) {
            diagonal.set(i, 0, entry((int) top + i, (int) left + i));
        }
        return diagonal;
    }

    /** The rows that have an entry. */
    public int[] usedRows() {
        return IntStream.range(0, rows).filter(i -> start[i] < start[i + 1]).toArray();
    }

    /** The row of each entry. */
    public int[] rowIndices() {
        int[] indices = new int[count()];
        for (int i = 0; i < rows; i++) {
            Arrays.fill(indices, start[i], start[i + 1], i);
        }
        return indices;
    }

    public Block dense() {
        Block dense = Block.zeros(rows, cols, field());
        for (int i = 0; i < rows; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                dense.set(i, index[k], values.re[k], values.getIm(k, 0));
            }
        }
        return dense;
    }

    /** This is a stable sort by column, so the result's rows are in order even if these are not. */
    public Compressed transposed() {
        return grouped(cols, rows, index, rowIndices(), values);
    }

    /** The entries (rowOf[k], colOf[k]), each row with its own in the order in which they come. */
    static Compressed grouped(int rows, int cols, int[] rowOf, int[] colOf, Block entries) {
        Compressed result = allocate(rows, cols, entries.rows, entries.field());
        int[] ends = result.start;
        for (int k = 0; k < entries.rows; k++) {
            ends[rowOf[k]]++;
        }
        for (int i = 0; i < rows; i++) {
            ends[i + 1] += ends[i];
        }
        for (int k = entries.rows - 1; k >= 0; k--) {
            result.put(--ends[rowOf[k]], colOf[k], entries.get(k, 0), entries.getIm(k, 0));
        }
        return result;
    }

    public Compressed adjoint() {
        Compressed adjoint = transposed();
        adjoint.values.conjugate();
        return adjoint;
    }

    public Compressed withoutZeros() {
        long nonzero = Entrywise.countNonzero(values);
        if (nonzero == index.length) {
            return this;
        }
        Compressed result = allocate(rows, cols, nonzero, field());
        for (int i = 0, kept = 0; i < rows; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                if (!values.isZero(k, 0)) {
                    result.put(kept++, index[k], values.re[k], values.getIm(k, 0));
                }
            }
            result.start[i + 1] = kept;
        }
        return result;
    }

    public boolean hasPositionsOf(Compressed other) {
        return cols == other.cols && Arrays.equals(start, other.start) && Arrays.equals(index, other.index);
    }

    /** Whether arrays from outside have the order that all methods rely on. */
    public boolean isWellFormed() {
        boolean ordered = start[0] == 0 && start[rows] == index.length;
        for (int i = 0; i < rows && ordered; i++) {
            ordered = start[i] <= start[i + 1] && start[i + 1] <= index.length;
            for (int k = start[i]; k < start[i + 1] && ordered; k++) {
                ordered = index[k] > (k == start[i] ? -1 : index[k - 1]) && index[k] < cols;
            }
        }
        return ordered;
    }
}
