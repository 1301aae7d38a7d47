package dev.eigsh.internal.factor;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The LU factorization of a square matrix in other units, R A C / 2ᵉ, and what it tells of A itself. */
public final class ScaledLu {
    /**
     * A probe that shows a condition below this leaves a chance of 2⁻²⁰ that it is really beyond 1 / ε. That spares the
     * usual matrix all further tests.
     */
    private static final double CLEARLY_REGULAR = 0x1p32;

    private final Context context;
    private final Block a;
    private final @Nullable Scaling scaling;
    private final int exponent;
    private final double norm;
    private final PivotedLu lu;

    /** Without a scaling, only the power of two is taken out. */
    public ScaledLu(Context context, Block a, @Nullable Scaling scaling, int exponent) {
        this.context = context;
        this.a = a;
        this.scaling = scaling;
        this.exponent = exponent;
        Block work = scaled();
        this.norm = Norms.one(work);
        this.lu = new PivotedLu(context, work);
    }

    /** In the units in which A's rows and columns are even. */
    public static ScaledLu evened(Context context, Block a) {
        Scaling scaling = Equilibration.of(context, List.of(a));
        return new ScaledLu(context, a, scaling, scaling.exponentOf(a));
    }

    private Block scaled() {
        return scaling == null ? Entrywise.timesPowerOfTwo(a, -exponent) : scaling.applyTo(a, exponent);
    }

    /** Whether a pivot is no more than its own rounding error. */
    public boolean isSingular() {
        return lu.isSingular();
    }

    public boolean isClearlyRegular() {
        return a.rows == 0 || a.rows * norm * NormEstimate.probe(a.rows, a.field(), lu::solve) < CLEARLY_REGULAR;
    }

    /** 1 / (‖M‖₁ ‖M⁻¹‖₁) for the matrix M that was factored, estimated from above. */
    public double reciprocalCondition() {
        return 1 / (norm * NormEstimate.one(a.rows, a.field(), lu::solve, lu::solveAdjoint));
    }

    /** The same for A as it was given, whose inverse is C M⁻¹ R / 2ᵉ. */
    public double reciprocalConditionAsGiven() {
        if (scaling == null) {
            return reciprocalCondition();
        }
        int[] rows = scaling.rows();
        int[] cols = scaling.cols();
        double inverse = NormEstimate.one(
                a.rows,
                a.field(),
                x -> solveBetween(rows, lu::solve, cols, x),
                x -> solveBetween(cols, lu::solveAdjoint, rows, x));
        Block unit = a.copy();
        int size = Entrywise.scaleToUnit(unit);
        return Math.scalb(1 / (Norms.one(unit) * inverse), exponent - size - largest(rows) - largest(cols));
    }

    /** Each of the two scalings is divided by its largest entry, so that neither overflows. */
    private static void solveBetween(int[] before, Consumer<Block> solve, int[] after, Block x) {
        x.copyFrom(new Scaling(before, new int[1]).applyTo(x, largest(before)));
        solve.accept(x);
        x.copyFrom(new Scaling(after, new int[1]).applyTo(x, largest(after)));
    }

    private static int largest(int[] exponents) {
        return Arrays.stream(exponents).max().orElse(0);
    }

    public Complex determinant() {
        long units = scaling == null
                ? 0
                : IntStream.concat(Arrays.stream(scaling.rows()), Arrays.stream(scaling.cols()))
                        .asLongStream()
                        .sum();
        return lu.determinant((long) exponent * a.rows - units);
    }

    /** A⁻¹, which may have overflowed. */
    public Block inverse() {
        if (scaling != null) {
            return solve(Block.identity(a.rows, a.rows, a.field()), 0);
        }
        Block inverse = lu.inverse();
        Entrywise.scaleByPowerOfTwo(inverse, -exponent);
        return inverse;
    }

    /** A⁻¹ B times 2 to the given power, which may have overflowed. B is used up, and is complex if A is. */
    public Block solve(Block b, int exponentOfB) {
        if (scaling == null) {
            lu.solve(b);
            Entrywise.scaleByPowerOfTwo(b, exponentOfB - exponent);
            return b;
        }
        Scaling ofB = Scaling.ofVectors(scaling.rows(), b);
        Block residual = ofB.applyTo(b, 0);
        b.copyFrom(residual);
        lu.solve(b);
        // One step of refinement makes the residual small in every row, and so in the given units too (Skeel, Math.
        // Comp. 35, 1980).
        context.products.add(residual, -1, scaled(), b);
        lu.solve(residual);
        Entrywise.add(b, 1, residual);
        return new Scaling(scaling.cols(), Scaling.negated(ofB.cols())).applyTo(b, exponent - exponentOfB);
    }
}
