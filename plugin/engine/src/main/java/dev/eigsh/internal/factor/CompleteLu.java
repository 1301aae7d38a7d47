package dev.eigsh.internal.factor;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * A = X Y by Gaussian elimination with complete pivoting, where X = P₁ᵀ L D and Y = U P₂ᵀ. The unit triangles L and U have no
 * entry above 1 and are well conditioned in practice, so D holds all that is extreme about A. Unlike a reflector,
 * elimination errs in each entry by that entry's own units, and leaves zeros alone (Demmel, Gu, Eisenstat, Slapničar,
 * Veselić and Drmač, Linear Algebra Appl. 299, 1999).
 */
public record CompleteLu(Block x, Block y) {
    /** A has no more columns than rows, and is overwritten. */
    public static CompleteLu of(Context context, Block a) {
        int n = a.cols;
        int[] rowOrder = Order.range(0, a.rows);
        int[] colOrder = Order.range(0, n);
        Block y = Block.identity(n, n, a.field());
        for (int k = 0; k < n; k++) {
            context.cubicProgress("LU factorization", n - k, n);
            int col = k + largestCol(a.sub(k, k, a.rows - k, n - k));
            int row = k + Entrywise.largestRow(a.col(col).rows(k, a.rows));
            a.col(k).swapWith(a.col(col));
            y.sub(0, k, k, 1).swapWith(y.sub(0, col, k, 1));
            a.row(k).swapWith(a.row(row));
            Order.swap(colOrder, k, col);
            Order.swap(rowOrder, k, row);
            if (a.isZero(k, k)) {
                break;
            }
            Block multipliers = y.row(k).cols(k + 1, n);
            multipliers.copyFrom(a.row(k).cols(k + 1, n));
            Entrywise.divide(multipliers, a.entry(k, k));
            a.row(k).cols(k + 1, n).clear();
            context.products.add(
                    a.rows(k + 1, a.rows).cols(k + 1, n), -1, a.col(k).rows(k + 1, a.rows), multipliers);
        }
        return new CompleteLu(a.selectRows(Order.inverse(rowOrder)), y.selectCols(Order.inverse(colOrder)));
    }

    private static int largestCol(Block a) {
        double[] sizes = new double[a.cols];
        Arrays.setAll(sizes, j -> Norms.largest(a.col(j)));
        return Entrywise.largestRow(Block.column(sizes));
    }
}
