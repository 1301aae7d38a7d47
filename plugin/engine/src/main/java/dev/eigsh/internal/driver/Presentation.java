package dev.eigsh.internal.driver;

import dev.eigsh.Sort;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Factors;
import dev.eigsh.internal.kernel.Order;
import dev.eigsh.internal.kernel.Strips;
import java.util.function.IntBinaryOperator;

/** Sorts and normalizes eigenpairs, so that every method presents them alike. */
public final class Presentation {
    private static final int STRIP = 128;

    private Presentation() {}

    public static Spectrum of(Context context, Spectrum raw, Sort sort) {
        int[] order = order(raw.values(), sort);
        Block values = raw.values().selectRows(order).realIfPossible();
        Entrywise.clearNegativeZeros(values);
        Details details = raw.details();
        if (details.left().cols > 0 || details.ratios().cols > 0) {
            Block left = vectors(context, raw.withVectors(details.left()), order);
            Entrywise.conjugate(left);
            Block ratios = details.ratios().cols > 0 ? details.ratios().selectRows(order) : details.ratios();
            details = new Details(left, details.trust(), ratios, details.nearlyDefective());
        }
        return new Spectrum(values, vectors(context, raw, order), raw.method(), raw.converged(), details);
    }

    /** From a form that was computed on the matrix divided by 2 to the given power. */
    static Factors rescaled(String operation, Block q, Block form, int exponent) {
        Entrywise.scaleByPowerOfTwo(form, exponent);
        Entrywise.clearNegativeZeros(form);
        Entrywise.clearNegativeZeros(q);
        return new Factors(q, Checks.inRange(operation, form));
    }

    static Block vectors(Context context, Spectrum raw, int[] order) {
        if (raw.vectors().cols == 0) {
            return raw.vectors();
        }
        boolean complex =
                raw.vectors().isComplex() || raw.values().realIfPossible().isComplex();
        Block vectors = Block.zeros(raw.vectors().rows, order.length, complex);
        if (order.length <= STRIP) {
            gather(raw, order, vectors, 0, order.length);
        } else {
            Strips.forEach(context, order.length, STRIP, (from, to) -> gather(raw, order, vectors, from, to));
        }
        return vectors;
    }

    private static void gather(Spectrum raw, int[] order, Block vectors, int from, int to) {
        for (int j = from; j < to; j++) {
            Block vector = vectors.col(j);
            if (j > from && raw.arePartners(order[j - 1], order[j])) {
                vector.copyFrom(vectors.col(j - 1));
                Entrywise.conjugate(vector);
            } else {
                Block part = raw.vectors().isComplex() || raw.isPacked(order[j]) ? vector : vector.real();
                raw.copyVector(order[j], part);
                Normalization.toUnitLength(part);
            }
        }
    }

    static int[] order(Block values, Sort sort) {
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
