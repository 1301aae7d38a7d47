package dev.eigsh.internal.balance;

import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The strongly connected components of a matrix's graph, which are the diagonal blocks of its block triangular form (Tarjan,
 * SICOMP 1(2), 1972). An edge leads only into its own component or an earlier one.
 */
public final class Components {

    private static final int NONE = -1;

    /** For each vertex, the next of its candidates for an edge. */
    private final int[] next;

    /** Where a vertex's candidates end, and the vertex to which one leads, or {@link #NONE}. */
    private final IntUnaryOperator end;

    private final IntBinaryOperator target;
    private final int[] component;
    private int count;

    private Components(int n, int[] first, IntUnaryOperator end, IntBinaryOperator target) {
        this.next = first;
        this.end = end;
        this.target = target;
        component = new int[n];
        Arrays.fill(component, NONE);
        search(n);
    }

    /** With edges from each row to its columns, so that the order is that of a block lower triangle. */
    public static Components ofRows(Compressed a) {
        return new Components(a.rows, a.start.clone(), i -> a.start[i + 1], (i, k) -> a.index[k]);
    }

    /**
     * Among the given ascending indices, in an order that makes the matrix block upper triangular. One that has that form
     * already keeps its order, and the indices of each component ascend.
     */
    static List<int[]> of(Block a, int[] indices) {
        int n = indices.length;
        Components found = new Components(n, new int[n], j -> n, (j, i) -> a.isZero(indices[i], indices[j]) ? NONE : i);
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(found.count).toList();
        IntStream.range(0, n).forEach(k -> members.get(found.component[k]).add(indices[k]));
        return members.stream().map(builder -> builder.build().toArray()).toList();
    }

    public int count() {
        return count;
    }

    public int containing(int vertex) {
        return component[vertex];
    }

    /** Depth first, on a stack of its own, since a chain may be very long. */
    private void search(int n) {
        // The vertices that have no component yet; the place of each among them, from 1; and the least that it leads
        // back to.
        int[] open = new int[n];
        int[] place = new int[n];
        int[] earliest = new int[n];
        int[] path = new int[n];
        int opened = 0;
        for (int root = 0; root < n; root++) {
            path[0] = root;
            for (int depth = place[root] == 0 ? 0 : -1; depth >= 0; ) {
                int from = path[depth];
                if (place[from] == 0) {
                    open[opened++] = from;
                    place[from] = opened;
                    earliest[from] = opened;
                }
                if (next[from] == end.applyAsInt(from)) {
                    opened = earliest[from] == place[from] ? close(open, place[from] - 1, opened) : opened;
                    depth--;
                    continue;
                }
                int to = target.applyAsInt(from, next[from]);
                if (to != NONE && place[to] == 0) {
                    path[++depth] = to;
                } else {
                    next[from]++;
                    if (to != NONE && component[to] == NONE) {
                        earliest[from] = Math.min(earliest[from], earliest[to]);
                    }
                }
            }
        }
    }

    private int close(int[] open, int first, int opened) {
        for (int k = first; k < opened; k++) {
            component[open[k]] = count;
        }
        count++;
        return first;
    }
}
