package dev.eigsh.internal.problem.function;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.NonFiniteException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.functions.Exponential;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.schur.SchurProblem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The exponential, and the principal square root and logarithm. f(S⁻¹ A S) = S⁻¹ f(A) S, so each can work on the balanced
 * matrix. But the way back can magnify errors, and is checked.
 */
public final class MatrixFunctions {
    /** The factor by which the norm must fall for the balanced matrix to be taken whatever the way back costs. */
    private static final double WORTH_BALANCING = 64;

    /** The most by which undoing the balancing may magnify a relative error. */
    private static final double HARMLESS = 1000;

    /** The relative difference between two evaluations from which a user is told. */
    private static final double NOTICEABLE = 1e-4;

    /** The estimate of the error in a root or logarithm from which a user is told. The error itself can be larger. */
    private static final double DOUBTFUL = 1e-8;

    private final Context context;
    private final Operand a;
    private final Balancing balancing;

    private MatrixFunctions(Context context, Operand a, BalanceMode mode) {
        this.context = context;
        this.a = a;
        this.balancing = a.balanced(context, mode);
    }

    /** The balanced and the scaled copy, three even powers, and four blocks for the approximant. */
    public static Problem<Block> exponential(Block matrix) {
        Operand a = Operand.square("expm", matrix);
        Cost cost = Cost.copies(9, matrix).and(Cost.cubic(25, matrix));
        return new Problem<>(a, cost, context -> new MatrixFunctions(context, a, BalanceMode.BOTH).exponential());
    }

    private Block exponential() {
        Block used = balancing.matrix();
        Exponential.Power power = Exponential.of(context, used);
        Block result = balancing.undo(power.value());
        if (balancing.hasScaled() && !survivesWayBack(power.value(), result)) {
            used = a.block;
            power = Exponential.of(context, used);
            result = power.value();
        }
        if (!Double.isFinite(Norms.largest(result))) {
            throw new NonFiniteException("The result of expm is beyond the range of a double; (A - s * eye(n)).expm()"
                    + " is the same matrix over exp(s).");
        }
        if (power.mayHaveLostDigits()) {
            compareWithCube(used, power.value());
        }
        Entrywise.clearNegativeZeros(result);
        return Symmetry.holds(a.block) ? Symmetry.symmetrize(result) : result;
    }

    /** exp(A / 3)³ is the same matrix with other rounding errors, those of a change of A in its last digit among them. */
    private void compareWithCube(Block used, Block exponential) {
        Block root =
                Exponential.of(context, Arithmetic.divided(used, Complex.of(3))).value();
        Block cube = context.products.times(root, context.products.times(root, root));
        if (Norms.largest(exponential) > Precision.TINY && !Arithmetic.areClose(cube, exponential, NOTICEABLE)) {
            context.warn(
                    "The result of expm may have fewer than four correct digits, because a change of the matrix in its"
                            + " last digit alters it that much; take a shorter time step, or remove the fastest modes.");
        }
    }

    public static Problem<Block> squareRoot(Block a) {
        return principal(Operand.square("sqrtm", a), PrincipalValues::squareRoot);
    }

    public static Problem<Block> logarithm(Block a) {
        return principal(Operand.square("logm", a), PrincipalValues::logarithm);
    }

    /** A Schur form, and six blocks for the function of T and the way back. */
    private static Problem<Block> principal(Operand a, Function<PrincipalValues, Block> function) {
        Cost cost = SchurProblem.cost(a.block).and(Cost.copies(6, a.block)).and(Cost.cubic(5, a.block));
        return new Problem<>(
                a,
                cost,
                context -> Output.inRange(
                        a.operation, new MatrixFunctions(context, a, BalanceMode.SCALE).principal(function)));
    }

    /** A badly scaled matrix loses its small entries, or only seems singular. */
    private Block principal(Function<PrincipalValues, Block> function) {
        PrincipalValues asGiven = balancing.spread() > LineSums.EVEN ? null : new PrincipalValues(context, a);
        if (asGiven != null && !(asGiven.seemsSingular && balancing.hasScaled())) {
            return function.apply(asGiven);
        }
        Block ofBalanced = attempt(function, balancing.matrix());
        Block result = ofBalanced == null ? null : balancing.undo(ofBalanced);
        if (ofBalanced != null && result != null && survivesWayBack(ofBalanced, result)) {
            return result;
        }
        return result == null
                ? function.apply(asGiven == null ? new PrincipalValues(context, a) : asGiven)
                : better(result, function);
    }

    /** Neither way is sure to be accurate. The error of the direct one shows in how far f(Aᵀ)ᵀ is from it. */
    private Block better(Block throughBalanced, Function<PrincipalValues, Block> function) {
        Block direct = attempt(function, a.block);
        Block twin = direct == null ? null : attempt(function, a.block.transposed());
        Block result = throughBalanced;
        double error = commutator(throughBalanced);
        if (direct != null && twin != null && Arithmetic.areClose(direct, twin.transposed(), Math.min(1, error))) {
            result = direct;
            error = Norms.frobenius(Arithmetic.sum(a.operation, direct, -1, twin.transposed()))
                    / Norms.frobenius(direct);
        }
        if (error > DOUBTFUL) {
            context.warn(
                    "The result of " + a.operation + " may be off by " + Output.rough(error) + " of its norm, because"
                            + " its largest entries are tiny ones in balanced units; take it of balance().B, and work in those units.");
        }
        return result;
    }

    private @Nullable Block attempt(Function<PrincipalValues, Block> function, Block matrix) {
        try {
            return function.apply(new PrincipalValues(context, Operand.of(a.operation, matrix)));
        } catch (SingularMatrixException refused) {
            return null;
        }
    }

    private boolean survivesWayBack(Block ofBalanced, Block result) {
        return Math.scalb(Norms.largest(ofBalanced), balancing.spread()) <= HARMLESS * Norms.largest(result)
                || Norms.one(balancing.matrix()) < Norms.one(a.block) / WORTH_BALANCING
                || commutator(result) <= Precision.EPS * result.rows;
    }

    /** ‖A F - F A‖ / (‖A‖ ‖F‖). A function of A commutes with it, and an error magnified in some entries does not. */
    private double commutator(Block function) {
        Block unit = a.unitCopy();
        Block f = function.copy();
        if (!Double.isFinite(Norms.largest(f))) {
            return Double.POSITIVE_INFINITY;
        }
        Entrywise.scaleToUnit(f);
        Block difference = context.products.times(unit, f);
        context.products.add(difference, -1, f, unit);
        double size = Norms.frobenius(difference);
        return size == 0 ? 0 : size / (Norms.frobenius(unit) * Norms.frobenius(f));
    }
}
