package dev.eigsh.internal.problem.equation;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.schur.SchurBasis;
import dev.eigsh.internal.problem.schur.SchurProblem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.schur.TriangularSylvester;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sylvester's equation A X + X B = C, and Lyapunov's, in which B is Aᴴ. */
public final class SylvesterEquation {
    /** The residual, relative to n (‖A‖ + ‖B‖) ‖X‖, that a solution found after balancing may have. */
    private static final double ACCEPTED = 10 * Precision.EPS;

    private final Context context;
    private final String operation;
    private final int exponent;
    private final SchurBasis left;
    private final SchurBasis right;

    /** Without a B, it is Aᴴ. */
    private SylvesterEquation(Context context, Operand a, @Nullable Operand b) {
        this.context = context;
        this.operation = b == null ? "lyapunov" : "sylvester";
        this.exponent = Precision.exponent(Math.max(a.largest, b == null ? 0 : b.largest));
        SchurBasis first = basis(a.block);
        SchurBasis second = b == null ? first.adjoint() : basis(b.block);
        boolean mixed = b != null && a.block.field() != b.block.field();
        this.left = mixed ? first.triangular() : first;
        this.right = mixed ? second.triangular() : second;
    }

    public static Problem<Block> sylvester(Block first, Block second, Block c) {
        Operand a = Operand.square("sylvester", first);
        Operand b = Operand.square("B in sylvester", second);
        checkRightSide(a, b, c);
        Cost cost = SchurProblem.cost(first).and(SchurProblem.cost(second)).and(costOfRightSide(c));
        return new Problem<>(a, cost, context -> sylvester(context, a, b, c)).ofOrder(Math.max(c.rows, c.cols));
    }

    public static Problem<Block> lyapunov(Block matrix, Block c) {
        Operand a = Operand.square("lyapunov", matrix);
        checkRightSide(a, a, c);
        Cost cost = SchurProblem.cost(matrix).and(Cost.copies(2, matrix)).and(costOfRightSide(c));
        return new Problem<>(a, cost, context -> lyapunov(context, a, c));
    }

    /** Its scaled copy, and the products on the way into the Schur bases and back. */
    private static Cost costOfRightSide(Block c) {
        return Cost.copies(4, c).and(Cost.cubic(10, c));
    }

    private static Block sylvester(Context context, Operand a, Operand b, Block c) {
        Block x = solveIfUnique(context, a, b, c);
        if (x == null) {
            throw new SingularMatrixException("A * X + X * B == C has no unique solution: A and -B share an eigenvalue,"
                    + " or a change as small as rounding would make them; compare their eigvals() or pseudospectra().");
        }
        return x;
    }

    private static Block lyapunov(Context context, Operand a, Block c) {
        Block x = solveIfUnique(context, a, null, c);
        if (x == null) {
            throw new SingularMatrixException("A * X + X * A.H == C has no unique solution: A has an eigenvalue on the"
                    + " imaginary axis or two that mirror each other in it, or a change as small as rounding would give"
                    + " it such; see its eigvals() or pseudospectra().");
        }
        return Symmetry.holds(c) ? Symmetry.symmetrize(x) : x;
    }

    private static void checkRightSide(Operand a, Operand b, Block c) {
        if (c.rows != a.block.rows || c.cols != b.block.rows) {
            throw new ShapeException(a.operation + " needs a " + a.block.rows + "x" + b.block.rows
                    + " right-hand side C, but it is " + c.shape() + ".");
        }
        Operand.of("C in " + a.operation, c);
    }

    private static @Nullable Block solveIfUnique(Context context, Operand a, @Nullable Operand b, Block c) {
        // A badly scaled system, such as a filter in companion form, loses its small entries or seems singular. Bᴴ is
        // balanced, so that with the scalings S and R, the unknown becomes S⁻¹ X R⁻¹.
        Balancing rows = a.balanced(context, BalanceMode.SCALE);
        Balancing cols = b == null ? rows : new Balancing(context, b.block.adjoint(), b.largest, BalanceMode.SCALE);
        boolean badlyScaled = rows.spread() + cols.spread() > LineSums.EVEN;
        Block x = badlyScaled ? solveBalanced(context, a, b, c, rows, cols) : null;
        if (x != null) {
            return x;
        }
        SylvesterEquation asGiven = new SylvesterEquation(context, a, b);
        if (asGiven.isUnique()) {
            return asGiven.solve(c);
        }
        return !badlyScaled && (rows.hasScaled() || cols.hasScaled())
                ? solveBalanced(context, a, b, c, rows, cols)
                : null;
    }

    private static @Nullable Block solveBalanced(
            Context context, Operand a, @Nullable Operand b, Block c, Balancing rows, Balancing cols) {
        SylvesterEquation balanced = new SylvesterEquation(
                context,
                Operand.of(a.operation, rows.matrix()),
                b == null ? null : Operand.of(b.operation, cols.matrix().adjoint()));
        if (!balanced.isUnique()) {
            return null;
        }
        Scaling units = new Scaling(Scaling.negated(rows.exponents()), Scaling.negated(cols.exponents()));
        Block rightSide = units.toUnit(c);
        Block y = balanced.solve(rightSide);
        // One step of refinement gives the small entries of Y their digits, which the way back may magnify.
        Entrywise.add(
                y,
                1,
                balanced.solve(balanced.residual(y, rows.matrix(), cols.matrix().adjoint(), rightSide)));
        Block x = new Scaling(rows.exponents(), cols.exponents()).applyTo(y, -units.exponentOf(c));
        return balanced.isSolvedBy(Output.inRange(a.operation, x), a.block, b == null ? a.block.adjoint() : b.block, c)
                ? x
                : null;
    }

    /** Undoing a balancing can magnify errors without limit. */
    private boolean isSolvedBy(Block x, Block a, Block b, Block c) {

        double scale = (Norms.frobenius(a) + Norms.frobenius(b)) * Norms.frobenius(x);
        return Norms.frobenius(residual(x, a, b, c)) <= ACCEPTED * Math.max(a.rows, b.rows) * scale;
    }

    private Block residual(Block x, Block a, Block b, Block c) {
        Block residual = c.copy(x.field());
        context.products.add(residual, -1, a, x);
        context.products.add(residual, -1, x, b);
        return residual;
    }

    private SchurBasis basis(Block a) {
        return SchurBasis.of(context, operation, Entrywise.timesPowerOfTwo(a, -exponent));
    }

    /**
     * The values of a block triangular matrix are those of its diagonal blocks, and so are their errors. The coupling can
     * make the solution huge, but not doubtful.
     */
    private boolean isUnique() {
        if (areApart(left, right)) {
            return true;
        }
        List<SchurBasis> lefts = left.blocks();
        List<SchurBasis> rights = right.blocks();
        return lefts.size() + rights.size() > 2
                && lefts.stream().allMatch(first -> rights.stream().allMatch(second -> areApart(first, second)));
    }

    private boolean areApart(SchurBasis left, SchurBasis right) {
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
                || left.t().rows * right.t().rows <= 1
                || TriangularSylvester.separation(context, left.t(), right.t()) > noise;
    }

    private Block solve(Block c) {
        Products products = context.products;
        Block scaled = c.copy();
        int exponentOfC = Entrywise.scaleToUnit(scaled);
        Block y = products.times(products.adjointTimes(left.q(), scaled), right.q());
        TriangularSylvester.solve(context, left.t(), right.t(), y);
        Block x = products.timesAdjoint(products.times(left.q(), y), right.q());
        return Output.unscaled(operation, x, exponentOfC - exponent);
    }
}
