package dev.eigsh.internal.frontal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;

/**
 * A dense matrix whose first rows and columns are fully summed, so that pivots may be taken among them. Those that offer
 * no stable pivot are delayed: they go to the parent, together with the Schur complement on the border.
 */
abstract class Front {
    /** A pivot is at least this share of the largest entry in its column. */
    static final double THRESHOLD = 0.1;

    /** Panels are cut into blocks of this width, and those again into eighths. */
    private static final int WIDEST_BLOCK = 64;

    private static final int NARROWEST_BLOCK = 8;

    /** What a front leaves to its parent. The delayed rows and columns come first, and are named by their places. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Update(Block matrix, int[] delayedRows, int[] delayedCols) {}

    final Context context;

    /** The fully summed columns. Those that are done hold L, and on the diagonal the inverse of D. */
    final Block panel;

    /** The border's rows and columns. */
    final Block rest;

    /** The places of the fully summed rows and columns, in the order that pivoting has given them. */
    final int[] rows;

    final int[] cols;

    /** The pivots that have been taken. */
    int done;

    /** How many of them are negative, if the matrix is Hermitian, and how many are zero. */
    int negatives;

    int zeros;

    Front(Context context, int[] rows, int[] cols, int border, Field field) {
        this.context = context;
        this.rows = rows;
        this.cols = cols;
        this.panel = Block.zeros(rows.length + border, rows.length, field);
        this.rest = Block.zeros(border, border, field);
    }

    abstract void add(int row, int col, double re, double im);

    /** Adds a child's update, whose row and column i belong to {@code places[i]} here. */
    abstract void extendAdd(Block update, int[] places);

    /** Moves column c to the next pivot's place, and eliminates it if it can. The columns up to {@code end} are current. */
    abstract void tryPivot(int c, int end);

    /** Applies the pivots from {@code from} on to the panel's columns from {@code left} up to {@code right}. */
    abstract void updatePanel(int from, int left, int right);

    abstract void updateRest();

    /** U with a unit diagonal, stored as its adjoint. */
    abstract Block upper(Block lower);

    /** The entry of D⁻¹ below the k-th on its diagonal. */
    abstract Complex coupling(int k);

    /** Copies what the delayed rows have in the border's columns. */
    abstract void copyDelayedRows(Block target);

    final void factor() {
        eliminate(panel.cols, WIDEST_BLOCK);
        if (done > 0 && rest.rows > 0) {
            updateRest();
        }
    }

    /** Columns that fail stay at the start of the next block, where they meet new rows and new partners. */
    private void eliminate(int end, int width) {
        if (width < NARROWEST_BLOCK) {
            for (int before = -1; before < done && done < end; ) {
                before = done;
                for (int c = done; c < end; c = Math.max(c + 1, done)) {
                    tryPivot(c, end);
                }
            }
            return;
        }
        for (int reach = done; reach < end; ) {
            reach = Math.min(end, reach + width);
            int from = done;
            eliminate(reach, width / 8);
            if (done > from && reach < end) {
                updatePanel(from, reach, end);
            }
        }
    }

    /** The largest size in a column between two rows. */
    final double largest(int col, int from, int to) {
        return from == to ? 0 : panel.size(largestRow(col, from, to), col);
    }

    final int largestRow(int col, int from, int to) {
        return from + Entrywise.largestRow(panel.col(col).rows(from, to));
    }

    /** Adds so many times a pivot's column to column j, from a row on. */
    final void addColumn(int j, int top, Complex factor, int pivot) {
        int length = panel.rows - top;
        if (panel.isComplex()) {
            Entrywise.add(panel.sub(top, j, length, 1), factor, panel.sub(top, pivot, length, 1));
        } else {
            context.kernel.addScaled(length, panel.re, panel.at(top, j), factor.re(), panel.re, panel.at(top, pivot));
        }
    }

    /** Adds the rows from {@code from} up to {@code to} of an update's column j to a column that starts at row {@code top}. */
    static void scatter(Block update, int j, int from, int to, int[] places, Block target, int col, int top) {
        int source = update.at(0, j);
        int base = target.at(-top, col);
        scatter(update.re, source, from, to, places, target.re, base);
        if (update.isComplex()) {
            scatter(update.im(), source, from, to, places, target.im(), base);
        }
    }

    private static void scatter(
            double[] update, int source, int from, int to, int[] places, double[] target, int base) {
        for (int i = from; i != to; i++) {
            target[base + places[i]] += update[source + i];
        }
    }

    static void addTo(Block target, int row, int col, double re, double im) {
        target.set(row, col, target.get(row, col) + re, target.getIm(row, col) + im);
    }

    final Block lower() {
        return done == panel.cols ? panel : panel.cols(0, done).copy();
    }

    final Update update() {
        int delayed = panel.cols - done;
        Block matrix = rest;
        if (delayed > 0) {
            int order = panel.rows - done;
            matrix = panel.like(order, order);
            matrix.cols(0, delayed).copyFrom(panel.sub(done, done, order, delayed));
            matrix.square(delayed, order).copyFrom(rest);
            copyDelayedRows(matrix.sub(0, delayed, delayed, rest.cols));
        }
        return new Update(
                matrix, Arrays.copyOfRange(rows, done, rows.length), Arrays.copyOfRange(cols, done, cols.length));
    }
}
