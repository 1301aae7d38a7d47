package dev.eigsh.internal.schur;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Moves the diagonal blocks of a Schur form, or of a pencil's, by exchanges of neighbours. */
public abstract class Reordering {
    /** The matrix whose zeros show the blocks. */
    protected final Block t;

    protected Reordering(Block t) {
        this.t = t;
    }

    /** Exchanges the blocks of these sizes that start at row k, unless that cannot be done stably. */
    protected abstract boolean swap(int k, int upper, int lower);

    /**
     * Moves the block at row {@code from} up to row {@code to}.
     *
     * @return false if it met a block too close to be passed stably, and stayed below that
     */
    public boolean moveUp(int from, int to) {
        int size = QuasiTriangular.sizeStartingAt(t, from);
        for (int k = from; k > to; ) {
            int above = QuasiTriangular.sizeEndingAt(t, k);
            if (!swap(k - above, above, size)) {
                return false;
            }
            k -= above;
            if (QuasiTriangular.sizeStartingAt(t, k) < size) {
                // Rounding has turned the pair into two real eigenvalues.
                return moveUp(k, to) && moveUp(k + 1, to + 1);
            }
        }
        return true;
    }

    /**
     * Moves the blocks with a chosen row to the top, keeping their order and that of the others.
     *
     * @return how many rows they have, or -1 if two blocks were too close to be exchanged
     */
    public int gather(Context context, boolean[] chosen) {
        int placed = 0;
        for (int k = 0, size; k < t.rows; k += size) {
            size = QuasiTriangular.sizeStartingAt(t, k);
            if (chosen[k] || chosen[k + size - 1]) {
                context.progress("reordering", (double) k * k / t.rows / t.rows);
                if (!moveUp(k, placed)) {
                    return -1;
                }
                placed += size;
            }
        }
        return placed;
    }
}
