package dev.eigsh.internal.factor;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * Reduces a tall system A X ≈ B to a triangular one, R X = C, with the same least-squares solution. Each stretch of rows is
 * factored alone, in cache and on one thread, and then the triangles are stacked (Demmel, Grigori, Hoemmen and Langou,
 * SISC 34(1), 2012).
 */
public record RowCompression(Block r, Block c) {
    /** A stretch has at least so many rows for each column, so that the stacked triangles add an eighth at most. */
    private static final int STRETCH = 8;

    /** Of A and B, each divided by 2 to its power. They are only read. */
    public static RowCompression of(Context context, Block a, int exponentOfA, Block b, int exponentOfB) {
        int n = a.cols;
        int least = STRETCH * Math.max(n, 2 * context.tuning.reflectorBlock());
        int stretches = a.rows / least & -2;
        if (stretches == 0) {
            Block work = Entrywise.timesPowerOfTwo(a, -exponentOfA);
            Block c = b.copy(a.field());
            Entrywise.scaleByPowerOfTwo(c, -exponentOfB);
            HouseholderQr.factor(context, work).applyAdjoint(context, c);
            Block r = work.rows(0, n);
            r.clearBelow(0);
            return new RowCompression(r, c.rows(0, n));
        }
        Block triangles = a.like(stretches * n, n);
        Block sides = Block.zeros(stretches * n, b.cols, Field.of(a, b));
        context.workers.forEach(stretches, k -> {
            context.progress("QR factorization", (double) k / stretches);
            int from = (int) ((long) a.rows * k / stretches);
            int to = (int) ((long) a.rows * (k + 1) / stretches);
            RowCompression part = of(context.aside(), a.rows(from, to), exponentOfA, b.rows(from, to), exponentOfB);
            triangles.rows(k * n, (k + 1) * n).copyFrom(part.r);
            sides.rows(k * n, (k + 1) * n).copyFrom(part.c);
        });
        return of(context, triangles, 0, sides, 0);
    }
}
