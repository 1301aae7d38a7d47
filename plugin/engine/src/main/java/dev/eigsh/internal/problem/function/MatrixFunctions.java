package dev.eigsh.internal.problem.function;

import dev.eigsh.BalanceMode;
import dev.eigsh.NonFiniteException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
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

/** The exponential, and the principal square root and logarithm. Balancing can magnify errors, so it has to earn its use. */
public final class MatrixFunctions {
    /** The factor by which the norm must fall for the exponential to take the balanced matrix. */
    private static final double WORTH_BALANCING = 64;

    /** The most by which undoing the balancing may magnify a relative error. */
    private static final double HARMLESS = 1000;

    private MatrixFunctions() {}

    /** The balanced and the scaled copy, three even powers, and four blocks for the approximant. */
    public static Problem<Block> exponential(Block matrix) {
        Operand a = Operand.square("expm", matrix);
        return new Problem<>(a, Cost.copies(9, matrix).and(Cost.cubic(25, matrix)), context -> exponential(context, a));
    }

    private static Block exponential(Context context, Operand operand) {
        Block a = operand.block;
        Balancing balancing = operand.balanced(context, BalanceMode.BOTH);
        boolean helps = !balancing.hasScaled() || Norms.one(balancing.matrix()) < Norms.one(a) / WORTH_BALANCING;
        Block result = helps ? balancing.undo(Exponential.of(context, balancing.matrix())) : Exponential.of(context, a);
        if (!Double.isFinite(Norms.largest(result))) {
            throw new NonFiniteException("The result of expm is beyond the range of a double; (A - s * eye(n)).expm()"
                    + " is the same matrix over exp(s).");
        }
        Entrywise.clearNegativeZeros(result);
        return Symmetry.holds(a) ? Symmetry.symmetrize(result) : result;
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
        PrincipalValues asGiven = new PrincipalValues(context, a);
        // A badly scaled matrix only seems singular.
        Balancing balancing = asGiven.seemsSingular ? a.balanced(context, BalanceMode.SCALE) : null;
        if (balancing != null && balancing.hasScaled()) {
            PrincipalValues balanced = new PrincipalValues(context, Operand.of(operation, balancing.matrix()));
            if (!balanced.seemsSingular) {
                Block ofBalanced = function.apply(balanced);
                Block result = balancing.undo(ofBalanced);
                if (Math.scalb(Norms.largest(ofBalanced), balancing.spread()) <= HARMLESS * Norms.largest(result)) {
                    return Output.inRange(operation, result);
                }
            }
        }
        return Output.inRange(operation, function.apply(asGiven));
    }
}
