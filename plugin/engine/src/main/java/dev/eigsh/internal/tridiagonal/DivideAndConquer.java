package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Cuppen's divide and conquer (Numer. Math. 36, 1981). Taking a rank-one term out at each cut leaves small independent
 * pieces, which the QR algorithm solves; {@link Merge} then puts the terms back, level by level.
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
        int n = t.order();
        int pieces = 1;
        while (n > pieces * context.tuning.divideFrom()) {
            pieces *= 2;
        }
        for (int piece = 1; piece < pieces; piece++) {
            int cut = cut(n, piece, pieces);
            t.diagonal[cut - 1] -= Math.abs(t.off[cut - 1]);
            t.diagonal[cut] -= Math.abs(t.off[cut - 1]);
        }
        boolean converged = solvePieces(context, t, z, pieces, maxIterations);
        for (int merges = pieces / 2; merges > 0; merges /= 2) {
            int count = merges;
            context.progress("divide and conquer", 0.25 / count / count);
            context.workers.forEach(count, i -> {
                int from = cut(n, i, count);
                int middle = cut(n, 2 * i + 1, 2 * count);
                int to = cut(n, i + 1, count);
                Merge.run(context, t.diagonal, from, middle - from, t.off[middle - 1], z.square(from, to));
            });
        }
        return converged;
    }

    private static boolean solvePieces(Context context, TridiagonalMatrix t, Block z, int pieces, int maxIterations) {
        AtomicBoolean converged = new AtomicBoolean(true);
        context.workers.forEach(pieces, i -> {
            int from = cut(t.order(), i, pieces);
            int to = cut(t.order(), i + 1, pieces);
            TridiagonalMatrix piece = t.part(from, to);
            z.square(from, to).addToDiagonal(1);
            if (!TridiagonalQr.run(context.aside(), piece, z.square(from, to), Budget.of(maxIterations, to - from))) {
                converged.set(false);
            }
            System.arraycopy(piece.diagonal, 0, t.diagonal, from, to - from);
        });
        return converged.get();
    }

    private static int cut(int n, int index, int pieces) {
        return (int) ((long) n * index / pieces);
    }
}
