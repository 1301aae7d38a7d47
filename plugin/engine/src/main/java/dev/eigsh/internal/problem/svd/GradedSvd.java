package dev.eigsh.internal.problem.svd;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.factor.CompleteLu;
import dev.eigsh.internal.factor.PivotedQr;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.svd.OneSidedJacobi;
import dev.eigsh.svd.SvdMethod;
import java.util.Arrays;

/**
 * The SVD of D₁ G D₂, with each value right to the digits that G's condition allows. Pivoting brings the matrix to a
 * triangle that has its large entries first, and the usual route then seldom mixes those into the small ones (Drmač, ACM
 * TOMS 44(1), 2017; as in dgesvdq). It does when the triangle has zeros or a wide gap, so the result is checked, and
 * Jacobi's method mends what is wrong.
 */
public final class GradedSvd {
    private static final String METHOD = "graded qr";

    /** A diagonal that spans less than 2¹⁶ costs the usual route no more than five digits, whatever it mixes. */
    private static final int NARROW = 16;

    private GradedSvd() {}

    /** A has norm about 1 and no more columns than rows, and is overwritten. */
    public static SvdFactors of(Context context, Block a, Wanted wanted) {
        int n = a.cols;
        int columnsOfU = wanted == Wanted.FULL_BASES ? a.rows : n;
        LineSums sums = LineSums.of(a, 1);
        boolean bothSides = Math.min(LineSums.spread(sums.rows()), LineSums.spread(sums.cols())) > LineSums.EVEN / 2;
        CompleteLu lu = bothSides ? CompleteLu.of(context, a) : null;
        // A = Q₁ W with W's rows graded, and Wᴴ = Q₂ R with R's rows and columns both graded.
        PivotedQr first = new PivotedQr(context, lu == null ? a : lu.x());
        Block w = first.r().selectCols(Order.inverse(first.colOrder()));
        PivotedQr second = new PivotedQr(context, (lu == null ? w : context.products.times(w, lu.y())).adjoint());
        return ofTriangle(context, second.r(), wanted, Budget.DEFAULT)
                .adjoint()
                .transformed(
                        u -> first.timesQ(u.selectRows(Order.inverse(second.colOrder())), columnsOfU),
                        v -> second.timesQ(v, n));
    }

    /** For the R of a pivoted QR or Cholesky factorization, which is used up. */
    public static SvdFactors ofTriangle(Context context, Block r, Wanted wanted, int maxIterations) {
        if (wanted == Wanted.VALUES
                && LineSums.spread(Arithmetic.abs(r.diagonal()).toArray()) < NARROW) {
            return TallSvd.of(context, r, SvdMethod.QR, wanted, maxIterations).named(METHOD);
        }
        SvdFactors start = TallSvd.of(context, r.copy(), SvdMethod.QR, Wanted.RIGHT_VECTORS, maxIterations);
        Block v = start.requireV();
        // The errors of this product are small beside each row of R, so it has R's values even if V is far off.
        Block g = context.products.times(r, v);
        boolean converged = start.converged() && OneSidedJacobi.run(context, g, v);
        double[] lengths = new double[g.cols];
        Arrays.setAll(lengths, j -> Norms.frobenius(g.col(j)));
        if (wanted.right()) {
            sharpen(context, r, g, lengths, v);
        }
        int[] order = Order.by(g.cols, (i, j) -> Double.compare(lengths[j], lengths[i]));
        Block u = wanted.left() ? directions(context, g).selectCols(order) : null;
        return new SvdFactors(
                u,
                Block.column(Order.select(lengths, order)),
                wanted.right() ? v.selectCols(order) : null,
                METHOD,
                converged);
    }

    /**
     * Orthogonality fixes each entry of V only to ε. Where column j of R is much shorter than σₖ, entry (j, k) is far smaller
     * than that, and vₖ = Rᴴ gₖ / σₖ² gives it all its digits.
     */
    private static void sharpen(Context context, Block r, Block g, double[] lengths, Block v) {
        Block units = g.copy();
        double[] limits = new double[r.cols];
        for (int k = 0; k < r.cols; k++) {
            Entrywise.divide(units.col(k), Complex.of(Math.max(lengths[k], Double.MIN_NORMAL)));
            limits[k] = 16 * r.cols * Norms.frobenius(r.col(k));
        }
        Block images = context.products.adjointTimes(r, units);
        for (int k = 0; k < r.cols; k++) {
            for (int j = 0; j < r.cols; j++) {
                if (limits[j] < lengths[k]) {
                    v.set(j, k, images.entry(j, k).div(lengths[k]));
                }
            }
        }
    }

    /** Orthonormal to rounding, and complete even where G has zero columns. G is overwritten. */
    private static Block directions(Context context, Block g) {
        PivotedQr qr = new PivotedQr(context, g);
        Block u = qr.formQ();
        for (int k = 0; k < g.cols; k++) {
            Entrywise.scale(u.col(k), Entrywise.phase(g.entry(k, k)));
        }
        return u.selectCols(Order.inverse(qr.colOrder()));
    }
}
