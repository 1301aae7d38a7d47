package dev.eigsh.internal.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;

/**
 * The two products of a step of bidiagonalization, in one pass over the matrix (Howell, Demmel, Fulton, Hammarling and
 * Marmol, ACM TOMS 34(3), 2008). An entry of the row that the second reflector is made from depends on one column only, so
 * that column can add to the second product while it is in cache. The columns are cut into parts by their number alone, so
 * the sum is the same on any number of threads.
 */
final class TwoSidedProduct {
    /** Columns that stay in cache between the two products. */
    private static final int STRIP = 16;
    /** Entries from which a product takes longer than handing half of it over. */
    private static final int SPLIT_FROM = 1 << 14;
    /** Larger matrices get more parts, for machines with more cores. Each costs one more vector to add up. */
    private static final int COLUMNS_PER_TWO_PARTS = 1024;

    private final Context context;
    private final Block partials;

    /** For matrices no larger than this one. */
    TwoSidedProduct(Context context, Block largest) {
        this.context = context;
        this.partials = largest.like(largest.rows, parts(largest));
    }

    private static int parts(Block a) {
        return (long) a.rows * a.cols < SPLIT_FROM ? 1 : 2 * (1 + a.cols / COLUMNS_PER_TWO_PARTS);
    }

    /** y += τ Aᴴ v; row -= y; x = A row, without A's first column. */
    void run(Block a, double tau, Block v, Block y, Block row, Block x) {
        int parts = parts(a);
        Block sums = partials.sub(0, 0, a.rows, parts);
        context.workers.fromBothEnds(parts, part -> {
            int from = a.cols * part / parts;
            int to = a.cols * (part + 1) / parts;
            int strips = Strips.count(to - from, STRIP);
            Block sum = sums.col(part);
            sum.clear();
            for (int i = 0; i < strips; i++) {
                // Every other product runs backwards, and so begins with the columns that are still in cache.
                int first = from + STRIP * (a.cols % 2 == 0 ? i : strips - 1 - i);
                int end = Math.min(to, first + STRIP);
                context.products.addAdjointTimes(y.rows(first, end), tau, a.cols(first, end), v);
                Entrywise.add(row.rows(first, end), -1, y.rows(first, end));
                context.products.add(sum, 1, a.cols(Math.max(1, first), end), row.rows(Math.max(1, first), end));
            }
        });
        x.copyFrom(sums.col(0));
        for (int part = 1; part < parts; part++) {
            Entrywise.add(x, 1, sums.col(part));
        }
    }
}
