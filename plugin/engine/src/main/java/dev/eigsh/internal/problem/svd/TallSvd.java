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
import dev.eigsh.internal.svd.BidiagonalDivision;
import dev.eigsh.internal.svd.BidiagonalQr;
import dev.eigsh.internal.svd.Bidiagonalization;
import dev.eigsh.svd.SvdMethod;

/** The usual route to the SVD of a matrix of norm about 1 with no more columns than rows. */
public final class TallSvd {
    public static final String PLAIN = "qr";

    /** From this ratio of rows to columns, a QR factorization first saves time. */
    private static final int TALL = 2;

    private TallSvd() {}

    /** Each value is right to a few ε σ₁. A is overwritten. */
    static SvdFactors of(Context context, Block a, SvdMethod method, Wanted wanted, int maxIterations) {
        int n = a.cols;
        int columnsOfU = wanted == Wanted.FULL_BASES ? a.rows : n;
        if (n > 0 && a.rows >= TALL * n) {
            ImplicitQ q = HouseholderQr.factor(context, a);
            Block r = a.rows(0, n).copy();
            r.clearBelow(0);
            return of(context, r, method, wanted, maxIterations)
                    .transformed(u -> q.timesLeading(context, u, columnsOfU), v -> v);
        }
        // A matrix that comes as a bidiagonal fixes its small values to all their digits, and
        // the QR algorithm keeps those.
        boolean divides = method == SvdMethod.AUTO
                ? wanted.right() && n >= 2 * context.tuning.divideFrom() && !isBidiagonal(a)
                : method == SvdMethod.DIVIDE;
        Bidiagonalization form = new Bidiagonalization(context, a);
        SvdFactors found = divides
                ? byDivision(context, form.diagonal, form.above, maxIterations)
                : byQr(context, form.diagonal, form.above, wanted, maxIterations);
        int[] order = Order.by(n, (i, j) -> Double.compare(form.diagonal[j], form.diagonal[i]));
        return new SvdFactors(
                wanted.left() ? form.q.timesLeading(context, found.requireU().selectCols(order), columnsOfU) : null,
                found.values().selectRows(order),
                wanted.right() ? form.p.times(context, found.requireV().selectCols(order)) : null,
                found.method(),
                found.converged());
    }

    private static boolean isBidiagonal(Block a) {
        return a.isZeroBelow(0) && a.transposed().isZeroBelow(1);
    }

    /** The upper bidiagonal matrix has the diagonals d and e. Its values are left in d, in no order. */
    private static SvdFactors byQr(Context context, double[] d, double[] e, Wanted wanted, int maxIterations) {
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
        return new SvdFactors(u, Block.column(d), v, PLAIN, converged);
    }

    private static SvdFactors byDivision(Context context, double[] d, double[] e, int maxIterations) {
        int n = d.length;
        Block u = Block.zeros(n, n);
        Block v = Block.zeros(n + 1, n + 1);
        boolean converged = BidiagonalDivision.run(context, d, e, u, v, maxIterations);
        return new SvdFactors(u, Block.column(d), v.square(0, n), "divide", converged);
    }
}
