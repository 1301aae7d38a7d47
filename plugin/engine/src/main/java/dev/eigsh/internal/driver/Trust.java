package dev.eigsh.internal.driver;

import dev.eigsh.EigOptions;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;

/** Condition numbers and error bounds, for the matrix as the user gave it. */
final class Trust {
    /** In units of n ε ‖A‖₂, with room to spare for every symmetric method. */
    private static final double SYMMETRIC_ERROR = 8;

    private Trust() {}

    /**
     * Each computed value is exact for a matrix as far from A as its residual. To first order, that moves it by the
     * condition number times as much; a further factor of n covers a defective value, for which the first order fails
     * (Demmel, "Applied Numerical Linear Algebra", 1997, theorem 4.5).
     */
    static Block general(Context context, Block original, Spectrum spectrum) {
        int n = original.rows;
        Block a = original.copy();
        int exponent = Entrywise.scaleToUnit(a);
        Block values = Entrywise.timesPowerOfTwo(spectrum.values(), -exponent);
        Block residuals = context.products.times(a, spectrum.vectors());
        double norm = Norms.frobenius(a);
        Block trust = Block.zeros(n, 2);
        for (int j = 0; j < n; j++) {
            Block x = spectrum.vectors().col(j);
            Entrywise.add(residuals.col(j), values.entry(j, 0).negate(), x);
            double condition = Math.max(
                    1, 1 / Entrywise.dot(spectrum.details().left().col(j), x).abs());
            double backward = Norms.frobenius(residuals.col(j)) + 2 * Precision.EPS * norm;
            trust.set(j, 0, condition);
            trust.set(j, 1, unscaled(Math.min(n * condition * backward, values.abs(j, 0) + norm), exponent));
        }
        return trust;
    }

    /** Every condition number is 1. What the matrix lacked of symmetry counts as error. */
    static Block symmetric(Context context, Block original, Spectrum spectrum, EigOptions options) {
        Block a = original.copy();
        int exponent = Entrywise.scaleToUnit(a);
        double norm = Selection.isAsked(options)
                ? SingularValues.largest(context, a)
                : Math.scalb(Norms.largest(spectrum.values()), -exponent);
        Entrywise.add(a, -1, a.adjoint());
        double bound = SYMMETRIC_ERROR * a.rows * Precision.EPS * norm + Norms.frobenius(a) / 2;
        Block trust = Block.zeros(spectrum.values().rows, 2);
        for (int j = 0; j < trust.rows; j++) {
            trust.set(j, 0, 1);
            trust.set(j, 1, unscaled(bound, exponent));
        }
        return trust;
    }

    /** Rounded up, for a bound that underflows. */
    private static double unscaled(double bound, int exponent) {
        return bound == 0 ? 0 : Math.nextUp(Math.scalb(bound, exponent));
    }
}
