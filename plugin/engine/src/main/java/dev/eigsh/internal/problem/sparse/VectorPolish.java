package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.frontal.Analysis;
import dev.eigsh.internal.frontal.SparseFactors;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import org.jspecify.annotations.Nullable;

/**
 * Scaling makes the values accurate, but on the way back it can magnify the errors of a vector. Inverse iteration on the
 * pencil as it was given then replaces that vector.
 */
final class VectorPolish {

    private static final int STEPS = 4;

    private VectorPolish() {}

    static void apply(Context context, Compressed a, @Nullable Compressed m, Maps maps, Pairs pairs, double accepted) {
        for (int j = 0; j < pairs.count(); j++) {
            Block x = pairs.vectors().col(j);
            Complex value = pairs.value(j);
            if (maps.backwardError(value, x) <= accepted / 10) {
                continue;
            }
            if (j > 0
                    && maps.field() == Field.REAL
                    && value.im() < 0
                    && pairs.value(j - 1).equals(value.conj())) {
                x.copyFrom(pairs.vectors().col(j - 1));
                x.conjugate();
                continue;
            }
            // Just beside the value, so that no pivot is exactly zero.
            Complex shift = value.plus(Complex.of(4 * Precision.EPS * (value.abs() + 0x1p-20 * maps.norm())));
            Compressed shifted = SparseArithmetic.sum(a, shift.negate(), m == null ? Compressed.identity(a.rows) : m);
            Analysis analysis = Shifts.analyse(context, shifted, Structure.GENERAL, 0);
            SparseFactors factors = analysis == null ? null : analysis.pivoted(context, shifted);
            if (factors != null && !factors.isSingular()) {
                iterate(context, factors, maps, value, x, accepted / 10);
            }
        }
    }

    /** From the vector itself, which keeps copies apart; then from one with no pattern, which suits a sensitive value. */
    private static void iterate(
            Context context, SparseFactors factors, Maps maps, Complex value, Block x, double goal) {
        double least = maps.backwardError(value, x);
        Block y = x.copy();
        for (int step = 0; step < STEPS && !(least <= goal); step++) {
            Entrywise.scaleToUnit(y);
            factors.solve(
                    context, step == STEPS / 2 ? Block.scattered(x.rows, 1).copy(x.field()) : maps.massTimes(y), y);
            Entrywise.scaleToUnit(y);
            double error = maps.backwardError(value, y);
            if (error < least) {
                least = error;
                x.copyFrom(y);
            }
        }
    }
}
