package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.secular.Halves;
import dev.eigsh.internal.secular.Pieces;
import dev.eigsh.internal.secular.Poles;
import dev.eigsh.internal.secular.SecularEquation;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Cuppen's divide and conquer (Numer. Math. 36, 1981). Taking a rank-one term out at each cut leaves small independent
 * pieces, which the QR algorithm solves. Putting a term back is the eigenproblem of D + ρ z zᵀ.
 */
public final class DivideAndConquer {
    private DivideAndConquer() {}

    /**
     * Leaves the eigenvalues of an unreduced T on its diagonal in no order, and its vectors in Z, which starts as zero.
     *
     * @param maxIterations bounds the QR sweeps on each piece
     * @return whether that sufficed
     */
    public static boolean run(Context context, TridiagonalMatrix t, Block z, int maxIterations) {
        Pieces pieces = Pieces.of(context, t.order());
        for (int piece = 1; piece < pieces.count(); piece++) {
            int cut = pieces.start(piece);
            t.diagonal[cut - 1] -= Math.abs(t.off[cut - 1]);
            t.diagonal[cut] -= Math.abs(t.off[cut - 1]);
        }
        boolean converged = solvePieces(context, t, z, pieces, maxIterations);
        pieces.mergeAll(context, (from, middle, to) -> {
            double[] d = Arrays.copyOfRange(t.diagonal, from, to);
            merge(context, d, middle - from, t.off[middle - 1], z.square(from, to));
            System.arraycopy(d, 0, t.diagonal, from, d.length);
        });
        return converged;
    }

    private static boolean solvePieces(
            Context context, TridiagonalMatrix t, Block z, Pieces pieces, int maxIterations) {
        AtomicBoolean converged = new AtomicBoolean(true);
        context.workers.forEach(pieces.count(), i -> {
            int from = pieces.start(i);
            int to = pieces.start(i + 1);
            TridiagonalMatrix piece = t.part(from, to);
            z.square(from, to).addToDiagonal(1);
            if (!TridiagonalQr.run(context.aside(), piece, z.square(from, to), Budget.of(maxIterations, to - from))) {
                converged.set(false);
            }
            System.arraycopy(piece.diagonal, 0, t.diagonal, from, to - from);
        });
        return converged.get();
    }

    /** z has length 1, and consists of the rows of the halves' vectors that lie beside the cut. */
    static void merge(Context context, double[] d, int upperRows, double link, Block q) {
        double rho = 2 * Math.abs(link);
        double[] z = new double[d.length];
        for (int j = 0; j < d.length; j++) {
            z[j] = Math.sqrt(0.5) * (j < upperRows ? q.get(upperRows - 1, j) : Math.signum(link) * q.get(upperRows, j));
        }
        Halves vectors = new Halves(context, q, upperRows);
        Poles poles = new Poles(d, z, List.of(vectors));
        double tolerance = 2 * Precision.EPS * Math.max(rho, Norms.largest(Block.column(d)));
        int[] kept = poles.deflate(Order.ascending(d), tolerance / rho, tolerance);
        if (kept.length == 0) {
            return;
        }
        SecularEquation secular = new SecularEquation(context, Order.select(d, kept), Order.select(z, kept), rho);
        vectors.update(kept, poles.vacateFront(kept), secular::vectors);
        for (int j = 0; j < kept.length; j++) {
            d[j] = secular.root(j);
        }
    }
}
