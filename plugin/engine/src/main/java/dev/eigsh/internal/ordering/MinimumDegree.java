package dev.eigsh.internal.ordering;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The approximate minimum degree ordering (Amestoy, Davis and Duff, SIMAX 17(4), 1996).
 *
 * <p>Eliminating a node joins all its neighbours. The clique is not formed: the node stays as an <i>element</i> that lists
 * them, and absorbs the elements that it touched. Nodes with the same neighbours merge into one with a greater weight.
 * The elements are the fronts of the factorization, and absorption makes a tree of them.
 */
final class MinimumDegree {
    static final int NONE = -1;

    /** The elements in the order of their making. Each is named after its node, as in the arrays below. */
    final int[] sequence;

    int count;

    /** For an element, the nodes that it eliminates; and how many others they touch. */
    final int[] pivots;

    final int[] border;

    /** For an element, the one that absorbed it. */
    final int[] parent;

    /** For a node that is no element, the node or element that it went into. */
    final int[] owner;

    private final int n;

    /** A node's list holds its elements and then the nodes that it touches directly. It never grows. */
    private final int[] start;

    private final int[] lists;
    private final int[] length;
    private final int[] elementCount;

    /** How many nodes one stands for: 0 once it is gone, and negated while it is in the newest element. */
    private final int[] weight;

    private final int[] degree;
    private final int[] @Nullable [] members;
    private final Buckets byDegree;

    /** The weight of an element's members outside the newest one, valid while {@code measured} names that one. */
    private final int[] outside;

    private final int[] measured;
    private final int[] clique;
    private int cliqueLength;
    private int cliqueWeight;
    private final int[] hashes;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private final int[] marks;
    private int mark;
    private int remaining;

    /** For a pattern that is symmetric. */
    MinimumDegree(Compressed graph) {
        n = graph.rows;
        start = graph.start;
        lists = new int[graph.count()];
        sequence = new int[n];
        pivots = new int[n];
        border = new int[n];
        parent = filled(n, NONE);
        owner = filled(n, NONE);
        length = new int[n];
        elementCount = new int[n];
        weight = new int[n];
        degree = new int[n];
        members = new int[n][];
        byDegree = new Buckets(n);
        outside = new int[n];
        measured = filled(n, NONE);
        clique = new int[n];
        hashes = new int[n];
        firstWithHash = filled(n, NONE);
        nextWithHash = new int[n];
        marks = new int[n];
        copyLists(graph);
    }

