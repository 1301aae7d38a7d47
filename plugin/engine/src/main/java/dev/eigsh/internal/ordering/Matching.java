package dev.eigsh.internal.ordering;

import static dev.eigsh.internal.ordering.MinimumDegree.NONE;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Pairs rows with columns so that the product of the paired entries is greatest (Duff and Koster, SIMAX 22(4), 2001). With
 * the costs -log₂ |aᵢⱼ|, each unpaired row takes the shortest augmenting path. The prices u and v keep every reduced cost
 * cᵢⱼ - uᵢ - vⱼ from being negative, so scaling by 2^u and 2^v makes the paired entries 1 and no other larger.
 */
public final class Matching {
    /** Prices beyond this would overflow in a solve. Long chains of one-sided couplings lead to them. */
    private static final double HIGHEST_PRICE = 400;

    private record Reached(double distance, int col) {}

    private final Compressed a;
    private final double[] costs;
    private final double[] rowPrices;
    private final double[] colPrices;
    private final int[] colOf;
    private final int[] rowOf;
    private final double[] distances;
    private final int[] reachedFrom;
    private final int[] reachedIn;
    private final int[] settledIn;

    private Matching(Compressed a) {
        int n = a.rows;
        this.a = a;
        costs = new double[a.count()];
        Arrays.setAll(costs, k -> -Math.log(a.values.size(k, 0)) / Math.log(2));
        rowPrices = new double[n];
        colPrices = new double[n];
        colOf = MinimumDegree.filled(n, NONE);
        rowOf = MinimumDegree.filled(n, NONE);
        distances = new double[n];
        reachedFrom = new int[n];
        reachedIn = MinimumDegree.filled(n, NONE);
        settledIn = MinimumDegree.filled(n, NONE);
    }

    /** It is null if there is no pairing, so that A is singular whatever its entries are. */
    public static @Nullable Matching of(Context context, Compressed a) {
        Matching matching = new Matching(a);
        matching.pairCheapest();
        for (int i = 0; i < a.rows; i++) {
            if (matching.colOf[i] == NONE) {
                context.checkpoint();
                if (!matching.augment(i)) {
                    return null;
                }
            }
        }
        return matching;
    }

    /** For each column, its row. */
    public int[] rows() {
        return rowOf;
    }

    public Evening evening() {
        double[] left = Arrays.stream(rowPrices)
                .map(price -> Math.pow(2, Math.rint(price)))
                .toArray();
        double[] right = Arrays.stream(colPrices)
                .map(price -> Math.pow(2, Math.rint(price)))
                .toArray();
        return Norms.largest(Block.column(colPrices)) <= HIGHEST_PRICE ? new Evening(left, right) : Evening.of(a);
    }

    private void pairCheapest() {
        Arrays.fill(colPrices, Double.POSITIVE_INFINITY);
        for (int i = 0; i < a.rows; i++) {
            rowPrices[i] = Double.MAX_VALUE;
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                rowPrices[i] = Math.min(rowPrices[i], costs[k]);
            }
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                colPrices[a.index[k]] = Math.min(colPrices[a.index[k]], costs[k] - rowPrices[i]);
            }
        }
        for (int i = 0; i < a.rows; i++) {
            int k = Arrays.binarySearch(a.index, a.start[i], a.start[i + 1], i);
            if (k >= 0) {
                pairIfFree(i, k);
            }
        }
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1] && colOf[i] == NONE; k++) {
                pairIfFree(i, k);
            }
        }
    }

    private void pairIfFree(int i, int k) {
        if (rowOf[a.index[k]] == NONE && reducedCost(i, k) == 0) {
            rowOf[a.index[k]] = i;
            colOf[i] = a.index[k];
        }
    }

    /** For an entry that is zero, it is infinite or NaN. */
    private double reducedCost(int i, int k) {
        return Math.max(0, costs[k] - rowPrices[i] - colPrices[a.index[k]]);
    }

    /** Dijkstra's search from a row, which ends when no path can be shorter than the best to a free column. */
    private boolean augment(int root) {
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
        List<Reached> settled = new ArrayList<>();
        Reached best = extend(root, root, 0, queue, new Reached(Double.POSITIVE_INFINITY, NONE));
        for (Reached next = queue.poll(); next != null && next.distance < best.distance; next = queue.poll()) {
            if (settledIn[next.col] != root) {
                settledIn[next.col] = root;
                settled.add(next);
                best = extend(root, rowOf[next.col], next.distance, queue, best);
            }
        }
        if (best.col == NONE) {
            return false;
        }
        rowPrices[root] += best.distance;
        for (Reached reached : settled) {
            colPrices[reached.col] -= best.distance - reached.distance;
            rowPrices[rowOf[reached.col]] += best.distance - reached.distance;
        }
        for (int j = best.col; j != NONE; ) {
            int i = reachedFrom[j];
            int released = colOf[i];
            rowOf[j] = i;
            colOf[i] = j;
            j = released;
        }
        return true;
    }

    private Reached extend(int root, int i, double distance, PriorityQueue<Reached> queue, Reached bestSoFar) {
        Reached best = bestSoFar;
        for (int k = a.start[i]; k < a.start[i + 1]; k++) {
            int j = a.index[k];
            double further = distance + reducedCost(i, k);
            if (further < best.distance && (reachedIn[j] != root || further < distances[j])) {
                reachedIn[j] = root;
                reachedFrom[j] = i;
                distances[j] = further;
                if (rowOf[j] == NONE) {
                    best = new Reached(further, j);
                } else {
                    queue.add(new Reached(further, j));
                }
            }
        }
        return best;
    }
}
