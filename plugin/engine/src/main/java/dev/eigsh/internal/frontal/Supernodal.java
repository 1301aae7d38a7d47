package dev.eigsh.internal.frontal;

import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.ordering.AssemblyTree;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
/**
 * A unit lower triangular factor in dense panels, and the solves with it and with its adjoint.
 *
 * <p>Groups of subtrees are solved side by side. All that they share are the unknowns of the fronts above them, so each
 * group has a copy of those that it touches, at the end of the vector. The copies are added up in one fixed order.
 */
final class Supernodal {
    /** Up to so many entries, plain loops beat the calls of the kernel. */
    private static final int SMALL_PANEL = 400;

    /** For each planned place, where pivoting has put it. */
    final int[] position;

    /** The length of a vector with the groups' copies. */
    final int length;

    private final AssemblyTree tree;
    private final Block[] panels;
    private final int[] first;

    /** For each panel, the unknowns of its rows below the triangle. */
    private final int[][] below;

    /** For each copy, the unknown that it stands for. */
    private final int[] originals;

    private final int tallest;

    /** A front's summed places start with those of its pivots, and end with those that it has delayed. */
    Supernodal(AssemblyTree tree, IntFunction<Block> panelOf, IntFunction<int[]> summedOf) {
        int n = tree.position.length;
        this.tree = tree;
        panels = new Block[tree.fronts()];
        position = new int[n];
        first = new int[panels.length + 1];
        for (int f = 0; f < panels.length; f++) {
            panels[f] = panelOf.apply(f);
            first[f + 1] = first[f] + panels[f].cols;
            int[] summed = summedOf.apply(f);
            for (int k = 0; k < panels[f].cols; k++) {
                position[summed[k]] = first[f] + k;
            }
        }
        below = new int[panels.length][];
        Arrays.setAll(below, f -> rowsBelow(summedOf.apply(f), panels[f].cols, tree.borders[f]));
        tallest = Arrays.stream(below).mapToInt(rows -> rows.length).max().orElse(0);
        originals = redirectToCopies(n);
        length = n + originals.length;
    }

    private int[] rowsBelow(int[] summed, int pivots, int[] border) {
        int delayed = summed.length - pivots;
        int[] rows = new int[delayed + border.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = position[i < delayed ? summed[pivots + i] : border[i - delayed]];
        }
        return rows;
    }

    private int[] redirectToCopies(int n) {
        int shared = first[tree.top()];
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
        context.workers.fromBothEnds(tree.groups.length - 1, g -> forward(context, tree.groups[g], tree.groups[g + 1], x));
        for (int k = 0; k < originals.length; k++) {
            Front.addTo(x, originals[k], 0, x.re[n + k], x.getIm(n + k, 0));
        }
        forward(context, tree.top(), panels.length, x);
    }

    /** x = L⁻ᴴ x. */
    void solveAdjoint(Context context, Block x) {
        backward(context, tree.top(), panels.length, x);
        gather(x, originals, x.rows(position.length, length));
        context.workers.fromBothEnds(tree.groups.length - 1, g -> backward(context, tree.groups[g], tree.groups[g + 1], x));
    }

    private void forward(Context context, int from, int to, Block x) {
        Block room = x.like(tallest, 1);
        for (int f = from; f < to; f++) {
            Block l = panels[f];
            int[] rows = below[f];
            if (isSmall(l)) {
                forwardSmall(l, x.re, first[f], rows);
                continue;
            }
            Block own = x.rows(first[f], first[f + 1]);
            Block change = room.rows(0, rows.length);
            Triangular.solveLower(context, l.rows(0, l.cols), Triangular.Diagonal.ONES, own);
            change.clear();
            context.products.add(change, -1, l.rows(l.cols, l.rows), own);
            for (int i = 0; i < rows.length; i++) {
                Front.addTo(x, rows[i], 0, change.re[i], change.getIm(i, 0));
            }
        }
    }

    private void backward(Context context, int from, int to, Block x) {
        Block room = x.like(tallest, 1);
        for (int f = to - 1; f >= from; f--) {
            Block l = panels[f];
            Block known = room.rows(0, below[f].length);
            gather(x, below[f], known);
            if (isSmall(l)) {
                backwardSmall(l, x.re, first[f], known.re);
                continue;
            }
            Block own = x.rows(first[f], first[f + 1]);
            context.products.addAdjointTimes(own, -1, l.rows(l.cols, l.rows), known);
            Triangular.solveLowerAdjoint(context, l.rows(0, l.cols), Triangular.Diagonal.ONES, own);
        }
    }

    private static boolean isSmall(Block l) {
        return !l.isComplex() && (long) l.rows * l.cols <= SMALL_PANEL;
    }

    private static void gather(Block x, int[] rows, Block target) {
        for (int i = 0; i < rows.length; i++) {
            target.set(i, 0, x.re[rows[i]], x.getIm(rows[i], 0));
        }
    }

    /** Row by row, as dot products. The loops' form keeps the JIT from unrolling what is only a few steps long. */
    private static void forwardSmall(Block l, double[] x, int at, int[] rows) {
        double[] entries = l.re;
        for (int i = 1; i < l.cols; i++) {
            x[at + i] -= rowTimes(entries, l.offset + i, l.stride, x, at, i);
        }
        for (int i = 0; i < rows.length; i++) {
            x[rows[i]] -= rowTimes(entries, l.offset + l.cols + i, l.stride, x, at, l.cols);
        }
    }

    private static void backwardSmall(Block l, double[] x, int at, double[] known) {
        double[] entries = l.re;
        for (int j = l.cols - 1; j >= 0; j--) {
            x[at + j] -= rowTimes(entries, l.at(l.cols, j), 1, known, 0, l.rows - l.cols)
                    + rowTimes(entries, l.at(j + 1, j), 1, x, at + j + 1, l.cols - j - 1);
        }
    }

    private static double rowTimes(double[] entries, int from, int step, double[] x, int at, int count) {
        double sum = 0;
        for (int k = from, j = at, end = from + count * step; k != end; k += step) {
            sum += entries[k] * x[j++];
        }
        return sum;
    }
}
