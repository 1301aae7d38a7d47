package dev.eigsh.internal.frontal;

import dev.eigsh.internal.ordering.AssemblyTree;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A unit lower triangular factor by supernodes, and the solves with it and with its adjoint.
 *
 * <p>Groups of subtrees are solved side by side. All that they share are the unknowns of the fronts above them, so each
 * group has a copy of those that it touches, at the end of the vector. The copies are added up in one fixed order.
 */
final class Supernodal {
    /** The most entries in one packed array. */
    private static final int LONGEST_PACK = 1 << 22;

    /** For each planned place, where pivoting has put it. */
    final int[] position;

    /** The length of a vector with the groups' copies. */
    final int length;

    /** The columns of each group, and last those above all groups. */
    private final Columns[][] parts;

    /** For each copy, the unknown that it stands for. */
    private final int[] originals;

    /** A front's summed places start with those of its pivots, and end with those that it has delayed. */
    Supernodal(Context context, AssemblyTree tree, IntFunction<Block> panelOf, IntFunction<int[]> summedOf) {
        int n = tree.position.length;
        Block[] panels = new Block[tree.fronts()];
        position = new int[n];
        int[] first = new int[panels.length + 1];
        for (int f = 0; f < panels.length; f++) {
            panels[f] = panelOf.apply(f);
            first[f + 1] = first[f] + panels[f].cols;
            int[] summed = summedOf.apply(f);
            for (int k = 0; k < panels[f].cols; k++) {
                position[summed[k]] = first[f] + k;
            }
        }
        int[][] below = new int[panels.length][];
        Arrays.setAll(below, f -> rowsBelow(summedOf.apply(f), panels[f].cols, tree.borders[f]));
        originals = redirectToCopies(tree, below, first[tree.top()]);
        length = n + originals.length;
        parts = new Columns[tree.groups.length][];
        context.workers.forEach(
                parts.length,
                g -> parts[g] = arrange(
                        panels,
                        first,
                        below,
                        tree.groups[g],
                        g + 1 < parts.length ? tree.groups[g + 1] : panels.length));
    }

    /** Each large panel by itself, and the small ones between them packed together. */
    private static Columns[] arrange(Block[] panels, int[] first, int[][] below, int from, int to) {
        List<Columns> arranged = new ArrayList<>();
        for (int f = from, next; f < to; f = next) {
            long entries = 0;
            for (next = f;
                    next < to && entries < LONGEST_PACK && AssemblyTree.isSmall(panels[next].rows, panels[next].cols);
                    next++) {
                entries += (long) panels[next].rows * panels[next].cols;
            }
            arranged.add(
                    next == f
                            ? new DenseColumns(panels[f], first[f], below[f])
                            : new PackedColumns(
                                    Arrays.copyOfRange(panels, f, next),
                                    Arrays.copyOfRange(first, f, next),
                                    Arrays.copyOfRange(below, f, next)));
            next = Math.max(next, f + 1);
        }
        return arranged.toArray(Columns[]::new);
    }

    private int[] rowsBelow(int[] summed, int pivots, int[] border) {
        int delayed = summed.length - pivots;
        int[] rows = new int[delayed + border.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = position[i < delayed ? summed[pivots + i] : border[i - delayed]];
        }
        return rows;
    }

    private int[] redirectToCopies(AssemblyTree tree, int[][] below, int shared) {
        int n = position.length;
        int[] copyOf = new int[n - shared];
        IntStream.Builder copied = IntStream.builder();
        for (int group = 0, next = n; group < tree.groups.length - 1; group++) {
            int firstOwn = next;
            for (int f = tree.groups[group]; f < tree.groups[group + 1]; f++) {
                int[] rows = below[f];
                for (int i = 0; i < rows.length; i++) {
                    if (rows[i] >= shared) {
                        if (copyOf[rows[i] - shared] < firstOwn) {
                            copyOf[rows[i] - shared] = next++;
                            copied.add(rows[i]);
                        }
                        rows[i] = copyOf[rows[i] - shared];
                    }
                }
            }
        }
        return copied.build().toArray();
    }

    /** x = L⁻¹ x, for a column of the panels' field that starts at offset 0. */
    void solve(Context context, Block x) {
        int n = position.length;
        x.rows(n, length).clear();
        context.workers.fromBothEnds(parts.length - 1, g -> forward(context, parts[g], x));
        for (int k = 0; k < originals.length; k++) {
            Front.addTo(x, originals[k], 0, x.re[n + k], x.getIm(n + k, 0));
        }
        forward(context, parts[parts.length - 1], x);
    }

    /** x = L⁻ᴴ x. */
    void solveAdjoint(Context context, Block x) {
        backward(context, parts[parts.length - 1], x);
        gather(x, originals, x.rows(position.length, length));
        context.workers.fromBothEnds(parts.length - 1, g -> backward(context, parts[g], x));
    }

    private static void forward(Context context, Columns[] part, Block x) {
        for (Columns columns : part) {
            columns.forward(context, x);
        }
    }

    private static void backward(Context context, Columns[] part, Block x) {
        for (int k = part.length - 1; k >= 0; k--) {
            part[k].backward(context, x);
        }
    }

    static void gather(Block x, int[] rows, Block target) {
        for (int i = 0; i < rows.length; i++) {
            target.set(i, 0, x.re[rows[i]], x.getIm(rows[i], 0));
        }
    }
}
