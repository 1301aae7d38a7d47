package dev.eigsh.internal.problem.eigen;

import dev.eigsh.EigOptions;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.svd.SingularValues;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Condition numbers and error bounds, for the matrix as the user gave it. */
final class ErrorBounds {
    /** In units of n ε ‖A‖₂, with room to spare for every symmetric method. */
    private static final double SYMMETRIC_ERROR = 8;

    private ErrorBounds() {}

    /**
     * Each computed value is exact for a matrix as far from A as its residual. To first order, that moves it by the
     * condition number times as much; a further factor of n covers a defective value, for which the first order fails
     * (Demmel, "Applied Numerical Linear Algebra", 1997, theorem 4.5).
     */
    static Block general(Context context, Operand original, Spectrum spectrum, Block left) {
        Block a = original.unitCopy();
        int n = a.rows;
        int exponent = original.exponent;
        Block values = Entrywise.timesPowerOfTwo(spectrum.values(), -exponent);
        Block residuals = context.products.times(a, spectrum.requireVectors());
        double norm = Norms.frobenius(a);
        Block bounds = Block.zeros(n, 2);
        for (int j = 0; j < n; j++) {
            Block x = spectrum.requireVectors().col(j);
            Entrywise.add(residuals.col(j), values.entry(j, 0).negate(), x);
            double condition = Math.max(1, 1 / Entrywise.dot(left.col(j), x).abs());
            double backward = Norms.frobenius(residuals.col(j)) + 2 * Precision.EPS * norm;
            bounds.set(j, 0, condition);
            bounds.set(j, 1, unscaled(Math.min(n * condition * backward, values.abs(j, 0) + norm), exponent));
        }
        return bounds;
    }

    /** Every condition number is 1. What the matrix lacked of symmetry counts as error. */
    static Block symmetric(Context context, Operand original, Spectrum spectrum, EigOptions options) {
        Block a = original.unitCopy();
        int exponent = original.exponent;
        double norm = Selection.isAsked(options)
                ? SingularValues.largest(a).solveWithin(context)
                : Math.scalb(Norms.largest(spectrum.values()), -exponent);
        Entrywise.add(a, -1, a.adjoint());
        double bound = SYMMETRIC_ERROR * a.rows * Precision.EPS * norm + Norms.frobenius(a) / 2;
        Block bounds = Block.zeros(spectrum.values().rows, 2);
        for (int j = 0; j < bounds.rows; j++) {
            bounds.set(j, 0, 1);
            bounds.set(j, 1, unscaled(bound, exponent));
        }
        return bounds;
    }

    /** Rounded up, for a bound that underflows. */
    private static double unscaled(double bound, int exponent) {
        return bound == 0 ? 0 : Math.nextUp(Math.scalb(bound, exponent));
    }
}
