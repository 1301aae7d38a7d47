package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Memory;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.kernel.Products;
import dev.eigsh.internal.schur.TriangularSylvester;
import org.jspecify.annotations.Nullable;

/** Sylvester's equation A X + X B = C, and Lyapunov's, in which B is Aᴴ. */
public final class EquationDriver {
    private static final double ACCEPTED = 10 * Precision.EPS;

    private final Context context;
    private final String operation;
    private final int exponent;
    private final SchurBasis left;
    private final SchurBasis right;

    /** Without a B, it is Aᴴ. */
    private EquationDriver(Context context, Block a, @Nullable Block b) {
        this.context = context;
        this.operation = b == null ? "lyapunov" : "sylvester";
        this.exponent = Precision.exponent(Math.max(Norms.largest(a), b == null ? 0 : Norms.largest(b)));
        SchurBasis first = basis(a);
        SchurBasis second = b == null ? first.adjoint() : basis(b);
        boolean mixed = b != null && a.isComplex() != b.isComplex();
        this.left = mixed ? first.triangular() : first;
        this.right = mixed ? second.triangular() : second;
    }

    public static Block sylvester(Context context, Block a, Block b, Block c) {
        Checks.ready("sylvester", a, 5);
        Checks.ready("B in sylvester", b, 5);
        checkRightSide("sylvester", a, b, c);
        Block x = solveIfUnique(context, a, b, c);
        if (x == null) {
            throw new SingularMatrixException("A * X + X * B == C has no unique solution: A and -B share an eigenvalue,"
                    + " or a change as small as rounding would make them; compare their eigvals() or pseudospectra().");
        }
        return x;
    }

    public static Block lyapunov(Context context, Block a, Block c) {
        Checks.ready("lyapunov", a, 9);
        checkRightSide("lyapunov", a, a, c);
        Block x = solveIfUnique(context, a, null, c);
        if (x == null) {
            throw new SingularMatrixException("A * X + X * A.H == C has no unique solution: A has an eigenvalue on the"
                    + " imaginary axis or two that mirror each other in it, or a change as small as rounding would give"
                    + " it such; see its eigvals() or pseudospectra().");
        }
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

    private static @Nullable Block solveIfUnique(Context context, Block a, @Nullable Block b, Block c) {
        EquationDriver asGiven = new EquationDriver(context, a, b);
        if (asGiven.isUnique()) {
            return asGiven.solve(c);
        }
        // A badly scaled system, such as a filter in companion form, only seems singular. Bᴴ is balanced, so that with
        // the scalings S and R, the unknown becomes S⁻¹ X R⁻¹.
        Balancing rows = new Balancing(context, a, false, true);
        Balancing cols = b == null ? rows : new Balancing(context, b.adjoint(), false, true);
        if (!rows.hasScaled() && !cols.hasScaled()) {
            return null;
        }
        EquationDriver balanced = new EquationDriver(
                context, rows.matrix(), b == null ? null : cols.matrix().adjoint());
        if (!balanced.isUnique()) {
            return null;
        }
        Block x = rows.scaleBothSides(balanced.solve(rows.scaleBothSides(c, cols, -1)), cols, 1);
        return asGiven.isSolvedBy(Checks.inRange(asGiven.operation, x), a, b == null ? a.adjoint() : b, c) ? x : null;
    }

    /** Undoing a balancing can magnify errors without limit. */
    private boolean isSolvedBy(Block x, Block a, Block b, Block c) {
        Block residual = c.copy(x.isComplex());
        context.products.add(residual, -1, a, x);
        context.products.add(residual, -1, x, b);
        double scale = (Norms.frobenius(a) + Norms.frobenius(b)) * Norms.frobenius(x);
        return Norms.frobenius(residual) <= ACCEPTED * Math.max(a.rows, b.rows) * scale;
    }

    private SchurBasis basis(Block a) {
        return SchurBasis.of(context, operation, Entrywise.timesPowerOfTwo(a, -exponent));
    }

    private boolean isUnique() {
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
                || TriangularSylvester.separation(context, left.t(), right.t()) > noise;
    }

    private Block solve(Block c) {
        Products products = context.products;
        Block scaled = c.copy();
        int exponentOfC = Entrywise.scaleToUnit(scaled);
        Block y = products.times(products.adjointTimes(left.q(), scaled), right.q());
        TriangularSylvester.solve(context, left.t(), right.t(), y);
        Block x = products.timesAdjoint(products.times(left.q(), y), right.q());
        Entrywise.scaleByPowerOfTwo(x, exponentOfC - exponent);
        Entrywise.clearNegativeZeros(x);
        return Checks.inRange(operation, x);
    }
}
