package dev.eigsh.internal.balance;

import dev.eigsh.internal.storage.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The strongly connected components of a matrix's graph, in an order that makes the matrix block upper triangular
 * (Tarjan, SICOMP 1(2), 1972). A matrix that has that form already keeps its order.
 */
final class Components {
    private final Block a;
    private final int[] indices;

    /** For each vertex, when it was reached, from 1; the earliest that it leads back to; and the next row to look at. */
    private final int[] reached;

    private final int[] earliest;
    private final int[] nextRow;
    private final Deque<Integer> open = new ArrayDeque<>();
    private final List<int[]> found = new ArrayList<>();
    private int time;

    private Components(Block a, int[] indices) {
        this.a = a;
        this.indices = indices;
        this.reached = new int[indices.length];
        this.earliest = new int[indices.length];
        this.nextRow = new int[indices.length];
    }

    /** Among the given ascending indices. Those of each component ascend too. */
    static List<int[]> of(Block a, int[] indices) {
        Components components = new Components(a, indices);
        for (int root = 0; root < indices.length; root++) {
            if (components.reached[root] == 0) {
                components.search(root);
            }
        }
        return components.found;
    }

    /** Depth first from each column to its rows, on a stack of its own, since a chain may be very long. */
    private void search(int root) {
        Deque<Integer> path = new ArrayDeque<>();
        enter(root, path);
        while (!path.isEmpty()) {
            int j = path.element();
            int i = nextUnreached(j);
            if (i >= 0) {
                enter(i, path);
            } else {
                path.pop();
                if (earliest[j] == reached[j]) {
                    close(j);
                } else {
                    earliest[path.element()] = Math.min(earliest[path.element()], earliest[j]);
                }
            }
        }
    }

    private void enter(int vertex, Deque<Integer> path) {
        reached[vertex] = ++time;
        earliest[vertex] = time;
        open.push(vertex);
        path.push(vertex);
    }

    private int nextUnreached(int j) {
        while (nextRow[j] < indices.length) {
            int i = nextRow[j]++;
            if (!a.isZero(indices[i], indices[j])) {
                if (reached[i] == 0) {
                    return i;
                }
                earliest[j] = Math.min(earliest[j], reached[i]);
            }
        }
        return -1;
    }

    private void close(int first) {
        IntStream.Builder members = IntStream.builder();
        for (int vertex = -1; vertex != first; ) {
            vertex = open.pop();
            reached[vertex] = Integer.MAX_VALUE; // so that no later vertex counts as leading back to it
            members.add(indices[vertex]);
        }
        found.add(members.build().sorted().toArray());
    }
}
