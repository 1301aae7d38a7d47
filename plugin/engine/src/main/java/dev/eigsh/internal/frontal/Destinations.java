package dev.eigsh.internal.frontal;

import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.ordering.AssemblyTree;
import dev.eigsh.internal.sparse.Compressed;
import java.util.Arrays;

/** Where in its front each entry of a matrix belongs, and where in its parent's each row of a border. */
final class Destinations {
    /** Front f gets the entries from {@code start[f]} up to {@code start[f + 1]}. */
    final int[] start;

    /** For each of those, its number in the matrix, and its row and column in a front to which nothing was delayed. */
    final int[] source;

    final int[] row;
    final int[] col;
    final int[][] inParent;

    /** Row i of A stands at {@code rowPlaces[i]}. A Hermitian front takes only the lower triangle. */
    Destinations(AssemblyTree tree, Compressed a, int[] rowPlaces, Pivoting pivoting) {
        int[] frontAt = new int[a.rows];
        for (int f = 0; f < tree.fronts(); f++) {
            Arrays.fill(frontAt, tree.first[f], tree.first[f + 1], f);
        }
        int farthestAbove = pivoting == Pivoting.ROWS ? a.rows : 0;
        start = new int[tree.fronts() + 1];
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                int place = tree.position[a.index[k]];
                if (place - rowPlaces[i] <= farthestAbove) {
                    start[frontAt[Math.min(rowPlaces[i], place)]]++;
                }
            }
        }
        for (int f = 0; f < tree.fronts(); f++) {
            start[f + 1] += start[f];
        }
        source = new int[start[tree.fronts()]];
        row = new int[source.length];
        col = new int[source.length];
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                int place = tree.position[a.index[k]];
                if (place - rowPlaces[i] <= farthestAbove) {
                    int at = --start[frontAt[Math.min(rowPlaces[i], place)]];
                    source[at] = k;
                    row[at] = rowPlaces[i];
                    col[at] = place;
                }
            }
        }
        inParent = new int[tree.fronts()][];
        localize(tree, new int[a.rows]);
    }

    private void localize(AssemblyTree tree, int[] local) {
        for (int f = 0; f < tree.fronts(); f++) {
            int pivots = tree.pivots(f);
            for (int i = 0; i < pivots; i++) {
                local[tree.first[f] + i] = i;
            }
            for (int i = 0; i < tree.borders[f].length; i++) {
                local[tree.borders[f][i]] = pivots + i;
            }
            for (int k = start[f]; k < start[f + 1]; k++) {
                row[k] = local[row[k]];
                col[k] = local[col[k]];
            }
            for (int child = tree.firstChild[f]; child >= 0; child = tree.sibling[child]) {
                inParent[child] = Order.select(local, tree.borders[child]);
            }
        }
    }
}
