package dev.eigsh.internal.vectors;

import dev.eigsh.internal.storage.Block;

/**
 * Transposing a Schur form and reversing the order of its rows and columns gives a Schur form of Aᵀ. Its right
 * eigenvectors are the conjugates of A's left ones, so no second back substitution has to be written.
 */
public final class Flip {
    private Flip() {}

    public static Block form(Block t) {
        return columns(t.transposed().selectRows(reversed(t.rows)));
    }

    public static Block basis(Block q) {
        Block flipped = columns(q);
        flipped.conjugate();
        return flipped;
    }

    public static Block columns(Block a) {
        return a.selectCols(reversed(a.cols));
    }

    private static int[] reversed(int n) {
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            order[i] = n - 1 - i;
        }
        return order;
    }
}
