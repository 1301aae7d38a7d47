package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.Interval;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Joining;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Eigenvalues in a column and their vectors. A real problem has its conjugate pairs side by side, the upper one first. */
record Pairs(Block values, Block vectors) {

    int count() {
        return values.rows;
    }

    Complex value(int j) {
        return values.entry(j, 0);
    }

    Pairs select(int[] chosen) {
        return new Pairs(values.selectRows(chosen), vectors.selectCols(chosen));
    }

    Pairs where(IntPredicate test) {
        return select(IntStream.range(0, count()).filter(test).toArray());
    }

    /** The best k in order, or k + 1 if a real problem's k would part a conjugate pair. Infinite values come last. */
    Pairs best(Ranking ranking, int k, Field problem) {
        double[] losses = new double[count()];
        Arrays.setAll(
                losses, j -> Double.isFinite(values.abs(j, 0)) ? loss(ranking, value(j)) : Double.POSITIVE_INFINITY);
        int[] order = Order.by(count(), (i, j) -> Double.compare(losses[i], losses[j]));
        boolean parts = k < count() && problem == Field.REAL && values.getIm(order[k - 1], 0) > 0;
        return select(Arrays.copyOf(order, Math.min(count(), parts ? k + 1 : k)));
    }

    /** |λ - z|² - |z|² = |λ|² - 2 Re(z̄ λ) ranks as the distance does, and tells values apart even if z is far from all. */
    private double loss(Ranking ranking, Complex value) {
        Complex z = ranking.target();
        if (ranking.kind() == Ranking.Kind.NEAR && z.abs() > 4 * Norms.largest(values)) {
            return value.abs() * (value.abs() / z.abs())
                    - 2 * Entrywise.phase(z).conj().times(value).re();
        }
        return 0 - ranking.score(value);
    }

    /** Those in an interval, ascending. One that lies outside by no more than its slack is moved onto the end. */
    Pairs within(Interval interval, IntToDoubleFunction slack) {
        Pairs inside = where(j -> Double.isFinite(values.abs(j, 0))
                && values.get(j, 0) >= interval.low() - slack.applyAsDouble(j)
                && values.get(j, 0) <= interval.high() + slack.applyAsDouble(j));
        for (int j = 0; j < inside.count(); j++) {
            inside.values.set(j, 0, Math.max(interval.low(), Math.min(interval.high(), inside.values.get(j, 0))));
        }
        return inside.select(Order.ascending(inside.values.toArray()));
    }

    static Pairs join(List<Pairs> parts) {
        List<List<@Nullable Block>> values = new ArrayList<>();
        List<@Nullable Block> vectors = new ArrayList<>();
        for (Pairs part : parts) {
            values.add(Collections.singletonList(part.values));
            vectors.add(part.vectors);
        }
        return new Pairs(Joining.grid("eigs", values), Joining.grid("eigs", List.of(vectors)));
    }
}
