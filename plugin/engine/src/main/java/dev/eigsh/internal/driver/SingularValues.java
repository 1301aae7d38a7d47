package dev.eigsh.internal.driver;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;
import java.util.Arrays;
import java.util.OptionalDouble;

/** What comes from the SVD. It stays at the scale of 1, so a rank or a condition exists even if a value overflows. */
public final class SingularValues {
    private final SvdDriver.Outcome svd;
    private final int exponent;
    private final int longerSide;

    private SingularValues(Context context, String operation, Block a, SvdDriver.Vectors vectors) {
        svd = SvdDriver.ofScaled(context, operation, a, vectors);
        exponent = SvdDriver.exponent(a);
        longerSide = Math.max(a.rows, a.cols);
        Checks.converged(operation, svd.converged());
    }

    public static double largest(Context context, Block a) {
        if (Math.min(a.rows, a.cols) <= 1 || !Double.isFinite(Norms.largest(a))) {
            return Norms.frobenius(a);
        }
        SingularValues values = new SingularValues(context, "norm(2)", a, SvdDriver.Vectors.NONE);
        return Math.scalb(values.svd.values().get(0, 0), values.exponent);
    }

    public static int rank(Context context, Block a, OptionalDouble tolerance) {
        return new SingularValues(context, "rank", a, SvdDriver.Vectors.NONE).countAbove(tolerance);
    }

    public static double condition(Context context, Block a) {
        Block values = new SingularValues(context, "cond", a, SvdDriver.Vectors.NONE).svd.values();
        if (values.rows == 0) {
            return 0;
        }
        double smallest = values.get(values.rows - 1, 0);
        return smallest == 0 ? Double.POSITIVE_INFINITY : values.get(0, 0) / smallest;
    }

    public static Block pseudoinverse(Context context, Block a, OptionalDouble tolerance) {
        SingularValues of = new SingularValues(context, "pinv", a, SvdDriver.Vectors.THIN);
        Block kept = of.svd.u().cols(0, of.countAbove(tolerance));
        return of.combine(context, "pinv", kept.adjoint(), 0);
    }

    /**
     * The shortest of the solutions that leave the least residual. With full rank, that does not depend on the units of
     * a tall matrix's columns or a wide one's rows, so those are evened out first: a polynomial fit needs it.
     */
    static Block leastSquares(Context context, Block a, Block b) {
        Checks.finite("solve", a);
        boolean tall = a.rows > a.cols;
        Block even = a.copy();
        Block rightSide = b.copy();
        int[] exponents = new int[Math.min(a.rows, a.cols)];
        Arrays.setAll(exponents, k -> Entrywise.scaleToUnit(tall ? even.col(k) : even.row(k)));
        SingularValues of = new SingularValues(context, "solve", even, SvdDriver.Vectors.THIN);
        if (of.countAbove(OptionalDouble.empty()) < exponents.length) {
            return new SingularValues(context, "solve", a, SvdDriver.Vectors.THIN).solve(context, rightSide);
        }
        Block x = tall
                ? scaleRows(of.solve(context, rightSide), exponents)
                : of.solve(context, scaleRows(rightSide, exponents));
        return Checks.inRange("solve", x);
    }

    private static Block scaleRows(Block x, int[] exponents) {
        for (int i = 0; i < exponents.length; i++) {
            Entrywise.scaleByPowerOfTwo(x.row(i), -exponents[i]);
        }
        return x;
    }

    /** Uses B up. */
    private Block solve(Context context, Block b) {
        Block kept = svd.u().cols(0, countAbove(OptionalDouble.empty()));
        int exponentOfB = Entrywise.scaleIfExtreme(b);
        return combine(context, "solve", context.products.adjointTimes(kept, b), exponentOfB);
    }

    /** V diag(values)⁻¹ W times a power of two, over as many values as W has rows. */
    private Block combine(Context context, String operation, Block weights, int exponentOfWeights) {
        for (int i = 0; i < weights.rows; i++) {
            Entrywise.divide(weights.row(i), svd.values().entry(i, 0));
        }
        Block x = context.products.times(svd.v().cols(0, weights.rows), weights);
        Entrywise.scaleByPowerOfTwo(x, exponentOfWeights - exponent);
        Entrywise.clearNegativeZeros(x);
        return Checks.inRange(operation, x);
    }

    private int countAbove(OptionalDouble tolerance) {
        Block values = svd.values();
        double limit = tolerance.isPresent()
                ? Math.scalb(tolerance.getAsDouble(), -exponent)
                : longerSide * Precision.EPS * Norms.largest(values);
        int count = 0;
        while (count < values.rows && values.get(count, 0) > limit) {
            count++;
        }
        return count;
    }
}
