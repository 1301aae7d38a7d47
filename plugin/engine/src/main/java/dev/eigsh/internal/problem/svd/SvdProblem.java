package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.svd.BidiagonalQr;
import dev.eigsh.internal.svd.Bidiagonalization;
import dev.eigsh.internal.vectors.Normalization;
import java.util.function.Function;

/** The singular value decomposition of a matrix of any shape. */
public final class SvdProblem {

    /** From this ratio of rows to columns, a QR factorization first saves time. */
    private static final int TALL = 2;

    private SvdProblem() {}

    public static Problem<SvdFactors> svd(Block matrix, Wanted wanted) {
        Operand a = Operand.of(wanted == Wanted.VALUES ? "svdvals" : "svd", matrix);
        return problem(a, wanted, context -> {
            SvdFactors svd = ofScaled(context, a, wanted);
            Output.unscaled(a.operation, svd.values(), a.exponent);
            return svd;
        });
    }

    /** The decomposition of A's unit copy, which exists even if a value of A itself overflows. */
    static Problem<SvdFactors> atUnitScale(Operand a, Wanted wanted) {
        return problem(a, wanted, context -> ofScaled(context, a, wanted));
    }

    private static Problem<SvdFactors> problem(Operand a, Wanted wanted, Function<Context, SvdFactors> solver) {
        String failure = "The singular values did not converge, which is a bug worth reporting; try the transpose.";
        return new Problem<>(a, cost(a.block, wanted), solver).failingWith(svd -> svd.converged() ? null : failure);
    }

    /** The reduced copy and the reflectors of P; with vectors also those of B, V, and U. */
    static Cost cost(Block a, Wanted wanted) {
        int longer = Math.max(a.rows, a.cols);
        int shorter = Math.min(a.rows, a.cols);
        Cost values = Cost.copies(1, a)
                .and(Cost.blocks(1, shorter, shorter, a.field()))
                .and(Cost.cubic(3, a));
        return wanted == Wanted.VALUES
                ? values
                : values.and(Cost.blocks(3, shorter, shorter, a.field()))
                        .and(Cost.blocks(1, longer, wanted == Wanted.FULL_BASES ? longer : shorter, a.field()))
                        .and(Cost.cubic(17, a));
    }

    private static SvdFactors ofScaled(Context context, Operand a, Wanted wanted) {
        boolean wide = a.block.rows < a.block.cols;
        Block work = wide ? a.block.adjoint() : a.block.copy();
        Entrywise.scaleByPowerOfTwo(work, -a.exponent);
        SvdFactors tall = ofTall(context, work, wanted);
        SvdFactors svd = wide ? tall.adjoint() : tall;
        if (wanted != Wanted.VALUES) {
            fixPhases(svd.requireU(), svd.requireV(), svd.values().rows);
        }
        return svd;
    }

    private static SvdFactors ofTall(Context context, Block a, Wanted wanted) {
        int n = a.cols;
        int columnsOfU = wanted == Wanted.FULL_BASES ? a.rows : n;
        if (n > 0 && a.rows >= TALL * n) {
            ImplicitQ q = HouseholderQr.factor(context, a);
            Block r = a.rows(0, n).copy();
            r.clearBelow(0);
            SvdFactors ofR = ofTall(context, r, wanted);
            return wanted == Wanted.VALUES
                    ? ofR
                    : ofR.withVectors(q.timesLeading(context, ofR.requireU(), columnsOfU), ofR.requireV());
        }
        Bidiagonalization form = new Bidiagonalization(context, a);
        SvdFactors ofB = ofBidiagonal(context, form, wanted);
        return wanted == Wanted.VALUES
                ? ofB
                : ofB.withVectors(
                        form.q.timesLeading(context, ofB.requireU(), columnsOfU),
                        form.p.timesLeading(context, ofB.requireV(), n));
    }

    private static SvdFactors ofBidiagonal(Context context, Bidiagonalization form, Wanted wanted) {
        double[] d = form.diagonal;
        int n = d.length;
        Block u = wanted.left() ? Block.identity(n, n, Field.REAL) : null;
        Block v = wanted.right() ? Block.identity(n, n, Field.REAL) : null;
        boolean converged = BidiagonalQr.run(context, d, form.above, u, v, Budget.of(Budget.DEFAULT, n));
        for (int k = 0; k < n; k++) {
            if (v != null && d[k] < 0) {
                Entrywise.scale(v.col(k), -1);
            }
            d[k] = Math.abs(d[k]);
        }
        int[] order = Order.by(n, (i, j) -> Double.compare(d[j], d[i]));
        Block values = Block.column(Order.select(d, order));
        return new SvdFactors(
                u == null ? null : u.selectCols(order), values, v == null ? null : v.selectCols(order), converged);
    }

    /** Makes the largest entry of each column of V real and positive, as an eigenvector's is. */
    private static void fixPhases(Block u, Block v, int count) {
        for (int j = 0; j < count; j++) {
            Block before = v.col(j).copy();
            Normalization.keepingLength(v.col(j));
            Entrywise.scale(u.col(j), Entrywise.phase(Entrywise.dot(before, v.col(j))));
        }
        Entrywise.clearNegativeZeros(u);
        Entrywise.clearNegativeZeros(v);
    }
}
