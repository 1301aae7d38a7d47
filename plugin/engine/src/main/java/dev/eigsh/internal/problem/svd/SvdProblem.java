package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.vectors.Normalization;
import dev.eigsh.svd.SvdMethod;
import java.util.function.Function;

/** The singular value decomposition of a matrix of any shape. */
public final class SvdProblem {

    /** While no value is smaller beside the largest, each has nine digits by the usual route. */
    private static final double SMALL = 0x1p-20;

    private SvdProblem() {}

    public static Problem<SvdFactors> svd(Block matrix, SvdMethod method, Wanted wanted) {
        Operand a = Operand.of(wanted == Wanted.VALUES ? "svdvals" : "svd", matrix);
        return problem(a, wanted, context -> {
            SvdFactors svd = ofScaled(context, a, method, wanted);
            Output.unscaled(a.operation, svd.values(), a.exponent);
            return svd;
        });
    }

    /** The decomposition of A's unit copy, which exists even if a value of A itself overflows. */
    static Problem<SvdFactors> atUnitScale(Operand a, Wanted wanted) {
        return problem(a, wanted, context -> ofScaled(context, a, SvdMethod.AUTO, wanted));
    }

    /** The largest value, which is accurate in any units. */
    static Problem<Double> largest(Operand a) {
        return problem(
                        a,
                        Wanted.VALUES,
                        context -> TallSvd.of(context, tallUnitCopy(a), SvdMethod.QR, Wanted.VALUES, Budget.DEFAULT))
                .then((context, svd) -> Math.scalb(svd.values().get(0, 0), a.exponent));
    }

    private static Problem<SvdFactors> problem(Operand a, Wanted wanted, Function<Context, SvdFactors> solver) {
        String failure = "The singular values did not converge, which is a bug worth reporting; try the transpose.";
        return new Problem<>(a, cost(a.block, wanted), solver).failingWith(svd -> svd.converged() ? null : failure);
    }

    /** The reduced copy and the reflectors of P; with vectors also those of B, V, and U. */
    public static Cost cost(Block a, Wanted wanted) {
        int longer = Math.max(a.rows, a.cols);
        int shorter = Math.min(a.rows, a.cols);
        Cost values = Cost.copies(1, a)
                .and(Cost.blocks(1, shorter, shorter, a.field()))
                .and(Cost.cubic(3, a));
        return wanted == Wanted.VALUES
                ? values
                : values.and(Cost.blocks(3, shorter, shorter, a.field()))
                        .and(Cost.blocks(1, longer, wanted == Wanted.FULL_BASES ? longer : shorter, a.field()))
                        .and(Cost.cubic(7, a));
    }

    private static SvdFactors ofScaled(Context context, Operand a, SvdMethod method, Wanted wanted) {
        SvdFactors tall = TallSvd.of(context, tallUnitCopy(a), method, wanted, Budget.DEFAULT);
        if (hasSmallValues(tall.values()) && !LineSums.of(a.block, a.largest).isEven()) {
            if (method == SvdMethod.DIVIDE) {
                context.warn("The small singular values may have lost digits to the scaling of the rows and columns,"
                        + " which method: 'divide' does not allow for; leave method out.");
            } else {
                tall = GradedSvd.of(context, tallUnitCopy(a), wanted);
            }
        }
        SvdFactors svd = a.block.rows < a.block.cols ? tall.adjoint() : tall;
        if (wanted != Wanted.VALUES) {
            fixPhases(svd.requireU(), svd.requireV(), svd.values().rows);
        }
        return svd;
    }

    private static Block tallUnitCopy(Operand a) {
        Block work = a.block.rows < a.block.cols ? a.block.adjoint() : a.block.copy();
        Entrywise.scaleByPowerOfTwo(work, -a.exponent);
        return work;
    }

    private static boolean hasSmallValues(Block values) {
        return values.rows > 0 && values.get(values.rows - 1, 0) < SMALL * values.get(0, 0);
    }

    /** Makes the largest entry of each column of V real and positive, as an eigenvector's is. */
    public static void fixPhases(Block u, Block v, int count) {
        for (int j = 0; j < count; j++) {
            Block before = v.col(j).copy();
            Normalization.keepingLength(v.col(j));
            Entrywise.scale(u.col(j), Entrywise.phase(Entrywise.dot(before, v.col(j))));
        }
        Entrywise.clearNegativeZeros(u);
        Entrywise.clearNegativeZeros(v);
    }
}
