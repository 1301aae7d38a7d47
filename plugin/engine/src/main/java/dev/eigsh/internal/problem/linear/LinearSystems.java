package dev.eigsh.internal.problem.linear;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.svd.LeastSquares;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Solutions, inverses and determinants. */
public final class LinearSystems {
    private LinearSystems() {}

    public static Problem<Complex> determinant(Block matrix) {
        Operand a = Operand.square("det", matrix);
        return new Problem<>(
                a,
                Factorizations.costOfLu(matrix),
                context -> new PivotedLu(context, a.safeCopy()).determinant((long) a.excess() * matrix.rows));
    }

    public static Problem<Block> inverse(Block matrix) {
        Operand a = Operand.square("inv", matrix);
        return new Problem<>(
                a,
                cost(matrix, matrix),
                context -> solve(context, a, Block.identity(matrix.rows, matrix.rows, matrix.field()), 0));
    }

    public static Problem<Block> solve(Block matrix, Block rightSide) {
        if (matrix.rows != rightSide.rows) {
            throw new ShapeException("solve needs a right-hand side with as many rows as the matrix, but the matrix is "
                    + matrix.shape() + " and the right-hand side is " + rightSide.shape() + ".");
        }
        Operand b = Operand.of("The right-hand side of solve", rightSide);
        Operand a = Operand.of("solve", matrix);
        if (matrix.rows != matrix.cols) {
            return LeastSquares.of(a, b);
        }
        return new Problem<>(a, cost(matrix, rightSide), context -> {
            Block x = rightSide.copy(matrix.field());
            Entrywise.scaleByPowerOfTwo(x, -b.excess());
            return solve(context, a, x, b.excess());
        });
    }

    private static Cost cost(Block a, Block b) {
        return Factorizations.costOfLu(a).and(Cost.copies(1, b)).and(Multiplication.cost(a, b));
    }

    /** X holds the right-hand side, divided by 2 to the given power, and is overwritten. */
    private static Block solve(Context context, Operand a, Block x, int exponentOfX) {
        PivotedLu lu = new PivotedLu(context, a.safeCopy());
        if (lu.isSingular()) {
            throw new SingularMatrixException(a.operation + " needs a nonsingular matrix, but this one is singular to"
                    + " working precision; look for dependent rows or columns, or use pinv().");
        }
        lu.solve(x);
        return Output.unscaled(a.operation, x, exponentOfX - a.excess());
    }
}
