package dev.eigsh.internal.problem.eigen;

import dev.eigsh.Complex;
import dev.eigsh.IterationOptions;
import dev.eigsh.JacobiOrder;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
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
import org.jspecify.annotations.Nullable;

/**
 * The routes for a Hermitian matrix D C D whose small eigenvalues are small only by its units D. The reduction to
 * tridiagonal form errs by ε ‖A‖ and would lose them. These keep the digits that the condition of C allows.
 */
final class GradedEigen {
    static final String DEFINITE = "graded cholesky";
    static final String INDEFINITE = "graded svd"; static final String TRIDIAGONAL = "graded bisection";

    /** A diagonal that spans less than 2¹⁶ costs the usual route no more than five digits. */
    private static final int GRADED = 16;

    /** While no value is smaller beside the largest entry, each has nine digits by the usual route. */
    static final double SMALL = 0x1p-22;

    /** With a reciprocal condition below this in even units, scaling is not the only trouble. */
    private static final double WELL_CONDITIONED = 0x1p-26;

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
        if (isForBisection(a, wanted)) { return byBisection(context, a); }
        PivotedCholesky factors = PivotedCholesky.of(context, sign > 0 ? a : Arithmetic.scaled(a, Complex.of(-1)));
        if (factors == null) { return null; }
        SvdFactors svd = GradedSvd.ofTriangle(context, factors.l().adjoint(), wanted.right() ? Wanted.RIGHT_VECTORS : Wanted.VALUES, maxIterations)
                .transformed(u -> u, v -> v.selectRows(Order.inverse(factors.order())));
        Block values = svd.values();
        for (int k = 0; k < values.rows; k++) {
            values.set(k, 0, sign * values.get(k, 0) * values.get(k, 0));
        }
        return new Spectrum(values, svd.v(), DEFINITE, svd.converged());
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
        return new Spectrum(Block.column(Bisection.toOwnPrecision(context, t)), null, TRIDIAGONAL);
    }

    /** Whether some of the values that the usual route found for a matrix of norm about 1 may have lost half their digits. */
    static boolean hasSmallValues(Block values) {
        for (int k = 0; k < values.rows; k++) {
            if (values.abs(k, 0) < SMALL) {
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
        return ScaledLu.evened(context, a.block).reciprocalCondition() > WELL_CONDITIONED;
    }

    /**
     * The singular values are the magnitudes, and Vᴴ A V = Vᴴ U Σ shows the signs (Dopico, Molera and Moro, SIMAX 25(2),
     * 2003). It is diagonal but where λ and -λ have been mixed, and Jacobi's method parts those. A is overwritten.
     */
    static Spectrum indefinite(Context context, Block a, Wanted wanted) {
        if (isForBisection(a, wanted)) { return byBisection(context, a); }
 SvdFactors svd = GradedSvd.of(context, a, Wanted.BOTH_SIDES); Block v = svd.requireV(); Block projected = context.products.adjointTimes(v, svd.requireU());
        // Of an entry and its mirror image, the one that is multiplied by the smaller value has the smaller error.
        for (int j = 0; j < a.rows; j++) {
            Block above = projected.col(j).rows(0, j + 1);
            Entrywise.scale(above, svd.values().get(j, 0));
            projected.set(j, j, projected.get(j, j));
            projected.row(j).cols(0, j).copyFrom(above.rows(0, j).adjoint());
        }
        IterationOptions limits = IterationOptions.defaults().tol(2 * Precision.EPS);
        Block vectors = wanted.right() ? v : null;
        boolean converged =
                new Jacobi(new Control(context, a.rows, 0, limits, null), projected, vectors).run(JacobiOrder.CYCLIC);
        return new Spectrum(
                projected.real().diagonal().transposed(), vectors, INDEFINITE, converged && svd.converged());
    }
}
