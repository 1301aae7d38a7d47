package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The shortest of the solutions that leave the least residual. With full rank, that does not depend on the units of a
 * tall matrix's columns or a wide one's rows, so those are evened out first: a polynomial fit needs it.
 */
public final class LeastSquares {
    private LeastSquares() {}

    public static Problem<Block> of(Operand a, Operand b) {
        Cost cost = Cost.copies(1, a.block).and(SvdProblem.cost(a.block, Wanted.BOTH_SIDES));
        return new Problem<>(a, cost, context -> solve(context, a, b.block.copy()));
    }

    private static Block solve(Context context, Operand a, Block b) {
        boolean tall = a.block.rows > a.block.cols;
        Block even = a.block.copy();
        int[] exponents = new int[Math.min(even.rows, even.cols)];
        Arrays.setAll(exponents, k -> Entrywise.scaleToUnit(tall ? even.col(k) : even.row(k)));
        SingularValues evened = decomposed(context, Operand.of(a.operation, even));
        if (evened.countAbove(OptionalDouble.empty()) < exponents.length) {
            return decomposed(context, a).solve(b);
        }
        Block x = tall ? scaleRows(evened.solve(b), exponents) : evened.solve(scaleRows(b, exponents));
        return Output.inRange(a.operation, x);
    }

    private static SingularValues decomposed(Context context, Operand a) {
        return SingularValues.of(a, Wanted.BOTH_SIDES, Function.identity()).solveWithin(context);
    }

    private static Block scaleRows(Block x, int[] exponents) {
        for (int i = 0; i < exponents.length; i++) {
            Entrywise.scaleByPowerOfTwo(x.row(i), -exponents[i]);
        }
        return x;
    }
}
