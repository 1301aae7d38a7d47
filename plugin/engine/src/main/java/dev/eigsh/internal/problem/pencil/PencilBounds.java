package dev.eigsh.internal.problem.pencil;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.problem.eigen.ErrorBounds;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;

/**
 * Condition numbers and error bounds of a pencil's values. Changes E in A and F in B move λ by yᴴ (E - λ F) x / yᴴ B x, to
 * first order. As for {@link ErrorBounds one matrix}, the residual stands for E and F, and a factor of n covers a defective
 * value. The bound holds in any units, so it is taken in the given and in even ones.
 */
final class PencilBounds {
    private PencilBounds() {}

    static Block of(Context context, Block a, Block b, Spectrum spectrum, Block left) {
        Block bounds = inUnits(context, a, b, Scaling.none(a.rows, a.rows), spectrum, left);
        Scaling even = Equilibration.ifWorthwhile(context, List.of(a, b));
        return even.spread() == 0 ? bounds : ErrorBounds.tighter(bounds, inUnits(context, a, b, even, spectrum, left));
    }

    private static Block inUnits(
            Context context, Block givenA, Block givenB, Scaling units, Spectrum spectrum, Block left) {
        int exponentOfB = units.exponentOf(givenB);
        int exponent = units.exponentOf(givenA) - exponentOfB;
        Block a = units.toUnit(givenA);
        Block b = units.toUnit(givenB);
        Block x = Scaling.directions(Scaling.negated(units.cols()), spectrum.requireVectors());
        Block y = Scaling.directions(Scaling.negated(units.rows()), left);
        Block values = Entrywise.timesPowerOfTwo(spectrum.values(), -exponent);
        Block residuals = context.products.times(a, x).copy(Field.of(b, values));
        Block images = context.products.times(b, x);
        double noiseInA = 2 * Precision.EPS * Norms.frobenius(a);
        double noiseInB = 2 * Precision.EPS * Norms.frobenius(b);
        Block bounds = Block.zeros(values.rows, 2);
        for (int j = 0; j < values.rows; j++) {
            double length = Norms.frobenius(x.col(j));
            double condition = length
                    * Norms.frobenius(y.col(j))
                    / Entrywise.dot(y.col(j), images.col(j)).abs();
            boolean finite = Double.isFinite(spectrum.values().abs(j, 0)) && Double.isFinite(condition);
            bounds.set(j, 0, finite ? Math.scalb(condition, -exponentOfB) : Double.POSITIVE_INFINITY);
            bounds.set(j, 1, Double.POSITIVE_INFINITY);
            // If rounding in B can cancel yᴴ B x, the value could be anything, infinity included.
            if (finite && Double.isFinite(values.abs(j, 0)) && a.rows * condition * noiseInB < 0.5) {
                Entrywise.add(residuals.col(j), values.entry(j, 0).negate(), images.col(j));
                double backward = Norms.frobenius(residuals.col(j)) / length + noiseInA + values.abs(j, 0) * noiseInB;
                bounds.set(j, 1, ErrorBounds.unscaled(a.rows * condition * backward, exponent));
            }
        }
        return bounds;
    }
}
