package dev.eigsh.internal.problem.eigen;

import dev.eigsh.Complex;
import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.IterationOptions;
import dev.eigsh.JacobiOrder;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.factor.PivotedCholesky;
import dev.eigsh.internal.factor.ScaledLu;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.Jacobi;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.svd.GradedSvd;
import dev.eigsh.internal.problem.svd.SvdFactors;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.tridiagonal.Bisection;
import dev.eigsh.internal.tridiagonal.TridiagonalMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The routes for a Hermitian matrix D C D whose small eigenvalues are small only by its units D. The reduction to
 * tridiagonal form errs by ε ‖A‖ and would lose them. These keep the digits that the condition of C allows.
 */
final class GradedEigen {
    /** What the name of each of these routes starts with. */
    static final String PREFIX = "graded ";

    /** A diagonal that spans less than 2¹⁶ costs the usual route no more than five digits. */
    private static final int GRADED = 16;

    /** A value that is no smaller beside the largest entry has nine digits by the usual route. */
    private static final double SMALL = 0x1p-22;

    /** One that is smaller than this may have fewer than eight, which is worth a look at the units. */
    static final double DOUBTFUL = 0x1p-24;

    /** With a reciprocal condition below this in even units, scaling is not the only trouble. */
    private static final double WELL_CONDITIONED = 0x1p-26;

    /** The gain in condition that is worth a route ten times as slow. */
    private static final double GAIN = 0x1p12;

    private GradedEigen() {}

    /**
     * For a semidefinite matrix of either sign, the squared singular values of its Cholesky factor. Gives null for any
     * other, and for one that is not graded.
     */
    static @Nullable Spectrum definite(Context context, Block a, Wanted wanted, int maxIterations) {
        double[] diagonal = a.diagonal().toArray();
        double sign = signOf(diagonal);
        Entrywise.scale(Block.column(diagonal), sign);
        if (sign == 0 || LineSums.spread(diagonal) < GRADED || a.isZeroBelow(0)) {
            return null;
        }
        if (isForBisection(a, wanted)) {
            return byBisection(context, a);
        }
        PivotedCholesky factors = PivotedCholesky.of(context, sign > 0 ? a : Arithmetic.scaled(a, Complex.of(-1)));
        if (factors == null) {
            return null;
        }
        SvdFactors svd = GradedSvd.ofTriangle(
                        context,
                        factors.l().adjoint(),
                        wanted.right() ? Wanted.RIGHT_VECTORS : Wanted.VALUES,
                        maxIterations)
                .transformed(u -> u, v -> v.selectRows(Order.inverse(factors.order())));
        Block values = svd.values();
        for (int k = 0; k < values.rows; k++) {
            values.set(k, 0, sign * values.get(k, 0) * values.get(k, 0));
        }
        return new Spectrum(values, svd.v(), PREFIX + "cholesky", svd.converged());
    }

    /** 1 or -1 if no entry has the other sign, and else 0. */
    private static double signOf(double[] diagonal) {
        boolean positive = false;
        boolean negative = false;
        for (double entry : diagonal) {
            positive |= entry > 0;
            negative |= entry < 0;
        }
        return positive == negative ? 0 : positive ? 1 : -1;
    }

    private static boolean isForBisection(Block a, Wanted wanted) {
        return wanted == Wanted.VALUES && a.isZeroBelow(1);
    }

    /** Counting pivots changes each entry of a tridiagonal matrix only in its last digits, and takes O(n²) in all. */
    private static Spectrum byBisection(Context context, Block a) {
        TridiagonalMatrix t = new TridiagonalMatrix(a.rows);
        Arrays.setAll(t.diagonal, k -> a.get(k, k));
        Arrays.setAll(t.off, k -> k + 1 < a.rows ? a.abs(k + 1, k) : 0);
        return new Spectrum(Block.column(Bisection.toOwnPrecision(context, t)), null, PREFIX + "bisection");
    }

