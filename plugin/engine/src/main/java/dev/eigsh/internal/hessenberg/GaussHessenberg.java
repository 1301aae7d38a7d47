package dev.eigsh.internal.hessenberg;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/**
 * Reduction to Hessenberg form by elimination with pivoting (Wilkinson, "The Algebraic Eigenvalue Problem", 1965,
 * chapter 6). It takes half the arithmetic of reflectors, but is stable only as long as the entries do not grow.
 */
public final class GaussHessenberg {
    private GaussHessenberg() {}

    /** Overwrites A with H, and returns the permuted triangle Q with A Q = Q H. */
    public static Block reduce(Context context, Block a) {
        int n = a.rows;
        Block q = Block.identity(n, n, a.field());
        for (int k = 1; k < n - 1; k++) {
            context.cubicProgress("Hessenberg reduction", n - k, n);
            int pivot = k + Entrywise.largestRow(a.col(k - 1).rows(k, n));
            a.row(k).swapWith(a.row(pivot));
            a.col(k).swapWith(a.col(pivot));
            q.col(k).swapWith(q.col(pivot));
            if (!a.isZero(k, k - 1)) {
                Block below = a.col(k - 1).rows(k + 1, n);
                Block multipliers = below.copy();
                Entrywise.divide(multipliers, a.entry(k, k - 1));
                below.clear();
                context.products.add(
                        a.rows(k + 1, n).cols(k, n), -1, multipliers, a.row(k).cols(k, n));
                context.products.add(a.col(k), 1, a.cols(k + 1, n), multipliers);
                context.products.add(q.col(k), 1, q.cols(k + 1, n), multipliers);
            }
        }
        return q;
    }
}
