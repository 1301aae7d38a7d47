package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * Joins two solved halves: the eigenproblem of D + ρ z zᵀ. Eigenpairs that the rank-one term hardly moves are deflated,
 * and the multiplication by the old vectors skips the half of each that is zero.
 */
final class Merge {
    private static final int UPPER = 0;
    private static final int BOTH = 1;
    private static final int LOWER = 2;

    /** The most new vectors in one task, which bounds its work space. */
    private static final int STRIP = 256;

    private final Context context;
    private final Block q;
    private final int n;
    private final int upperRows;
    private final double rho;
    private final double[] d;
    private final double[] z;

    /** Which half of each column is not zero. */
    private final int[] support;

    private Merge(Context context, double[] d, int upperRows, double link, Block q) {
        this.context = context;
        this.q = q;
        this.n = q.rows;
        this.upperRows = upperRows;
        this.rho = 2 * Math.abs(link);
        this.d = d;
        this.z = new double[n];
        this.support = new int[n];
        for (int j = 0; j < n; j++) {
            support[j] = j < upperRows ? UPPER : LOWER;
            z[j] = Math.sqrt(0.5) * (j < upperRows ? q.get(upperRows - 1, j) : Math.signum(link) * q.get(upperRows, j));
        }
    }

    /** Updates the values from {@code values[from]} on, and the vectors in Q. */
    static void run(Context context, double[] values, int from, int upperRows, double link, Block q) {
        Merge merge = new Merge(context, Arrays.copyOfRange(values, from, from + q.rows), upperRows, link, q);
        int[] kept = merge.deflate();
        if (kept.length > 0) {
            merge.update(kept);
        }
        System.arraycopy(merge.d, 0, values, from, q.rows);
    }

    /** Returns the columns that remain, in ascending order of their values, which are then distinct. */
    private int[] deflate() {
        int[] order = Order.ascending(d);
        double tolerance = 2 * Precision.EPS * Math.max(rho, Math.max(-d[order[0]], d[order[n - 1]]));
        int[] kept = new int[n];
        int count = 0;
        for (int j : order) {
            if (rho * Math.abs(z[j]) > tolerance) {
                count -= count > 0 && absorb(kept[count - 1], j, tolerance) ? 1 : 0;
                kept[count++] = j;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** If two values are close, rotates their vectors so that only the second feels the rank-one term. */
    private boolean absorb(int first, int second, double tolerance) {
        RealRotation rotation = RealRotation.zeroing(z[second], z[first]);
        double gap = d[second] - d[first];
        if (Math.abs(gap * rotation.c() * rotation.s()) > tolerance) {
            return false;
        }
        rotation.applyToCols(context.kernel, q, second, first, 0, n);
        z[second] = rotation.r();
        d[first] += gap * rotation.s() * rotation.s();
        d[second] -= gap * rotation.s() * rotation.s();
        support[second] = support[first] == support[second] ? support[second] : BOTH;
        return true;
    }

    private void update(int[] kept) {
        int k = kept.length;
        SecularEquation secular = new SecularEquation(context, Order.select(d, kept), Order.select(z, kept), rho);
        int[] starts = new int[4];
        for (int column : kept) {
            for (int later = support[column] + 1; later < starts.length; later++) {
                starts[later]++;
            }
        }
        int[] grouped = new int[k];
        int[] columns = new int[k];
        int[] next = starts.clone();
        for (int i = 0; i < k; i++) {
            int place = next[support[kept[i]]]++;
            grouped[place] = i;
            columns[place] = kept[i];
        }
        Block upper = q.rows(0, upperRows).selectCols(Arrays.copyOf(columns, starts[LOWER]));
        Block lower = q.rows(upperRows, n).selectCols(Arrays.copyOfRange(columns, starts[BOTH], k));
        vacateFront(kept);
        int strips = 2 * Strips.count(k, 2 * STRIP);
        Strips.forEach(context, k, Math.max(32, Strips.count(k, strips)), (from, to) -> {
            Block u = secular.vectors(from, to, grouped);
            Block target = q.cols(from, to);
            target.clear();
            context.products.add(target.rows(0, upperRows), 1, upper, u.rows(0, starts[LOWER]));
            context.products.add(target.rows(upperRows, n), 1, lower, u.rows(starts[BOTH], k));
        });
        for (int j = 0; j < k; j++) {
            d[j] = secular.root(j);
        }
    }

    /** Moves deflated pairs out of the first columns, into places that the others have left. */
    private void vacateFront(int[] kept) {
        boolean[] free = new boolean[n];
        for (int column : kept) {
            free[column] = true;
        }
        for (int j = 0, target = kept.length; j < kept.length; j++) {
            if (!free[j]) {
                while (!free[target]) {
                    target++;
                }
                q.col(target).copyFrom(q.col(j));
                d[target++] = d[j];
            }
        }
    }
}
