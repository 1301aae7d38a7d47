package dev.eigsh.internal.symmetric;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * The product of a Hermitian matrix, given by its lower triangle, with a vector. The triangle is cut into parts of
 * equal area whose number depends on its size alone, so the sum is the same on any number of threads.
 */
final class HermitianProduct {

    /** Columns in one call of the kernel, and so the unit in which the direction alternates. */
    private static final int STRIP = 32;

    /** Below this order a product takes less time than handing half of it over. */
    private static final int SPLIT_FROM = 192;

    /** Larger matrices get more parts, for machines with more cores. Each costs one more vector to add up. */
    private static final int ROWS_PER_TWO_PARTS = 1024;

    private final Context context;
    private final double[] input;
    private final double[][] partials;

    HermitianProduct(Context context, int largestOrder) {
        this.context = context;
        this.input = new double[largestOrder];
        this.partials = new double[parts(largestOrder)][largestOrder];
    }

    private static int parts(int n) {
        return n < SPLIT_FROM ? 1 : 2 * (1 + n / ROWS_PER_TWO_PARTS);
    }

    /** y += A x. */
    void add(Block y, Block a, Block x) {
        addReal(y.real(), 1, a.real(), 1, x.real());
        if (a.isComplex()) {
            a.imag().diagonal().clear();
            addReal(y.imag(), 1, a.real(), 1, x.imag());
            addReal(y.imag(), 1, a.imag(), -1, x.real());
            addReal(y.real(), -1, a.imag(), -1, x.imag());
        }
    }

    private void addReal(Block y, double sign, Block a, double mirror, Block x) {
        int n = a.rows;
        int parts = parts(n);
        System.arraycopy(x.re, x.offset, input, 0, n);
        context.workers.fromBothEnds(parts, part -> {
            int from = cut(n, part, parts);
            Arrays.fill(partials[part], from, n, 0);
            int to = cut(n, part + 1, parts);
            int strips = Strips.count(to - from, STRIP);
            for (int i = 0; i < strips; i++) {
                // Every other product runs backwards, and so begins with the columns that are still in cache.
                int first = from + STRIP * (n % 2 == 0 ? i : strips - 1 - i);
                context.kernel.symmetricTimesVector(
                        partials[part], a, first, Math.min(to, first + STRIP), mirror, input);
            }
        });
        for (int part = 0; part < parts; part++) {
            int from = cut(n, part, parts);
            context.kernel.addScaled(n - from, y.re, y.offset + from, sign, partials[part], from);
        }
    }

    private static int cut(int n, int part, int parts) {
        return part == parts ? n : (int) (n * (1 - Math.sqrt(1 - (double) part / parts))) & -4;
    }
}
