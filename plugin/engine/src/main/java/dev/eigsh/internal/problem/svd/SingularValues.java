package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What comes from the SVD. It stays at the scale of 1, so a rank or a condition exists even if a value overflows. */
public final class SingularValues {
    private final Context context;
    private final Operand a;
    final SvdFactors svd;

    private SingularValues(Context context, Operand a, SvdFactors svd) {
        this.context = context;
        this.a = a;
        this.svd = svd;
    }

    static <T> Problem<T> of(Operand a, Wanted wanted, Function<SingularValues, T> use) {
        return SvdProblem.atUnitScale(a, wanted).then((context, svd) -> use.apply(new SingularValues(context, a, svd)));
    }

    public static Problem<Double> largest(Block a) {
        if (Math.min(a.rows, a.cols) <= 1 || !Double.isFinite(Norms.largest(a))) {
            return new Problem<>("norm(2)", a, Cost.NONE, context -> Norms.frobenius(a));
        }
        return SvdProblem.largest(Operand.of("norm(2)", a));
    }

    public static Problem<Integer> rank(Block a, OptionalDouble tolerance) {
        return of(Operand.of("rank", a), Wanted.VALUES, of -> of.countAbove(tolerance));
    }

    public static Problem<Double> condition(Block a) {
        return of(Operand.of("cond", a), Wanted.VALUES, SingularValues::condition);
    }

    public static Problem<Block> pseudoinverse(Block a, OptionalDouble tolerance) {
        return of(
                Operand.of("pinv", a),
                Wanted.BOTH_SIDES,
                of -> of.combine(
                        of.svd.requireU().cols(0, of.countAbove(tolerance)).adjoint(), 0));
    }

    double condition() {
        Block values = svd.values();
        if (values.rows == 0) {
            return 0;
        }
        double smallest = values.get(values.rows - 1, 0);
        return smallest == 0 ? Double.POSITIVE_INFINITY : values.get(0, 0) / smallest;
    }

    /** A⁺ B, from the values that count. Uses B up. */
    Block solve(Block b, OptionalDouble tolerance) {
        Block kept = svd.requireU().cols(0, countAbove(tolerance));
        int exponentOfB = Entrywise.scaleIfExtreme(b);
        return combine(context.products.adjointTimes(kept, b), exponentOfB);
    }

    /** V diag(values)⁻¹ W times a power of two, over as many values as W has rows. */
    private Block combine(Block weights, int exponentOfWeights) {
        for (int i = 0; i < weights.rows; i++) {
            Entrywise.divide(weights.row(i), svd.values().entry(i, 0));
        }
        Block x = context.products.times(svd.requireV().cols(0, weights.rows), weights);
        return Output.unscaled(a.operation, x, exponentOfWeights - a.exponent);
    }

    /** The share of the largest value up to which another counts as zero. */
    static double usualTolerance(Block a) {
        return Math.max(a.rows, a.cols) * Precision.EPS;
    }

    /** Without a tolerance, the values above max(m, n) ε σ₁. */
    int countAbove(OptionalDouble tolerance) {
        Block values = svd.values();
        double limit = tolerance.isPresent()
                ? Math.scalb(tolerance.getAsDouble(), -a.exponent)
                : usualTolerance(a.block) * Norms.largest(values);
        int count = 0;
        while (count < values.rows && values.get(count, 0) > limit) {
            count++;
        }
        return count;
    }

    /** An orthonormal basis of the range. */
    public static Problem<Block> range(Block a, OptionalDouble tolerance) {
        return of(
                Operand.of("orth", a),
                Wanted.BOTH_SIDES,
                of -> of.svd.requireU().cols(0, of.countAbove(tolerance)).copy());
    }

    /** An orthonormal basis of the null space. Only a wide matrix has more of it than the thin V holds. */
    public static Problem<Block> nullSpace(Block a, OptionalDouble tolerance) {
        return of(
                Operand.of("nullspace", a),
                a.rows < a.cols ? Wanted.FULL_BASES : Wanted.BOTH_SIDES,
                of -> of.svd.requireV().cols(of.countAbove(tolerance), a.cols).copy());
    }
}
