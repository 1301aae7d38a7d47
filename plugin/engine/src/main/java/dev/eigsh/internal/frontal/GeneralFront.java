package dev.eigsh.internal.frontal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * A front of L D U, with threshold partial pivoting among its fully summed rows (Duff and Reid, SISC 5(3), 1984). Its
 * pattern is that of A + Aᵀ.
 */
final class GeneralFront extends Front {
    /** The fully summed rows, in the border's columns. */
    private final Block right;

    GeneralFront(Context context, int[] rows, int[] cols, int border, Field field) {
        super(context, rows, cols, border, field);
        this.right = panel.like(rows.length, border);
    }

    @Override
    void add(int row, int col, double re, double im) {
        if (col < panel.cols) {
            addTo(panel, row, col, re, im);
        } else {
            addTo(right, row, col - panel.cols, re, im);
        }
    }

    @Override
    void extendAdd(Block update, int[] places) {
        int summed = 0;
        for (; summed < update.cols && places[summed] < panel.cols; summed++) {
            scatter(update, summed, 0, update.rows, places, panel, places[summed], 0);
        }
        for (int j = summed; j < update.cols; j++) {
            scatter(update, j, 0, summed, places, right, places[j] - panel.cols, 0);
            scatter(update, j, summed, update.rows, places, rest, places[j] - panel.cols, panel.cols);
        }
    }

    @Override
    void tryPivot(int c, int end) {
        int k = done;
        int row = largestRow(c, k, panel.cols);
        if (panel.size(row, c) < THRESHOLD * largest(c, panel.cols, panel.rows)) {
            return;
        }
        if (c != k) {
            Order.swap(cols, k, c);
            panel.col(k).swapWith(panel.col(c));
        }
        if (row != k) {
            Order.swap(rows, k, row);
            panel.row(k).swapWith(panel.row(row));
            right.row(k).swapWith(right.row(row));
        }
        done++;
        boolean zero = !(panel.size(k, k) >= Double.MIN_NORMAL);
        Complex inverse = zero ? Complex.ZERO : Complex.ONE.div(panel.entry(k, k));
        zeros += zero ? 1 : 0;
        Entrywise.scale(panel.col(k).rows(done, panel.rows), inverse);
        panel.set(k, k, inverse);
        for (int j = done; j < end; j++) {
            addColumn(j, done, panel.entry(k, j).negate(), k);
        }
    }

    @Override
    void updatePanel(int from, int left, int end) {
        apply(from, panel.cols(left, end));
    }

    @Override
    void updateRest() {
        apply(0, right);
        context.products.add(rest, -1, panel.sub(panel.cols, 0, rest.rows, done), right.rows(0, done));
    }

    private void apply(int from, Block columns) {
        Block pivotRows = columns.rows(from, done);
        Triangular.solveLower(context, panel.square(from, done), Triangular.Diagonal.ONES, pivotRows);
        context.products.add(
                columns.rows(done, columns.rows),
                -1,
                panel.sub(done, from, columns.rows - done, done - from),
                pivotRows);
    }

    @Override
    Block upper(Block lower) {
        Block upper = panel.like(panel.rows, done);
        upper.rows(0, panel.cols).copyAdjointFrom(panel.rows(0, done));
        upper.rows(panel.cols, panel.rows).copyAdjointFrom(right.rows(0, done));
        for (int k = 0; k < done; k++) {
            Entrywise.scale(upper.col(k), panel.entry(k, k).conj());
        }
        return upper;
    }

    @Override
    Complex coupling(int k) {
        return Complex.ZERO;
    }

    @Override
    void copyDelayedRows(Block target) {
        target.copyFrom(right.rows(done, right.rows));
    }
}
