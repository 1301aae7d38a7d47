package dev.eigsh.internal.ordering;

import static dev.eigsh.internal.ordering.MinimumDegree.NONE;

import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fronts of a multifrontal factorization (Duff and Reid, ACM TOMS 9(3), 1983), each after its children. A front is a
 * dense matrix: it eliminates the nodes of one supernode, and passes what it does to its border on to its parent.
 *
 * <p>The fronts come in groups of whole subtrees, which threads can take side by side, and then those above all groups.
 * The groups depend on the pattern alone.
 */
public final class AssemblyTree {
    /** A front's overhead is worth about so many entries, so a child joins its parent if that stores no more zeros. */
    private static final int FREE_ZEROS = 40;

    /** Beyond that, the share of zeros that a joined front may have. */
    private static final double ZERO_SHARE = 0.06;

    /** Groups to aim for, and the fewest entries for which one is worth a task. */
    private static final int GROUPS = 12;

    private static final double SMALLEST_GROUP = 2e4;

    /** For each node, its place in the order of elimination. */
    public final int[] position;

    /** Front f eliminates the places from {@code first[f]} up to {@code first[f + 1]}. */
    public final int[] first;

    /** The later places that a front touches, ascending. */
    public final int[][] borders;

    /** A front's children are linked through {@code sibling}, and a negative number ends the list. */
    public final int[] firstChild;

    public final int[] sibling;

    /** Group g has the fronts from {@code groups[g]} up to {@code groups[g + 1]}. */
    public final int[] groups;

    private AssemblyTree(Compressed graph, MinimumDegree order) {
        int[] into = amalgamate(order);
        int[] sequence = postorder(order, into);
        groups = group(order, sequence);
        int fronts = sequence.length;
        int[] frontOf = new int[graph.rows];
        first = new int[fronts + 1];
        for (int f = 0; f < fronts; f++) {
            frontOf[sequence[f]] = f;
            first[f + 1] = first[f] + order.pivots[sequence[f]];
        }
        position = new int[graph.rows];
        int[] next = first.clone();
        Arrays.setAll(position, v -> next[frontOf[find(into, v)]]++);
        firstChild = MinimumDegree.filled(fronts, NONE);
        sibling = new int[fronts];
        for (int f = 0; f < fronts; f++) {
            if (order.parent[sequence[f]] != NONE) {
                int parent = frontOf[order.parent[sequence[f]]];
                sibling[f] = firstChild[parent];
                firstChild[parent] = f;
            }
        }
        borders = new int[fronts][];
        findBorders(graph);
    }

    /** For a symmetric pattern. It is null if the factor would have more than so many entries. */
    public static @Nullable AssemblyTree of(Context context, Compressed graph, double mostEntries) {
        MinimumDegree order = new MinimumDegree(graph);
        return order.run(context, mostEntries) ? new AssemblyTree(graph, order) : null;
    }

    /** Joins children to their parents, and returns for each node the one that it went into. */
    private static int[] amalgamate(MinimumDegree order) {
        int[] into = order.owner;
        double[] zeros = new double[into.length];
        for (int k = 0; k < order.count; k++) {
            int child = order.sequence[k];
            int parent = order.parent[child];
            if (parent == NONE) {
                continue;
            }
            double added =
                    (double) order.pivots[child] * (order.pivots[parent] + order.border[parent] - order.border[child]);
            double total = zeros[child] + zeros[parent] + added;
            int joined = order.pivots[child] + order.pivots[parent];
            if (added <= FREE_ZEROS || total <= ZERO_SHARE * entries(joined, order.border[parent])) {
                zeros[parent] = total;
                order.pivots[parent] = joined;
                into[child] = parent;
            }
        }
        return into;
    }

    private static int find(int[] into, int node) {
        int root = node;
        while (into[root] != NONE) {
            root = into[root];
        }
        for (int v = node; v != root; ) {
            int above = into[v];
            into[v] = root;
            v = above;
        }
        return root;
    }

    /** The elements that are left, with each subtree in one stretch. Their parents become such elements too. */
    private static int[] postorder(MinimumDegree order, int[] into) {
        int[] left = Arrays.stream(order.sequence, 0, order.count)
                .filter(e -> into[e] == NONE)
                .toArray();
        int[] size = new int[into.length];
        for (int e : left) {
            size[e]++;
            if (order.parent[e] != NONE) {
                order.parent[e] = find(into, order.parent[e]);
                size[order.parent[e]] += size[e];
            }
        }
        int[] sequence = new int[left.length];
        int[] end = new int[into.length];
        for (int k = left.length - 1, endOfRoots = left.length; k >= 0; k--) {
            int e = left[k];
            int parent = order.parent[e];
            end[e] = (parent == NONE ? endOfRoots : end[parent]) - 1;
            sequence[end[e]] = e;
            if (parent == NONE) {
                endOfRoots -= size[e];
            } else {
                end[parent] -= size[e];
            }
        }
        return sequence;
    }

