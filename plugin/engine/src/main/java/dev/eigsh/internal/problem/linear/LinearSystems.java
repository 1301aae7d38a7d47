package dev.eigsh.internal.problem.linear;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.ScaledLu;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.svd.LeastSquares;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.OptionalDouble;

/** Solutions, inverses, determinants and condition estimates, in whatever units the matrix comes. */
public final class LinearSystems {

    /** The gain in condition for which the evened factors are taken in place of those at hand. */
    private static final double WORTHWHILE = 1024;

    private LinearSystems() {}

    public static Problem<Complex> determinant(Block matrix) {
        Operand a = Operand.square("det", matrix);
        return new Problem<>(
                a,
                Factorizations.costOfLu(matrix),
                context -> factor(context, a).determinant());
    }

    /** It is 0 if a pivot is only rounding error, and infinite for a matrix with no entries. */
    public static Problem<Double> reciprocalCondition(Block matrix) {
        Operand a = Operand.square("rcond", matrix);
        return new Problem<>(a, Factorizations.costOfLu(matrix), context -> {
            if (matrix.rows == 0) {
                return Double.POSITIVE_INFINITY;
            }
            ScaledLu lu = factor(context, a);
            return lu.isSingular() ? 0 : lu.reciprocalConditionAsGiven();
        });
    }

    public static Problem<Block> inverse(Block matrix) {
        Operand a = Operand.square("inv", matrix);
        return new Problem<>(
                a,
                cost(matrix, matrix),
                context -> Output.unscaled(a.operation, regular(context, a).inverse(), 0));
    }

    /** With a tolerance, or if A is not square, the least-squares solution. */
    public static Problem<Block> solve(Block matrix, Block rightSide, OptionalDouble tolerance) {
        if (matrix.rows != rightSide.rows) {
            throw new ShapeException("solve needs a right-hand side with as many rows as the matrix, but the matrix is "
                    + matrix.shape() + " and the right-hand side is " + rightSide.shape() + ".");
        }
        Operand b = Operand.of("The right-hand side of solve", rightSide);
        Operand a = Operand.of("solve", matrix);
        if (matrix.rows != matrix.cols || tolerance.isPresent()) {
            return LeastSquares.of(a, b, tolerance);
        }
        return new Problem<>(a, cost(matrix, rightSide), context -> {
            Block x = rightSide.copy(matrix.field());
            Entrywise.scaleByPowerOfTwo(x, -b.excess());
            return Output.unscaled(a.operation, regular(context, a).solve(x, b.excess()), 0);
        });
    }

    private static Cost cost(Block a, Block b) {
        return Factorizations.costOfLu(a).and(Cost.copies(1, b)).and(Multiplication.cost(a, b));
    }

    /** The factors to solve with, after the error or the warning that a singular matrix gets. */
    private static ScaledLu regular(Context context, Operand a) {
        boolean even = isEven(a);
        ScaledLu lu = even ? asGiven(context, a) : ScaledLu.evened(context, a.block);
        if (!lu.isClearlyRegular()) {
            lu = even
                    ? judge(context, a, lu, ScaledLu.evened(context, a.block))
                    : judge(context, a, asGiven(context, a), lu);
        }
        return lu;
    }

    /**
     * Chooses between the two factorizations of a matrix that may be singular. A nearly singular one gets its answer with
     * a warning, since inverse iteration solves such systems on purpose.
     */
    private static ScaledLu judge(Context context, Operand a, ScaledLu asGiven, ScaledLu evened) {
        boolean refused = asGiven.isSingular();
        double given = refused ? 0 : asGiven.reciprocalCondition();
        double even = evened.isSingular() ? 0 : evened.reciprocalCondition();
        if (even >= Precision.EPS) {
            return even > WORTHWHILE * given ? evened : asGiven;
        }
        if (refused) {
            throw new SingularMatrixException(a.operation + " needs a nonsingular matrix, but this one is singular to"
                    + " working precision; look for dependent rows or columns, or use pinv().");
        }
        if (given < WORTHWHILE * Precision.EPS) {
            context.warn("The result of " + a.operation
                    + " may have no correct digits, because the matrix is singular to"
                    + " working precision (rcond is " + Output.rough(even == 0 ? Math.min(given, Precision.EPS) : even)
                    + " with its rows and columns evened out); look for dependent rows or columns, or use pinv().");
        }
        return asGiven;
    }

    private static ScaledLu factor(Context context, Operand a) {
        return isEven(a) ? asGiven(context, a) : ScaledLu.evened(context, a.block);
    }

    private static boolean isEven(Operand a) {
        return LineSums.of(a.block, a.largest).isEven();
    }

    private static ScaledLu asGiven(Context context, Operand a) {
        return new ScaledLu(context, a.block, null, a.excess());
    }
}
