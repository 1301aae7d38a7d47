package dev.eigsh.internal.problem.sparse;

import dev.eigsh.ShapeException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.NormEstimate;
import dev.eigsh.internal.frontal.Analysis;
import dev.eigsh.internal.frontal.SparseFactors;
import dev.eigsh.internal.ordering.Evening;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.sparse.SparseProducts;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;
import java.util.function.Consumer;

/** {@code solve} with a square sparse matrix, and its products. */
public final class SparseSystem {

    /** Threshold pivoting can lose a few digits, which one or two steps of refinement give back. */
    private static final int MOST_REFINEMENTS = 4;

    private SparseSystem() {}

    public static Problem<Block> product(Compressed a, Block x) {
        requireInner(a.outline(), x);
        Cost cost = Cost.blocks(1, a.rows, x.cols, Field.of(a.values, x));
        return new Problem<>("A product", a.outline(), cost, context -> SparseProducts.times(context, a, x)).ofOrder(1);
    }

    public static Problem<Compressed> product(Compressed a, Compressed b) {
        requireInner(a.outline(), b.outline());
        return new Problem<>("A product", a.outline(), Cost.NONE, context -> SparseArithmetic.product(context, a, b))
                .ofOrder(1);
    }

    public static void requireInner(Block a, Block b) {
        if (a.cols != b.rows) {
            throw new ShapeException("Cannot multiply a " + a.shape() + " matrix by a " + b.shape()
                    + " matrix; the first needs as many columns as the second has rows.");
        }
    }

    public static Problem<Block> solve(Compressed matrix, Block rightSide) {
        Block shape = matrix.outline();
        if (matrix.rows != matrix.cols) {
            throw new ShapeException("solve needs a square sparse matrix, but this one is " + shape.shape()
                    + "; for least squares, use dense().solve(b), or solve the normal equations with S.H * S.");
        }
        if (matrix.rows != rightSide.rows) {
            throw new ShapeException("solve needs a right-hand side with as many rows as the matrix, but the matrix is "
                    + shape.shape() + " and the right-hand side is " + rightSide.shape() + ".");
        }
        SparseOperand checked = SparseOperand.of("solve", matrix);
        Operand b = Operand.of("The right-hand side of solve", rightSide);
        // No further down than it must be, since a graded matrix would lose its least entries.
        int exponent = Precision.excess(checked.exponent());
        Compressed a = matrix.with(Entrywise.timesPowerOfTwo(matrix.values, -exponent));
        Cost cost = Cost.copies(2, rightSide).and(new Cost(0, 1000.0 * a.count()));
        return new Problem<>("solve", shape, cost, context -> {
            Block x = b.safeCopy().copy(a.field());
            if (a.rows > 0) {
                SparseFactors factors = regular(context, a);
                for (int j = 0; j < x.cols; j++) {
                    context.progress("solving", (double) j / x.cols);
                    solveRefined(context, a, factors, x.col(j));
                }
            }
            return Output.unscaled("solve", x, b.excess() - exponent);
        });
    }

    private static SparseFactors regular(Context context, Compressed given) {
        Compressed hermitian = SparseArithmetic.hermitian(given);
        Compressed a = hermitian == null ? given : hermitian;
        Analysis analysis =
                Shifts.require(context, a, hermitian == null ? Structure.GENERAL : Structure.DEFINITE, "solve", "");
        boolean positive =
                hermitian != null && Arrays.stream(a.diagonal(0).toArray()).allMatch(entry -> entry > 0);
        SparseFactors factors = positive ? analysis.definite(context, a) : null;
        factors = factors == null ? analysis.pivoted(context, a) : factors;
        if (factors.isSingular()) {
            throw new SingularMatrixException(
                    "solve needs a nonsingular matrix, but this one is singular; look for empty or dependent rows or columns.");
        }
        double condition = reciprocalCondition(context, a, factors);
        if (condition < Precision.EPS) {
            context.warn(
                    "The result of solve may have no correct digits, because the matrix is singular to working precision"
                            + " (rcond is " + Output.rough(condition)
                            + " with its rows and columns evened out); look for dependent rows or columns.");
        }
        return factors;
    }

    /** An estimate, for the matrix with its rows and columns evened out as they were for its factors. */
    static double reciprocalCondition(Context context, Compressed a, SparseFactors factors) {
        Evening evening = factors.evening;
        double norm = SparseArithmetic.infinityNorm(evening.applyTo(a));
        Consumer<Block> inverse = x -> {
            divide(x, evening.rows());
            factors.solve(context, x, x);
            divide(x, evening.cols());
        };
        double rough = norm * NormEstimate.probe(a.rows, a.field(), inverse);
        if (rough * a.rows < 0x1p20) {
            return 1 / rough;
        }
        return 1
                / norm
                / NormEstimate.one(a.rows, a.field(), inverse, x -> {
                    divide(x, evening.cols());
                    factors.solveAdjoint(context, x, x);
                    divide(x, evening.rows());
                });
    }

    private static void divide(Block x, double[] divisors) {
        for (int i = 0; i < x.rows; i++) {
            x.set(i, 0, x.get(i, 0) / divisors[i], x.getIm(i, 0) / divisors[i]);
        }
    }

    /** Overwrites b with x, and corrects that until each equation holds to the rounding errors of its own terms. */
    private static void solveRefined(Context context, Compressed a, SparseFactors factors, Block x) {
        Block b = x.copy();
        factors.solve(context, b, x);
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_REFINEMENTS; step++) {
            Block residual = SparseProducts.times(context, a, x);
            Entrywise.add(residual, -1, b);
            double error = componentwiseError(a, x, b, residual);
            if (!(error > 4 * Precision.EPS && error < before / 2)) {
                return;
            }
            before = error;
            factors.solve(context, residual, residual);
            Entrywise.add(x, -1, residual);
        }
    }

    /** The largest |r| / (|A| |x| + |b|) (Oettli and Prager, Numer. Math. 6, 1964). */
    private static double componentwiseError(Compressed a, Block x, Block b, Block residual) {
        double largest = 0;
        for (int i = 0; i < a.rows; i++) {
            double terms = b.size(i, 0);
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                terms += a.values.size(k, 0) * x.size(a.index[k], 0);
            }
            largest = terms == 0 ? largest : Math.max(largest, residual.size(i, 0) / terms);
        }
        return largest;
    }
}
