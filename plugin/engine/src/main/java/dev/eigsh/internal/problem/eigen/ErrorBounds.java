package dev.eigsh.internal.problem.eigen;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigOptions;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.svd.SingularValues;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.vectors.Normalization;

/** Condition numbers and error bounds. The first are for the matrix as the user gave it. */
public final class ErrorBounds {
    /** In units of n ε ‖A‖₂, with room to spare for every symmetric method. */
    private static final double SYMMETRIC_ERROR = 8;

    private ErrorBounds() {}

    /**
     * Each computed value is exact for a matrix as far from A as its residual. To first order, that moves it by the
     * condition number times as much; a further factor of n covers a defective value, for which the first order fails
     * (Demmel, "Applied Numerical Linear Algebra", 1997, theorem 4.5). That holds in any units, so the bound is also taken
     * in those that balance the matrix.
     */
    static Block general(Context context, Operand a, Spectrum spectrum, Block left) {
        Block bounds = inUnits(context, a.unitCopy(), a.exponent, spectrum.values(), spectrum.requireVectors(), left);
        Balancing balancing = a.balanced(context, BalanceMode.SCALE);
        if (!balancing.hasScaled()) {
            return bounds;
        }
        Block balanced = balancing.matrix();
        int exponent = Entrywise.scaleToUnit(balanced);
        Block x = unitColumns(Scaling.negated(balancing.exponents()), spectrum.requireVectors());
        return tighter(
                bounds,
                inUnits(context, balanced, exponent, spectrum.values(), x, unitColumns(balancing.exponents(), left)));
    }

    private static Block unitColumns(int[] exponents, Block vectors) {
        Block scaled = Scaling.directions(exponents, vectors);
        for (int j = 0; j < scaled.cols; j++) {
            Normalization.toUnitLength(scaled.col(j));
        }
        return scaled;
    }

    /** The first, with the other's error bound wherever that is smaller. */
    public static Block tighter(Block bounds, Block other) {
        for (int j = 0; j < bounds.rows; j++) {
            bounds.set(j, 1, other.get(j, 1) < bounds.get(j, 1) ? other.get(j, 1) : bounds.get(j, 1));
        }
        return bounds;
    }

    /** A has been divided by 2 to the given power, and the vectors have length 1. */
    private static Block inUnits(Context context, Block a, int exponent, Block givenValues, Block right, Block left) {
        int n = a.rows;
        Block values = Entrywise.timesPowerOfTwo(givenValues, -exponent);
        Block residuals = context.products.times(a, right);
        double norm = Norms.frobenius(a);
        Block bounds = Block.zeros(n, 2);
        for (int j = 0; j < n; j++) {
            Block x = right.col(j);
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
    public static double unscaled(double bound, int exponent) {
        return bound == 0 ? 0 : Math.nextUp(Math.scalb(bound, exponent));
    }
}
