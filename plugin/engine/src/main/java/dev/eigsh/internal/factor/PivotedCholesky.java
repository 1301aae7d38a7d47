package dev.eigsh.internal.factor;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * Pᵀ A P = L Lᴴ for a semidefinite A, where each step takes the largest remaining diagonal entry. Lᴴ is then the R of a
 * {@link PivotedQr} of any root of A. The error in entry (i, j) is a few ε √(aᵢᵢ aⱼⱼ), so it does not depend on the units
 * (Demmel, LAWN 14, 1989).
 */
public final class PivotedCholesky {
    private final Context context;
    private final Block a;
    private final int n;
    private final Block l;
    private final int[] order;

    /** The diagonal of the Schur complement, in the order of the rows of L. */
    private final Block remaining;

    /** The share of a diagonal entry that can be left over by rounding alone. */
    private final double noise;

    private int rank;

    private PivotedCholesky(Context context, Block a) {
        this.context = context;
        this.a = a;
        this.n = a.rows;
        this.l = a.like(n, n);
        this.order = Order.range(0, n);
        this.remaining = a.real().diagonal().transposed();
        this.noise = 2 * (n + 2) * Precision.EPS;
    }

    /** Reads a Hermitian A whose diagonal is not negative. Gives null unless it is semidefinite to working precision. */
    public static @Nullable PivotedCholesky of(Context context, Block a) {
        PivotedCholesky factors = new PivotedCholesky(context, a);
        return factors.run() ? factors : null;
    }

    /** L, whose columns from the rank on are zero. */
    public Block l() {
        return l;
    }

    /** For each row of L, the row of A that it stands for. */
    public int[] order() {
        return order;
    }

    /**
     * A row that the earlier ones have used up is set aside at the end. Its rounding errors would otherwise swamp the
     * rows in smaller units.
     */
    private boolean run() {
        for (int end = n; rank < end; ) {
            context.cubicProgress("Cholesky factorization", n - rank, n);
            for (int i = end - 1; i >= rank; i--) {
                if (remaining.get(i, 0) <= noise * given(i)) {
                    exchange(i, --end);
                }
            }
            if (rank < end) {
                exchange(rank, rank + Entrywise.largestRow(remaining.rows(rank, end)));
                addColumn(end);
            }
        }
        return rank == n || explainsRest();
    }

    private void addColumn(int end) {
        Block column = l.col(rank).rows(rank, end);
        for (int i = rank; i < end; i++) {
            l.set(i, rank, a.entry(order[i], order[rank]));
        }
        context.products.addTimesAdjoint(column, -1, l.sub(rank, 0, end - rank, rank), l.sub(rank, 0, 1, rank));
        double root = Math.sqrt(remaining.get(rank, 0));
        Entrywise.divide(column, Complex.of(root));
        l.set(rank, rank, root);
        for (int i = ++rank; i < end; i++) {
            double size = l.abs(i, rank - 1);
            remaining.set(i, 0, remaining.get(i, 0) - size * size);
        }
    }

    private void exchange(int i, int j) {
        Order.swap(order, i, j);
        remaining.row(i).swapWith(remaining.row(j));
        l.sub(i, 0, 1, rank).swapWith(l.sub(j, 0, 1, rank));
    }

    /** Whether L Lᴴ matches the rows that were set aside, each entry to the rounding of its own units. */
    private boolean explainsRest() {
        Block product = context.products.timesAdjoint(l.cols(0, rank), l.sub(rank, 0, n - rank, rank));
        for (int j = rank; j < n; j++) {
            for (int i = 0; i < n; i++) {
                double error = a.entry(order[i], order[j])
                        .minus(product.entry(i, j - rank))
                        .abs();
                if (!(error <= 2 * noise * Math.sqrt(given(i)) * Math.sqrt(given(j)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private double given(int row) {
        return a.get(order[row], order[row]);
    }
}
