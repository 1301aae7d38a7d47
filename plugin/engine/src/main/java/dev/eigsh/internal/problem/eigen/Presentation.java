package dev.eigsh.internal.problem.eigen;

import dev.eigsh.Sort;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Normalization;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Sorts and normalizes eigenpairs, so that every method presents them alike. */
public final class Presentation {

    /** Vectors in one task. */
    private static final int STRIP = 128;

    private Presentation() {}

    public static Spectrum of(Context context, Spectrum raw, Sort sort) {
        int[] order = order(raw.values(), sort);
        Block values = raw.values().selectRows(order).realIfPossible();
        Entrywise.clearNegativeZeros(values);
        Details details = raw.details();
        Block left = vectors(context, raw.values(), details.left(), order);
        if (left != null) {
            left.conjugate();
        }
        Block ratios = details.ratios() == null ? null : details.ratios().selectRows(order);
        return new Spectrum(
                values,
                vectors(context, raw.values(), raw.vectors(), order),
                raw.method(),
                raw.converged(),
                new Details(left, details.bounds(), ratios, details.nearlyDefective()));
    }

    /** Presented eigenpairs with no bounds, in another order. */
    public static Spectrum sorted(Spectrum presented, Sort sort) {
        int[] order = order(presented.values(), sort);
        Block vectors = presented.vectors();
        Block left = presented.details().left();
        Block ratios = presented.details().ratios();
        return new Spectrum(
                presented.values().selectRows(order),
                vectors == null ? null : vectors.selectCols(order),
                presented.method(),
                presented.converged(),
                Details.ofPencil(
                        left == null ? null : left.selectCols(order),
                        ratios == null ? null : ratios.selectRows(order)));
    }

    private static @Nullable Block vectors(Context context, Block values, @Nullable Block columns, int[] order) {
        if (columns == null || columns.cols == 0) {
            return columns;
        }
        PackedVectors raw = new PackedVectors(values, columns);
        Block vectors = Block.zeros(columns.rows, order.length, Field.of(columns, values.realIfPossible()));
        if (order.length <= STRIP) {
            gather(raw, order, vectors, 0, order.length);
        } else {
            Strips.forEach(context, order.length, STRIP, (from, to) -> gather(raw, order, vectors, from, to));
        }
        return vectors;
    }

    private static void gather(PackedVectors raw, int[] order, Block vectors, int from, int to) {
        for (int j = from; j < to; j++) {
            Block vector = vectors.col(j);
            if (j > from && raw.arePartners(order[j - 1], order[j])) {
                vector.copyFrom(vectors.col(j - 1));
                vector.conjugate();
            } else {
                Block part = raw.columns().isComplex() || raw.isPacked(order[j]) ? vector : vector.real();
                raw.copyVector(order[j], part);
                Normalization.toUnitLength(part);
            }
        }
    }

    public static int[] order(Block values, Sort sort) {
        return sort == Sort.NONE ? Order.range(0, values.rows) : Order.by(values.rows, comparator(values, sort));
    }

    private static IntBinaryOperator comparator(Block values, Sort sort) {
        return (i, j) -> {
            int result = Boolean.compare(!Double.isFinite(values.get(i, 0)), !Double.isFinite(values.get(j, 0)));
            if (result != 0 || !Double.isFinite(values.get(i, 0))) {
                return result != 0 ? result : Double.compare(values.get(i, 0), values.get(j, 0));
            }
            if (sort == Sort.MAGNITUDE) {
                result = Double.compare(values.abs(j, 0), values.abs(i, 0));
            }
            if (result == 0) {
                result = Double.compare(values.get(i, 0) + 0.0, values.get(j, 0) + 0.0);
            }
            if (result == 0) {
                result = Double.compare(values.getIm(i, 0) + 0.0, values.getIm(j, 0) + 0.0);
            }
            return sort == Sort.DESCENDING ? -result : result;
        };
    }
}
