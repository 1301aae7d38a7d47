package dev.eigsh.internal.problem.eigen;

import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * The part of a symmetric spectrum that was asked for: the indices from {@code from} up to {@code to}, among the values
 * from {@code low} to {@code high}.
 */
public record Selection(int from, int to, double low, double high) {
    /** The ends of an interval are scaled as the matrix is, and widened by the rounding error of its eigenvalues. */
    public static Selection of(EigOptions options, int n, int exponent, double slack) {
        double all = Double.POSITIVE_INFINITY;
        if (options.index().isPresent()) {
            EigOptions.IndexRange range = options.index().get();
            int first = range.first() < 0 ? range.first() + n : range.first();
            int last = range.last() < 0 ? range.last() + n : range.last();
            if (first < 0 || first > last || last >= n) {
                throw new InvalidOptionException("index: " + range.first() + ".." + range.last()
                        + " is not an ascending range within the " + n + " eigenvalues; they are counted from 0.");
            }
            return new Selection(first, last + 1, -all, all);
        }
        return options.between()
                .map(ends -> new Selection(
                        0, n, Math.scalb(ends.low(), -exponent) - slack, Math.scalb(ends.high(), -exponent) + slack))
                .orElse(new Selection(0, n, -all, all));
    }

    /** For values that are each accurate to their own size, so that the ends are widened by their own rounding error only. */
    static Selection relative(EigOptions options, int n, int exponent) {
        Selection exact = of(options, n, exponent, 0);
        double widening = 8 * n * Precision.EPS;
        return new Selection(
                exact.from,
                exact.to,
                exact.low * (1 - Math.signum(exact.low) * widening),
                exact.high * (1 + Math.signum(exact.high) * widening));
    }

    /** Whether the interval holds numbers of this size or less. */
    boolean reachesNearZero(double size) {
        return low < size && high > -size;
    }

    public static boolean isAsked(EigOptions options) {
        return options.index().isPresent() || options.between().isPresent();
    }

    /** The positions of the chosen ones among candidates, below which lie so many other eigenvalues. */
    int[] choose(double[] candidates, int below) {
        int[] order = Order.ascending(candidates);
        int first = Math.max(0, Math.min(order.length, from - below));
        return Arrays.stream(order, first, Math.max(first, Math.min(order.length, to - below)))
                .filter(i -> candidates[i] >= low && candidates[i] <= high)
                .toArray();
    }

    public Spectrum applyTo(Spectrum whole) {
        int[] chosen = choose(whole.values().toArray(), 0);
        Block vectors = whole.vectors() == null ? null : whole.vectors().selectCols(chosen);
        return new Spectrum(whole.values().selectRows(chosen), vectors, whole.method(), whole.converged());
    }
}
