package dev.eigsh.internal.balance;

import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.storage.Block;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Orders of the rows and of the columns in which A and B are both upper triangular outside a core (Ward, SISC 2(2), 1981).
 * The values there are read off exactly. That matters most for infinite ones, which often form a Jordan chain that
 * rounding would scatter to ε^(-1/k).
 */
public final class PencilIsolation {
    /** For each row and each column of the reordered pencil, the one that it stands for. */
    public final int[] rows;

    public final int[] cols;

    private int from;
    private int to;

    private PencilIsolation(int n) {
        rows = Order.range(0, n);
        cols = Order.range(0, n);
        to = n;
    }

    public static PencilIsolation none(int n) {
        return new PencilIsolation(n);
    }

    public static PencilIsolation of(Block a, Block b) {
        PencilIsolation isolation = new PencilIsolation(a.rows);
        isolation.peel(a, b);
        return isolation;
    }

    /** Takes out each entry that is alone in its row or column among those that remain. The core keeps its order. */
    private void peel(Block a, Block b) {
        int n = a.rows;
        // The entries that each line has left, or a negative number once it has been taken out.
        int[] inRow = new int[n];
        int[] inCol = new int[n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                int link = link(a, b, i, j);
                inRow[i] += link;
                inCol[j] += link;
            }
        }
        while (true) {
            int loneRow = last(n, i -> inRow[i] == 1);
            int loneCol = last(n, j -> inCol[j] == 1);
            if (loneRow < 0 && loneCol < 0) {
                break;
            }
            int row = loneRow >= 0 ? loneRow : last(n, i -> inRow[i] >= 0 && link(a, b, i, loneCol) == 1);
            int col = loneRow < 0 ? loneCol : last(n, j -> inCol[j] >= 0 && link(a, b, loneRow, j) == 1);
            int place = loneRow >= 0 ? --to : from++;
            rows[place] = row;
            cols[place] = col;
            for (int k = 0; k < n; k++) {
                inRow[k] -= link(a, b, k, col);
                inCol[k] -= link(a, b, row, k);
            }
            inRow[row] = -1;
            inCol[col] = -1;
        }
        System.arraycopy(IntStream.range(0, n).filter(i -> inRow[i] >= 0).toArray(), 0, rows, from, to - from);
        System.arraycopy(IntStream.range(0, n).filter(j -> inCol[j] >= 0).toArray(), 0, cols, from, to - from);
    }

    private static int link(Block a, Block b, int i, int j) {
        return a.isZero(i, j) && b.isZero(i, j) ? 0 : 1;
    }

    private static int last(int n, IntPredicate condition) {
        int k = n - 1;
        while (k >= 0 && !condition.test(k)) {
            k--;
        }
        return k;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public boolean isAllCore() {
        return to - from == rows.length;
    }

    /** A in the new orders, which may be A itself. */
    public Block reordered(Block a) {
        return isAllCore() ? a : a.selectCols(cols).selectRows(rows);
    }

    public Block core(Block reordered) {
        return reordered.square(from, to);
    }
}
