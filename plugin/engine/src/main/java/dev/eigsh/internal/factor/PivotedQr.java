package dev.eigsh.internal.factor;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * P₁ A P₂ = Q R, where each step takes the longest remaining column, and the row in which that is largest (Businger and
 * Golub, Numer. Math. 7, 1965; Powell and Reid, 1969). The error is then small beside each row and each column, however
 * they are scaled (Cox and Higham, 1998), and R's diagonal falls as the singular values do.
 */
public final class PivotedQr {
    /** A length that has been updated down to this share has lost half its digits, and is computed anew (as in dlaqp2). */
    private static final double STALE = 0x1p-13;

    private final Context context;
    private final Block a;
    private final ImplicitQ q;
    private final int[] rowOrder;
    private final int[] colOrder;

    /** For each column, the length of what remains of it, and what that was when it was last computed. */
    private final Block lengths;

    /** Overwrites A. */
    public PivotedQr(Context context, Block a) {
        this.context = context;
        this.a = a;
        this.q = new ImplicitQ(a, new double[Math.min(a.rows, a.cols)], 0);
        this.rowOrder = Order.range(0, a.rows);
        this.colOrder = Order.range(0, a.cols);
        this.lengths = Block.zeros(a.cols, 2);
        for (int j = 0; j < a.cols; j++) {
            measure(j, 0);
        }
        for (int k = 0; k < q.tau().length; k++) {
            context.cubicProgress("pivoted QR factorization", q.tau().length - k, q.tau().length);
            pivot(k);
            Block column = a.col(k).rows(k, a.rows);
            q.tau()[k] = Householder.make(column);
            Householder.applyLeft(
                    context,
                    Householder.vector(column),
                    q.tau()[k],
                    a.rows(k, a.rows).cols(k + 1, a.cols));
            shorten(k);
        }
    }

    /** Whole rows are exchanged, earlier reflectors included, which is as if they had been exchanged at the start. */
    private void pivot(int k) {
        int col = k + Entrywise.largestRow(lengths.col(0).rows(k, a.cols));
        a.col(k).swapWith(a.col(col));
        lengths.row(k).swapWith(lengths.row(col));
        Order.swap(colOrder, k, col);
        int row = k + Entrywise.largestRow(a.col(k).rows(k, a.rows));
        a.row(k).swapWith(a.row(row));
        Order.swap(rowOrder, k, row);
    }

    private void shorten(int k) {
        for (int j = k + 1; j < a.cols; j++) {
            double length = lengths.get(j, 0);
            if (length > 0) {
                double share = a.abs(k, j) / length;
                lengths.set(j, 0, length * Math.sqrt(Math.max(0, (1 - share) * (1 + share))));
                if (lengths.get(j, 0) <= STALE * lengths.get(j, 1)) {
                    measure(j, k + 1);
                }
            }
        }
    }

    private void measure(int j, int top) {
        double length = Norms.frobenius(a.col(j).rows(top, a.rows));
        lengths.set(j, 0, length);
        lengths.set(j, 1, length);
    }

    /** R, with as many rows as the shorter side of A. */
    public Block r() {
        Block r = a.rows(0, q.tau().length).copy();
        r.clearBelow(0);
        return r;
    }

    /** For each column of R, the column of A that it stands for. */
    public int[] colOrder() {
        return colOrder;
    }

    /** P₁ᵀ Q C, where C is the first columns of the identity with the square {@code leading} in its corner. */
    public Block timesQ(Block leading, int cols) {
        return q.timesLeading(context, leading, cols).selectRows(Order.inverse(rowOrder));
    }

    /** All of P₁ᵀ Q. */
    public Block formQ() {
        return q.form(context, a.rows).selectRows(Order.inverse(rowOrder));
    }

    /** The X that minimizes ‖A X - B‖, for an A with independent columns. */
    public Block leastSquares(Block b) {
        Block y = b.selectRows(rowOrder).copy(a.field());
        q.applyAdjoint(context, y);
        Triangular.solveUpper(context, a.square(0, a.cols), y.rows(0, a.cols));
        return y.selectRows(Order.inverse(colOrder));
    }

    /** The shortest X with Aᴴ X = B, for an A with independent columns. */
    public Block shortestOfAdjoint(Block b) {
        Block y = Block.zeros(a.rows, b.cols, Field.of(a, b));
        y.rows(0, a.cols).copyFrom(b.selectRows(colOrder));
        Triangular.solveUpperAdjoint(context, a.square(0, a.cols), y.rows(0, a.cols));
        return q.times(context, y).selectRows(Order.inverse(rowOrder));
    }
}
