package dev.eigsh.internal.array;

import java.util.function.IntBinaryOperator;

/** Sorts indices, stably and without boxing them. */
public final class Order {
    /** Up to this many, insertion beats merging. */
    private static final int FEW = 10;

    private Order() {}

    /** The indices of the values, from the smallest to the largest. */
    public static int[] ascending(double[] values) {
        return by(values.length, (i, j) -> values[i] > values[j] ? 1 : 0);
    }

    /** The indices up to n, ordered so that no comparison of one with the next is positive. */
    public static int[] by(int n, IntBinaryOperator comparison) {
        int[] from = range(0, n);
        if (n <= FEW) {
            insert(from, comparison);
            return from;
        }
        int[] to = new int[n];
        for (int width = 1; width < n; width *= 2) {
            for (int start = 0; start < n; start += 2 * width) {
                int middle = Math.min(n, start + width);
                int end = Math.min(n, middle + width);
                for (int k = start, left = start, right = middle; k < end; k++) {
                    boolean takeLeft =
                            right == end || (left < middle && comparison.applyAsInt(from[left], from[right]) <= 0);
                    to[k] = from[takeLeft ? left++ : right++];
                }
            }
            int[] merged = to;
            to = from;
            from = merged;
        }
        return from;
    }

    private static void insert(int[] order, IntBinaryOperator comparison) {
        for (int next = 1; next < order.length; next++) {
            int k = next;
            for (; k > 0 && comparison.applyAsInt(order[k - 1], next) > 0; k--) {
                order[k] = order[k - 1];
            }
            order[k] = next;
        }
    }

    public static int[] range(int from, int to) {
        int[] indices = new int[to - from];
        for (int i = from; i < to; i++) {
            indices[i - from] = i;
        }
        return indices;
    }

    /** For each index, its place in the order. */
    public static int[] inverse(int[] order) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        return places;
    }

    public static void swap(int[] values, int i, int j) {
        int kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    public static int[] select(int[] values, int[] indices) {
        int[] chosen = new int[indices.length];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = values[indices[i]];
        }
        return chosen;
    }

    public static double[] select(double[] values, int[] indices) {
        double[] selected = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = values[indices[i]];
        }
        return selected;
    }

    public static void reverse(double[] values, int from, int to) {
        for (int i = from, j = to - 1; i < j; i++, j--) {
            double kept = values[i];
            values[i] = values[j];
            values[j] = kept;
        }
    }
}
