package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.EigOptions;
import dev.eigsh.ShapeException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Memory;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.kernel.Products;
import dev.eigsh.internal.schur.TriangularSylvester;

/** Sylvester's and Lyapunov's equations, and the roots of a polynomial. */
public final class EquationDriver {
    /** The exponent up to which the quotient of two coefficients is safely a double. */
    private static final int SAFE_EXPONENT = 960;

    private EquationDriver() {}

    public static Block sylvester(Context context, Block a, Block b, Block c) {
        Checks.ready("sylvester", a, 5);
        Checks.ready("B in sylvester", b, 5);
        checkRightSide("sylvester", a, b, c);
        int exponent = Precision.exponent(Math.max(Norms.largest(a), Norms.largest(b)));
        SchurBasis left = basis(context, "sylvester", a, exponent);
        SchurBasis right = basis(context, "sylvester", b, exponent);
        if (a.isComplex() != b.isComplex()) {
            left = left.triangular();
            right = right.triangular();
        }
        if (!isUnique(left, right)) {
            throw new SingularMatrixException("A * X + X * B == C has no unique solution: to working precision, an"
                    + " eigenvalue of A and one of B add up to zero; compare A.eigvals() with -B.eigvals().");
        }
        return solve("sylvester", left, right, c, exponent);
    }

    public static Block lyapunov(Context context, Block a, Block c) {
        Checks.ready("lyapunov", a, 9);
        checkRightSide("lyapunov", a, a, c);
        int exponent = Precision.exponent(Norms.largest(a));
        SchurBasis left = basis(context, "lyapunov", a, exponent);
        SchurBasis right = left.adjoint();
        if (!isUnique(left, right)) {
            throw new SingularMatrixException("A * X + X * A.H == C has no unique solution: to working precision, A has"
                    + " an eigenvalue on the imaginary axis, or two that mirror each other in it; see A.eigvals().");
        }
        Block x = solve("lyapunov", left, right, c, exponent);
        return Symmetry.holds(c) ? Symmetry.symmetrize(x) : x;
    }

    private static void checkRightSide(String operation, Block a, Block b, Block c) {
        if (c.rows != a.rows || c.cols != b.rows) {
            throw new ShapeException(operation + " needs a " + a.rows + "x" + b.rows + " right-hand side C, but it is "
                    + c.shape() + ".");
        }
        Checks.finite("C in " + operation, c);
        Memory.require(operation, c, 4);
    }

    private static SchurBasis basis(Context context, String operation, Block a, int exponent) {
        Block scaled = a.copy();
        Entrywise.scaleByPowerOfTwo(scaled, -exponent);
        return SchurBasis.of(context, operation, scaled);
    }

    private static boolean isUnique(SchurBasis left, SchurBasis right) {
        double noise = left.noise() + right.noise();
        for (int i = 0; i < left.values().rows; i++) {
            Complex value = left.values().entry(i, 0);
            for (int j = 0; j < right.values().rows; j++) {
                if (value.plus(right.values().entry(j, 0)).abs() <= noise + 2 * Precision.EPS * value.abs()) {
                    return false;
                }
            }
        }
        // Defective values can meet although their computed copies are far apart.
        return noise == 0
                || Math.min(left.t().rows, right.t().rows) == 0
                || TriangularSylvester.separation(left.context(), left.t(), right.t()) > noise;
    }

    private static Block solve(String operation, SchurBasis left, SchurBasis right, Block c, int exponent) {
        Products products = left.context().products;
        Block scaled = c.copy();
        int exponentOfC = Entrywise.scaleToUnit(scaled);
        Block y = products.times(products.adjointTimes(left.q(), scaled), right.q());
        TriangularSylvester.solve(left.context(), left.t(), right.t(), y);
        Block x = products.timesAdjoint(products.times(left.q(), y), right.q());
        Entrywise.scaleByPowerOfTwo(x, exponentOfC - exponent);
        Entrywise.clearNegativeZeros(x);
        return Checks.inRange(operation, x);
    }

    public static Block roots(Context context, Block vector) {
        Block all = Arithmetic.asColumn("roots", vector);
        Checks.finite("roots", all);
        int first = 0;
        while (first < all.rows && all.isZero(first, 0)) {
            first++;
        }
        if (first == all.rows) {
            return Block.zeros(0, 1);
        }
        Block coefficients = all.rows(first, all.rows).realIfPossible().copy();
        int exponent = scaleVariable(coefficients);
        Spectrum spectrum = EigenDriver.solve(context, companion(coefficients), EigOptions.defaults(), false);
        Checks.converged("roots", spectrum.converged());
        Entrywise.scaleByPowerOfTwo(spectrum.values(), exponent);
        return Checks.inRange("roots", spectrum.values());
    }

    /** Substitutes 2ᵉ x for x, if the companion matrix would otherwise overflow or underflow, and returns e. */
    private static int scaleVariable(Block coefficients) {
        int leading = Precision.exponent(Norms.largest(coefficients.row(0)));
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        for (int k = 1; k < coefficients.rows; k++) {
            if (!coefficients.isZero(k, 0)) {
                double excess = Precision.exponent(Norms.largest(coefficients.row(k))) - leading;
                lowest = Math.max(lowest, (excess - SAFE_EXPONENT) / k);
                highest = Math.min(highest, (excess + SAFE_EXPONENT) / k);
            }
        }
        int exponent = (int) Math.max(Math.ceil(lowest), Math.min(0, Math.floor(highest)));
        for (int k = 0; k < coefficients.rows; k++) {
            Entrywise.scaleByPowerOfTwo(coefficients.row(k), -leading - k * exponent);
        }
        return exponent;
    }

    /** For a column of coefficients whose first is not zero. */
    public static Block companion(Block coefficients) {
        int n = coefficients.rows - 1;
        Block companion = coefficients.like(n, n);
        if (n > 0) {
            Block row = Arithmetic.divided(
                    coefficients.rows(1, n + 1), coefficients.entry(0, 0).negate());
            companion.row(0).copyFrom(row.transposed());
            companion.rows(1, n).addToDiagonal(1);
        }
        return Checks.inRange("companion", companion);
    }
}
