package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.svd.BidiagonalQr;
import dev.eigsh.internal.svd.Bidiagonalization;

/** The usual route to the SVD of a matrix of norm about 1 with no more columns than rows. */
public final class TallSvd {
    public static final String PLAIN = "qr";

    /** From this ratio of rows to columns, a QR factorization first saves time. */
    private static final int TALL = 2;

    private TallSvd() {}

    /** Bidiagonal reduction and the QR algorithm. Each value is right to a few ε σ₁. A is overwritten. */
    static SvdFactors of(Context context, Block a, Wanted wanted, int maxIterations) {
        int n = a.cols;
        int columnsOfU = wanted == Wanted.FULL_BASES ? a.rows : n;
        if (n > 0 && a.rows >= TALL * n) {
            ImplicitQ q = HouseholderQr.factor(context, a);
            Block r = a.rows(0, n).copy();
            r.clearBelow(0);
            return of(context, r, wanted, maxIterations)
                    .transformed(u -> q.timesLeading(context, u, columnsOfU), v -> v);
        }
        Bidiagonalization form = new Bidiagonalization(context, a);
        return ofBidiagonal(context, form.diagonal, form.above, wanted, maxIterations)
                .transformed(u -> form.q.timesLeading(context, u, columnsOfU), v -> form.p.timesLeading(context, v, n));
    }

    /** Of the upper bidiagonal matrix with the diagonals d and e, which are used up. */
    private static SvdFactors ofBidiagonal(Context context, double[] d, double[] e, Wanted wanted, int maxIterations) {
        int n = d.length;
        Block u = wanted.left() ? Block.identity(n, n, Field.REAL) : null;
        Block v = wanted.right() ? Block.identity(n, n, Field.REAL) : null;
        boolean converged = BidiagonalQr.run(context, d, e, u, v, Budget.of(maxIterations, n));
        for (int k = 0; k < n; k++) {
            if (v != null && d[k] < 0) {
                Entrywise.scale(v.col(k), -1);
            }
            d[k] = Math.abs(d[k]);
        }
        int[] order = Order.by(n, (i, j) -> Double.compare(d[j], d[i]));
        Block values = Block.column(Order.select(d, order));
        return new SvdFactors(
                u == null ? null : u.selectCols(order),
                values,
                v == null ? null : v.selectCols(order),
                PLAIN,
                converged);
    }
}