    static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }

    /** Nodes with more than 10 √n neighbours are left out and come last, since each step would have to read their lists. */
    private void copyLists(Compressed graph) {
        double crowded = Math.max(16, 10 * Math.sqrt(n));
        for (int v = 0; v < n; v++) {
            weight[v] = start[v + 1] - start[v] > crowded ? 0 : 1;
            remaining += weight[v];
        }
        for (int v = 0; v < n; v++) {
            if (weight[v] > 0) {
                for (int k = start[v]; k < start[v + 1]; k++) {
                    if (graph.index[k] != v && weight[graph.index[k]] > 0) {
                        lists[start[v] + length[v]++] = graph.index[k];
                    }
                }
                degree[v] = length[v];
                byDegree.add(v, degree[v]);
            }
        }
    }

    /** Orders the nodes, unless the factor turns out to have more than so many entries. */
    boolean run(Context context, double mostEntries) {
        int crowded = n - remaining;
        double entries = 0;
        while (remaining > 0) {
            if (count % 256 == 0) {
                context.progress("ordering", 1 - (double) remaining / n);
            }
            int p = byDegree.removeLeast();
            eliminate(p);
            entries += pivots[p] * (border[p] + pivots[p] / 2.0);
            if (entries + 0.5 * border[p] * border[p] > mostEntries) {
                return false;
            }
        }
        if (crowded > 0) {
            addRoot(crowded);
        }
        return true;
    }

    private void addRoot(int crowded) {
        int root = NONE;
        for (int v = 0; v < n; v++) {
            if (pivots[v] == 0 && owner[v] == NONE) {
                owner[v] = root;
                root = root == NONE ? v : root;
            }
        }
        for (int k = 0; k < count; k++) {
            parent[sequence[k]] = parent[sequence[k]] == NONE ? root : parent[sequence[k]];
        }
        pivots[root] = crowded;
        sequence[count++] = root;
    }

    private void eliminate(int p) {
        sequence[count++] = p;
        pivots[p] = weight[p];
        weight[p] = 0;
        gatherClique(p);
        measureElements(p);
        for (int k = 0; k < cliqueLength; k++) {
            updateNode(clique[k], p);
        }
        for (int k = 0; k < cliqueLength; k++) {
            if (weight[clique[k]] != 0) {
                mergeAlike(hashes[clique[k]]);
            }
        }
        remaining -= pivots[p];
        int kept = 0;
        for (int k = 0; k < cliqueLength; k++) {
            int v = clique[k];
            if (weight[v] != 0) {
                weight[v] = -weight[v];
                degree[v] = Math.min(degree[v] + cliqueWeight, remaining) - weight[v];
                byDegree.add(v, degree[v]);
                clique[kept++] = v;
            }
        }
        members[p] = Arrays.copyOf(clique, kept);
        border[p] = cliqueWeight;
    }

    private void gatherClique(int p) {
        cliqueLength = 0;
        cliqueWeight = 0;
        int nodes = start[p] + elementCount[p];
        for (int k = start[p]; k < nodes; k++) {
            int[] touched = members[lists[k]];
            if (touched != null) {
                for (int v : touched) {
                    addToClique(v);
                }
                absorb(lists[k], p);
            }
        }
        for (int k = nodes; k < start[p] + length[p]; k++) {
            addToClique(lists[k]);
        }
    }

    private void addToClique(int v) {
        if (weight[v] > 0) {
            cliqueWeight += weight[v];
            weight[v] = -weight[v];
            clique[cliqueLength++] = v;
            byDegree.remove(v, degree[v]);
        }
    }

    private void absorb(int element, int p) {
        members[element] = null;
        parent[element] = p;
    }

    private void measureElements(int p) {
        for (int i = 0; i < cliqueLength; i++) {
            int v = clique[i];
            for (int k = start[v], end = k + elementCount[v]; k != end; k++) {
                int e = lists[k];
                outside[e] = (measured[e] == p ? outside[e] : border[e]) + weight[v];
                measured[e] = p;
            }
        }
    }

    /** Prunes a list of what the new element covers, and bounds the node's degree outside that by Σ |Lₑ − Lₚ| + |A − Lₚ|. */
    private void updateNode(int v, int p) {
        int from = start[v];
        int nodes = from + elementCount[v];
        int to = from;
        long bound = 0;
        int hash = 0;
        for (int k = from; k != nodes; k++) {
            int e = lists[k];
            if (parent[e] != NONE) {
                continue;
            }
            if (outside[e] == 0) {
                absorb(e, p);
            } else {
                bound += outside[e];
                hash += e;
                lists[to++] = e;
            }
        }
        int firstNode = to;
        for (int k = nodes, end = from + length[v]; k != end; k++) {
            int u = lists[k];
            if (weight[u] > 0) {
                bound += weight[u];
                hash += u;
                lists[to++] = u;
            }
        }
        if (to == from) {
            // It touches nothing beyond the clique, so it can go with the pivot at no cost.
            pivots[p] -= weight[v];
            cliqueWeight += weight[v];
            weight[v] = 0;
            owner[v] = p;
            return;
        }
        // The list has lost p or one of its elements, which leaves room for the new one.
        lists[to] = lists[firstNode];
        lists[firstNode] = lists[from];
        lists[from] = p;
        elementCount[v] = firstNode - from + 1;
        length[v] = to - from + 1;
        degree[v] = (int) Math.min(degree[v], bound);
        // Few buckets stay in the cache.
        hashes[v] = Math.floorMod(hash, Math.min(n, 4 * cliqueLength));
        nextWithHash[v] = firstWithHash[hashes[v]];
        firstWithHash[hashes[v]] = v;
    }

    private void mergeAlike(int hash) {
        for (int v = firstWithHash[hash]; v != NONE; v = nextWithHash[v]) {
            if (weight[v] == 0 || nextWithHash[v] == NONE) {
                continue;
            }
            mark++;
            for (int k = start[v], end = k + length[v]; k != end; k++) {
                marks[lists[k]] = mark;
            }
            for (int u = nextWithHash[v]; u != NONE; u = nextWithHash[u]) {
                if (weight[u] != 0 && length[u] == length[v] && isAllMarked(u)) {
                    weight[v] += weight[u];
                    weight[u] = 0;
                    owner[u] = v;
                }
            }
        }
        firstWithHash[hash] = NONE;
    }

    private boolean isAllMarked(int u) {
        for (int k = start[u], end = k + length[u]; k != end; k++) {
            if (marks[lists[k]] != mark) {
                return false;
            }
        }
        return true;
    }

    /** Nodes in doubly linked lists, one for each degree. */
    private static final class Buckets {
        private final int[] first;
        private final int[] next;
        private final int[] previous;
        private int least;

        Buckets(int n) {
            first = filled(n + 1, NONE);
            next = new int[n];
            previous = new int[n];
        }

        void add(int v, int degree) {
            next[v] = first[degree];
            previous[v] = NONE;
            if (next[v] != NONE) {
                previous[next[v]] = v;
            }
            first[degree] = v;
            least = Math.min(least, degree);
        }

        void remove(int v, int degree) {
            if (next[v] != NONE) {
                previous[next[v]] = previous[v];
            }
            if (previous[v] == NONE) {
                first[degree] = next[v];
            } else {
                next[previous[v]] = next[v];
            }
        }

        int removeLeast() {
            while (first[least] == NONE) {
                least++;
            }
            int v = first[least];
            remove(v, least);
            return v;
        }
    }
}
