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

/** The exponential, and the principal square root and logarithm. Balancing can magnify errors, so it has to earn its use. */
public final class MatrixFunctions {
    /** The factor by which the norm must fall for the balanced matrix to be taken whatever the way back costs. */
    private static final double WORTH_BALANCING = 64;

    /** The most by which undoing the balancing may magnify a relative error. */
    private static final double HARMLESS = 1000;

    /** The relative difference between two evaluations from which a user is told. */
    private static final double NOTICEABLE = 1e-4;

    private MatrixFunctions() {}

    /** The balanced and the scaled copy, three even powers, and four blocks for the approximant. */
    public static Problem<Block> exponential(Block matrix) {
        Operand a = Operand.square("expm", matrix);
        return new Problem<>(a, Cost.copies(9, matrix).and(Cost.cubic(25, matrix)), context -> exponential(context, a));
    }

    private static Block exponential(Context context, Operand operand) {
        Block a = operand.block;
        Balancing balancing = operand.balanced(context, BalanceMode.BOTH);
        boolean helps = !balancing.hasScaled() || lowersNorm(operand, balancing);
        Block used = helps ? balancing.matrix() : a;
        Exponential.Power power = Exponential.of(context, used);
        Block result = helps ? balancing.undo(power.value()) : power.value();
        if (!Double.isFinite(Norms.largest(result))) {
            throw new NonFiniteException("The result of expm is beyond the range of a double; (A - s * eye(n)).expm()"
                    + " is the same matrix over exp(s).");
        }
        if (power.mayHaveLostDigits()) {
            compareWithCube(context, used, power.value());
        }
        Entrywise.clearNegativeZeros(result);
        return Symmetry.holds(a) ? Symmetry.symmetrize(result) : result;
    }

    /** exp(A / 3)³ is the same matrix with other rounding errors, those of a change of A in its last digit among them. */
    private static void compareWithCube(Context context, Block a, Block exponential) {
        Block root =
                Exponential.of(context, Arithmetic.divided(a, Complex.of(3))).value();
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
        return new Problem<>(a, cost, context -> principal(context, a, function));
    }

    private static Block principal(Context context, Operand a, Function<PrincipalValues, Block> function) {
        String operation = a.operation;
        Balancing balancing = a.balanced(context, BalanceMode.SCALE);
        boolean badlyScaled = balancing.spread() > LineSums.EVEN;
        Block result = badlyScaled ? throughBalanced(context, a, balancing, function) : null;
        if (result == null) {
            PrincipalValues asGiven = new PrincipalValues(context, a);
            if (asGiven.seemsSingular && !badlyScaled && balancing.hasScaled()) {
                result = throughBalanced(context, a, balancing, function);
            }
            result = result == null ? function.apply(asGiven) : result;
        }
        return Output.inRange(operation, result);
    }

    /** Gives null if the balanced matrix is in doubt itself, or if the way back could undo the gain. */
    private static @Nullable Block throughBalanced(
            Context context, Operand a, Balancing balancing, Function<PrincipalValues, Block> function) {
        PrincipalValues balanced = new PrincipalValues(context, Operand.of(a.operation, balancing.matrix()));
        Block ofBalanced;
        try {
            ofBalanced = function.apply(balanced);
        } catch (SingularMatrixException refused) {
            return null;
        }
        Block result = balancing.undo(ofBalanced);
        boolean harmless =
                Math.scalb(Norms.largest(ofBalanced), balancing.spread()) <= HARMLESS * Norms.largest(result);
        return harmless || lowersNorm(a, balancing) ? result : null;
    }

    private static boolean lowersNorm(Operand a, Balancing balancing) {
        return Norms.one(balancing.matrix()) < Norms.one(a.block) / WORTH_BALANCING;
    }
}
