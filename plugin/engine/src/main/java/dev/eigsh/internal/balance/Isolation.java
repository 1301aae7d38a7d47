package dev.eigsh.internal.balance;

import dev.eigsh.internal.storage.Block;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * An order of the rows and columns in which a matrix is upper triangular outside a core, so that the eigenvalues
 * there can be read off (Parlett and Reinsch, Numer. Math. 13, 1969). The core is block upper triangular, so that
 * rounding errors in one block do not move the eigenvalues of another.
 */
public final class Isolation {
    private final int[] order;

    /** The places in the core at which an irreducible block ends, but for the last. */
    private final BitSet splits = new BitSet();

    private int from;
    private int to;

    private Isolation(int n) {
        order = new int[n];
        for (int i = 0; i < n; i++) {
            order[i] = i;
        }
        to = n;
    }

    static Isolation none(int n) {
        return new Isolation(n);
    }

    public static Isolation of(Block a) {
        Isolation isolation = new Isolation(a.rows);
        if (!hasCycleOfNeighbours(a)) {
            isolation.peel(a);
        }
        return isolation;
    }

    /** If each index is linked to the next, nothing can be isolated: the case of every dense matrix. */
    private static boolean hasCycleOfNeighbours(Block a) {
        for (int i = 0; i < a.rows; i++) {
            if (a.isZero((i + 1) % a.rows, i)) {
                return false;
            }
        }
        return true;
    }

    /** Takes out each index whose row or column is empty among those that remain.  */
    private void peel(Block a) {
        int n = a.rows;
        int[] inRow = new int[n];
        int[] inCol = new int[n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                int link = i != j && !a.isZero(i, j) ? 1 : 0;
                inRow[i] += link;
                inCol[j] += link;
            }
        }
        boolean[] taken = new boolean[n];
        for (int k = nextIsolated(taken, inRow, inCol); k >= 0; k = nextIsolated(taken, inRow, inCol)) {
            taken[k] = true;
            order[inRow[k] == 0 ? --to : from++] = k;
            for (int i = 0; i < n; i++) {
                inRow[i] -= a.isZero(i, k) ? 0 : 1;
                inCol[i] -= a.isZero(k, i) ? 0 : 1;
            }
        }
        int next = from;
        for (int[] component :
                Components.of(a, IntStream.range(0, n).filter(k -> !taken[k]).toArray())) {
            splits.set(next, next > from);
            System.arraycopy(component, 0, order, next, component.length);
            next += component.length;
        }
    }

    private static int nextIsolated(boolean[] taken, int[] inRow, int[] inCol) {
        int emptyColumn = -1;
        for (int k = taken.length - 1; k >= 0; k--) {
            if (!taken[k] && inRow[k] == 0) {
                return k;
            }
            emptyColumn = !taken[k] && inCol[k] == 0 ? k : emptyColumn;
        }
        return emptyColumn;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    /** Where the diagonal blocks start, and then where the last one ends. */
    public int[] cuts() {
        return IntStream.rangeClosed(0, order.length)
                .filter(k -> k <= from || k >= to || splits.get(k))
                .toArray();
    }

    int original(int index) {
        return order[index];
    }

    boolean isIdentity() {
        return from == 0 && to == order.length && splits.isEmpty();
    }

    Block permutedCopy(Block a) {
        if (isIdentity()) {
            return a.copy();
        }
        Block b = a.like(a.rows, a.rows);
        for (int j = 0; j < a.rows; j++) {
            b.col(j).copyFrom(a.col(order[j]).selectRows(order));
        }
        return b;
    }
}