    /** Whether some of the values that the usual route found for a matrix of norm about 1 may have lost half their digits. */
    static boolean hasSmallValues(Block values) {
        for (int k = 0; k < values.rows; k++) {
            if (values.abs(k, 0) < DOUBTFUL) {
                return true;
            }
        }
        return false;
    }

    /** Whether its units are the only reason why the matrix has small values. */
    static boolean isOnlyScaled(Context context, Operand a) {
        if (LineSums.of(a.block, a.largest).isEven() || a.block.isZeroBelow(0)) {
            return false;
        }
        Scaling even = Equilibration.of(context, List.of(a.block));
        if (Math.scalb(1.0, even.spread()) < GAIN) {
            return false;
        }
        ScaledLu lu = new ScaledLu(context, a.block, even, even.exponentOf(a.block));
        return lu.reciprocalCondition() > Math.max(WELL_CONDITIONED, GAIN * lu.reciprocalConditionAsGiven());
    }

    /**
     * Solves again within the span of the small values' vectors, where the norm is only that of the largest among them.
     * That is a tenth of the work of {@link #indefinite}, but reaches only as far down again as the usual route did. Gives
     * null if a value lies lower, or if the large entries of A would spoil the projection.
     */
    static @Nullable Spectrum projected(Context context, Block a, Block values, Block vectors) {
        int[] small = IntStream.range(0, values.rows)
                .filter(k -> values.abs(k, 0) < SMALL)
                .toArray();
        Block basis = vectors.selectCols(small);
        Block sizes = Arithmetic.abs(basis);
        Block noise = context.products.times(Arithmetic.abs(a), sizes);
        for (int j = 0; j < small.length; j++) {
            double size = values.abs(small[j], 0);
            if (size < SMALL * SMALL
                    || SMALL * Entrywise.dot(sizes.col(j), noise.col(j)).re() > size) {
                return null;
            }
        }
        Block projection = Symmetry.symmetrize(context.products.adjointTimes(basis, context.products.times(a, basis)));
        Spectrum within = SymmetricEigen.solve(
                context,
                Operand.of("eig", projection),
                EigOptions.defaults().method(EigMethod.DIVIDE),
                Wanted.RIGHT_VECTORS);
        if (!within.converged()) {
            return null;
        }
        Block better = context.products.times(basis, within.requireVectors());
        for (int j = 0; j < small.length; j++) {
            values.set(small[j], 0, within.values().get(j, 0));
            vectors.col(small[j]).copyFrom(better.col(j));
        }
        return new Spectrum(values, vectors, PREFIX + "projection");
    }

    /**
     * The singular values are the magnitudes, and Vᴴ A V = Vᴴ U Σ shows the signs (Dopico, Molera and Moro, SIMAX 25(2),
     * 2003). It is diagonal but where λ and -λ have been mixed, and Jacobi's method parts those. A is overwritten.
     */
    static Spectrum indefinite(Context context, Block a, Wanted wanted) {
        if (isForBisection(a, wanted)) {
            return byBisection(context, a);
        }
        SvdFactors svd = GradedSvd.of(context, a, Wanted.BOTH_SIDES);
        Block v = svd.requireV();
        Block projected = context.products.adjointTimes(v, svd.requireU());
        // Of an entry and its mirror image, the one that is multiplied by the smaller value has the smaller error.
        for (int j = 0; j < a.rows; j++) {
            Block above = projected.col(j).rows(0, j + 1);
            Entrywise.scale(above, svd.values().get(j, 0));
            projected.set(j, j, projected.get(j, j));
            projected.row(j).cols(0, j).copyFrom(above.rows(0, j).adjoint());
        }
        // What is left below this tolerance adds 2 n ε ‖A‖ to the residual at most.
        IterationOptions limits = IterationOptions.defaults().tol(2 * Math.sqrt(a.rows) * Precision.EPS);
        Block vectors = wanted.right() ? v : null;
        boolean converged =
                new Jacobi(new Control(context, a.rows, 0, limits, null), projected, vectors).run(JacobiOrder.CYCLIC);
        return new Spectrum(
                projected.real().diagonal().transposed(), vectors, PREFIX + "svd", converged && svd.converged());
    }
}
