package dev.eigsh.internal.frontal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * A front of L D Lᴴ, in its lower triangle. A pivot of order 1 or 2 is taken if no entry of L then exceeds 1 / THRESHOLD
 * (Duff and Reid, ACM TOMS 9(3), 1983; Ashcraft, Grimes and Lewis, SIMAX 20(2), 1998).
 */
final class HermitianFront extends Front {
    private final Pivoting pivoting;

    /** L D: the pivots' columns before they were divided. */
    private final Block undivided;

    HermitianFront(Context context, int[] places, int border, Field field, Pivoting pivoting) {
        super(context, places, places, border, field);
        this.pivoting = pivoting;
        this.undivided = panel.like(panel.rows, panel.cols);
    }

    @Override
    void add(int row, int col, double re, double im) {
        addTo(panel, row, col, re, im);
    }

    @Override
    void extendAdd(Block update, int[] places) {
        for (int j = 0; j < update.cols; j++) {
            int top = places[j] < panel.cols ? 0 : panel.cols;
            scatter(update, j, j, update.rows, places, places[j] < panel.cols ? panel : rest, places[j] - top, top);
        }
    }

    @Override
    void tryPivot(int c, int end) {
        int k = done;
        swap(k, c);
        double pivot = panel.get(k, k);
        if (pivoting == Pivoting.DEFINITE) {
            // Any other pivot ends the factorization, so what it does to the rest no longer matters.
            takeOne(pivot > 0 ? pivot : 0, end);
        } else if (Math.abs(pivot) >= THRESHOLD * largest(k, k + 1, panel.rows)) {
            takeOne(pivot, end);
        } else if (k + 1 < end) {
            swap(k + 1, largestRow(k, k + 1, end));
            tryPair(end);
        }
    }

    private void takeOne(double pivot, int end) {
        int k = done++;
        boolean zero = !(Math.abs(pivot) >= Double.MIN_NORMAL);
        double inverse = zero ? 0 : 1 / pivot;
        zeros += zero ? 1 : 0;
        negatives += inverse < 0 ? 1 : 0;
        Block column = panel.sub(k + 1, k, panel.rows - k - 1, 1);
        undivided.sub(k + 1, k, column.rows, 1).copyFrom(column);
        Entrywise.scale(column, inverse);
        panel.set(k, k, inverse);
        updateBlock(k, end);
    }

    /** With E = |b| [α ū; u γ], where |u| = 1, the inverse is [γ -ū; -u α] / (|b| (αγ - 1)). */
    private void tryPair(int end) {
        int k = done;
        double size = panel.abs(k + 1, k);
        double alpha = panel.get(k, k) / size;
        double gamma = panel.get(k + 1, k + 1) / size;
        double determinant = alpha * gamma - 1;
        double first = largest(k, k + 2, panel.rows);
        double second = largest(k + 1, k + 2, panel.rows);
        double growth = Math.max(Math.abs(gamma) * first + second, first + Math.abs(alpha) * second);
        double divisor = size * determinant;
        if (!(Math.abs(determinant) >= 0.5 && THRESHOLD * growth <= Math.abs(divisor) && Double.isFinite(divisor))) {
            return;
        }
        done += 2;
        negatives += determinant < 0 ? 1 : alpha < 0 ? 2 : 0;
        Complex coupling = panel.entry(k + 1, k).div(size).div(-divisor);
        Block columns = panel.sub(k + 2, k, panel.rows - k - 2, 2);
        Block kept = undivided.sub(k + 2, k, columns.rows, 2);
        kept.copyFrom(columns);
        Entrywise.scale(columns.col(0), gamma / divisor);
        Entrywise.add(columns.col(0), coupling, kept.col(1));
        Entrywise.scale(columns.col(1), alpha / divisor);
        Entrywise.add(columns.col(1), coupling.conj(), kept.col(0));
        panel.set(k, k, gamma / divisor);
        panel.set(k + 1, k + 1, alpha / divisor);
        panel.set(k + 1, k, 0);
        panel.set(k, k + 1, coupling);
        updateBlock(k, end);
    }

    private void updateBlock(int from, int end) {
        for (int j = done; j < end; j++) {
            for (int k = from; k < done; k++) {
                addColumn(j, j, new Complex(-undivided.get(j, k), undivided.getIm(j, k)), k);
            }
        }
    }

    /** Exchanges two rows and their columns, for i ≤ j, within the lower triangle. */
    private void swap(int i, int j) {
        if (i == j) {
            return;
        }
        Order.swap(rows, i, j);
        panel.sub(i, 0, 1, i).swapWith(panel.sub(j, 0, 1, i));
        panel.square(i, i + 1).swapWith(panel.square(j, j + 1));
        panel.col(i).rows(j + 1, panel.rows).swapWith(panel.col(j).rows(j + 1, panel.rows));
        for (int t = i + 1; t < j; t++) {
            Complex kept = panel.entry(t, i);
            panel.set(t, i, panel.entry(j, t).conj());
            panel.set(j, t, kept.conj());
        }
        panel.set(j, i, panel.entry(j, i).conj());
    }

    @Override
    void updatePanel(int from, int left, int right) {
        subtract(panel.sub(left, left, panel.rows - left, right - left), from, left);
    }

    @Override
    void updateRest() {
        subtract(rest, 0, panel.cols);
    }

    private void subtract(Block target, int from, int top) {
        context.products.addLower(
                target,
                -1,
                panel.sub(top, from, target.rows, done - from),
                undivided.sub(top, from, target.cols, done - from));
    }

    @Override
    Block upper(Block lower) {
        return lower;
    }

    /** It is kept above the diagonal, where nothing else is written. */
    @Override
    Complex coupling(int k) {
        return k + 1 < done ? panel.entry(k, k + 1) : Complex.ZERO;
    }

    @Override
    void copyDelayedRows(Block target) {
        // They lie above the diagonal.
    }
}
