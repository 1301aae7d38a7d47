package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/**
 * The column that the Schur form of a trailing window makes of the one entry to its left: that link times the first row of
 * the window's basis. An eigenvalue whose part of the spike is negligible has converged.
 *
 * @param form the window's Schur form, or the S of a pencil's
 * @param basis what has transformed its rows
 */
public record Spike(Complex link, Block form, Block basis) {
    /** Tests the blocks at the bottom in turn, moving those that fail to the top. Returns how many rows stay. */
    public int sortOut(Context context, Reordering reordering) {
        int failed = 0;
        int kept = form.rows;
        while (failed < kept) {
            context.checkpoint();
            int rows = QuasiTriangular.sizeEndingAt(form, kept);
            if (hasConverged(kept - rows, kept)) {
                kept -= rows;
            } else if (reordering.moveUp(kept - rows, failed)) {
                failed += rows;
            } else {
                break;
            }
        }
        return kept;
    }

    private boolean hasConverged(int from, int to) {
        int last = to - 1;
        double scale = form.size(last, last);
        if (last > from) {
            scale += Math.sqrt(form.size(last, from)) * Math.sqrt(form.size(from, last));
        }
        double spike = link.abs() * Math.max(basis.size(0, from), basis.size(0, last));
        return spike <= Math.max(Precision.TINY, Precision.EPS * (scale == 0 ? link.abs() : scale));
    }

    /** Writes as many of its first entries as the column has. */
    public void writeTo(Block column) {
        for (int i = 0; i < column.rows; i++) {
            column.set(i, 0, basis.entry(0, i).conj().times(link));
        }
    }
}