    /** Moves the fronts whose subtrees are too large for a group to the end, and cuts the others into groups. */
    private static int[] group(MinimumDegree order, int[] sequence) {
        double[] below = new double[order.parent.length];
        double total = 0;
        for (int e : sequence) {
            double own = FREE_ZEROS + entries(order.pivots[e], order.border[e]);
            total += own;
            below[e] += own;
            if (order.parent[e] != NONE) {
                below[order.parent[e]] += below[e];
            }
        }
        double limit = Math.max(SMALLEST_GROUP, total / GROUPS);
        int[] top = Arrays.stream(sequence).filter(e -> below[e] > limit).toArray();
        IntStream.Builder cuts = IntStream.builder().add(0);
        int grouped = 0;
        double open = 0;
        for (int e : sequence.clone()) {
            if (below[e] <= limit) {
                sequence[grouped++] = e;
                if (order.parent[e] == NONE || below[order.parent[e]] > limit) {
                    open += below[e];
                }
                if (open >= limit / 2 || grouped == sequence.length - top.length) {
                    cuts.add(grouped);
                    open = 0;
                }
            }
        }
        System.arraycopy(top, 0, sequence, grouped, top.length);
        return cuts.build().toArray();
    }

    /** A border holds the later neighbours of the front's nodes, and what is left of its children's borders. */
    private void findBorders(Compressed graph) {
        int[] nodeAt = Order.inverse(position);
        int[] seenIn = MinimumDegree.filled(graph.rows, NONE);
        int[] found = new int[graph.rows];
        for (int f = 0; f < borders.length; f++) {
            int length = 0;
            for (int child = firstChild[f]; child != NONE; child = sibling[child]) {
                for (int place : borders[child]) {
                    if (place >= first[f + 1] && seenIn[place] != f) {
                        seenIn[place] = f;
                        found[length++] = place;
                    }
                }
            }
            for (int pivot = first[f]; pivot < first[f + 1]; pivot++) {
                for (int k = graph.start[nodeAt[pivot]]; k < graph.start[nodeAt[pivot] + 1]; k++) {
                    int place = position[graph.index[k]];
                    if (place >= first[f + 1] && seenIn[place] != f) {
                        seenIn[place] = f;
                        found[length++] = place;
                    }
                }
            }
            Arrays.sort(found, 0, length);
            borders[f] = Arrays.copyOf(found, length);
        }
    }

    private static double entries(double pivots, double border) {
        return pivots * (border + (pivots + 1) / 2);
    }

    /** Whether a panel is better packed together with its neighbours, for which it is copied once, than left to the kernel. */
    public static boolean isSmall(int rows, int pivots) {
        return pivots < 32 || (long) rows * pivots < 30_000;
    }

    public int fronts() {
        return borders.length;
    }

    public int pivots(int front) {
        return first[front + 1] - first[front];
    }

    /** The first front that is in no group. */
    public int top() {
        return groups[groups.length - 1];
    }

    /** The entries of one triangular factor, if no pivot is delayed. */
    public double entries() {
        return IntStream.range(0, fronts())
                .mapToDouble(f -> entries(pivots(f), borders[f].length))
                .sum();
    }

    /** The operations of a real symmetric factorization: Σ m² over the lengths m of the factor's columns. */
    public double operations() {
        return IntStream.range(0, fronts())
                .mapToDouble(f -> (Math.pow(pivots(f) + borders[f].length, 3) - Math.pow(borders[f].length, 3)) / 3)
                .sum();
    }

    /** About the most entries that are held at one time: the factor, and three times the largest front. */
    public double storage() {
        double stored = 0;
        double largest = 0;
        for (int f = 0; f < fronts(); f++) {
            double order = pivots(f) + borders[f].length;
            stored += FREE_ZEROS + 2 * order + order * pivots(f) * (isSmall((int) order, pivots(f)) ? 2 : 1);
            largest = Math.max(largest, order * order);
        }
        return stored + 3 * largest;
    }
}
