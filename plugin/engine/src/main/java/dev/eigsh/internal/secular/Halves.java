package dev.eigsh.internal.secular;

import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * The vectors of two solved halves, side by side. At first each column is zero in the other half's rows, and the product
 * with the vectors of the merged problem skips the zeros that are left.
 */
public final class Halves {
    /** A column that has only the upper half has the support 0. */
    private static final int BOTH = 1;

    private static final int LOWER = 2;
    /** The most new vectors in one task, which bounds its work space. */
    private static final int STRIP = 256;

    /** Gives the columns from {@code from} up to {@code to} of the merged problem's vectors, with their rows in this order. */
    public interface Vectors {
        Block columns(int from, int to, int[] rowOrder);
    }

    private final Context context;
    private final Block q;
    private final int upperRows;
    /** Which half of each column is not zero. */
    private final int[] support;

    /** Q is block diagonal, with a leading block of this order. */
    public Halves(Context context, Block q, int upperRows) {
        this.context = context;
        this.q = q;
        this.upperRows = upperRows;
        this.support = new int[q.cols];
        Arrays.fill(support, upperRows, q.cols, LOWER);
    }

    /** Turns two columns, as the rotation turns the entries of a row. */
    public void rotate(RealRotation rotation, int first, int second) {
        rotation.applyToCols(context.kernel, q, first, second, 0, q.rows);
        support[first] = support[first] == support[second] ? support[first] : BOTH;
    }

    /** Multiplies the kept columns by the vectors. The products come first in Q, and the others move as they are told. */
    public void update(int[] kept, int[] places, Vectors vectors) {
        int k = kept.length;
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
        Block lower = q.rows(upperRows, q.rows).selectCols(Arrays.copyOfRange(columns, starts[BOTH], k));
        for (int j = 0; j < k; j++) {
            if (places[j] != j) {
                q.col(places[j]).copyFrom(q.col(j));
            }
        }
        int strips = 2 * Strips.count(k, 2 * STRIP);
        Strips.forEach(context, k, Math.max(32, Strips.count(k, strips)), (from, to) -> {
            Block u = vectors.columns(from, to, grouped);
            Block target = q.cols(from, to);
            target.clear();
            context.products.add(target.rows(0, upperRows), 1, upper, u.rows(0, starts[LOWER]));
            context.products.add(target.rows(upperRows, q.rows), 1, lower, u.rows(starts[BOTH], k));
        });
    }
}
