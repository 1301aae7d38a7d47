package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.factor.PivotedQr;
import dev.eigsh.internal.factor.RowCompression;
import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shortest of the solutions that leave the least residual. That needs the rank, of which there are two readings: as
 * the matrix is given, and with its units evened out. The first takes the small columns of a polynomial fit for zero, and
 * the second takes a column of rounding errors for data. Where they differ, a row or column counts as zero only if it
 * stands alone at the rounding level of the others, and the user is warned.
 */
public final class LeastSquares {
    /** A line that is 2⁻⁴³, or 500 ε, of the next larger one can be what rounding has left of that. */
    private static final int NOISE_GAP = 43;

    /** A condition up to which nine digits are safe, whatever the units of the longer side are. */
    private static final double WELL_CONDITIONED = 0x1p20;

    /** Columns that bring the residual down by this factor are no noise, however small they are. */
    private static final double TELLING = 1000;

    private static final OptionalDouble USUAL = OptionalDouble.empty();

    private final Context context;
    private final Operand a;
    private final Block b;

    private LeastSquares(Context context, Operand a, Block b) {
        this.context = context;
        this.a = a;
        this.b = b;
    }

    /** With a tolerance, the rank is that of the matrix as it is given. */
    public static Problem<Block> of(Operand a, Operand b, OptionalDouble tolerance) {
        if (tolerance.isPresent()) {
            return SingularValues.of(a, Wanted.BOTH_SIDES, svd -> svd.solve(b.block.copy(), tolerance));
        }
        Cost cost = Cost.copies(1, a.block).and(SvdProblem.cost(a.block, Wanted.BOTH_SIDES));
        return new Problem<>(a, cost, context -> {
            LeastSquares system = new LeastSquares(context, a, b.block);
            Block x = a.block.rows > a.block.cols && a.block.cols > 0 ? system.byQr(b.excess()) : null;
            return Output.unscaled(a.operation, x == null ? system.solve() : x, 0);
        });
    }

    /** The solution of a tall system whose rank is full by both readings beyond doubt, and else null. */
    private @Nullable Block byQr(int exponentOfB) {
        RowCompression system = RowCompression.of(context, a.block, a.exponent, b, exponentOfB);
        Block r = system.r();
        int[] exponents = new int[r.cols];
        Arrays.setAll(exponents, k -> Entrywise.scaleToUnit(r.col(k)));
        double condition = Triangular.conditionOfUpper(context, r);
        // The condition in the 2-norm is at most n times that in the 1-norm.
        double asGiven = Math.scalb(condition * r.cols, new Scaling(exponents, new int[0]).spread());
        if (!(condition <= WELL_CONDITIONED && asGiven * SingularValues.usualTolerance(a.block) < 1)) {
            return null;
        }
        Block x = system.c().copy();
        int size = Entrywise.scaleIfExtreme(x);
        Triangular.solveUpper(context, r, x);
        Arrays.setAll(exponents, k -> exponents[k] + a.exponent - exponentOfB - size);
        return scaleRows(x, exponents);
    }

    /** With full rank, the answer does not depend on the units of a tall matrix's columns or a wide one's rows. */
    private Block solve() {
        boolean tall = a.block.rows > a.block.cols;
        Block even = a.block.copy();
        int[] exponents = new int[Math.min(even.rows, even.cols)];
        Arrays.setAll(exponents, k -> Entrywise.scaleToUnit(tall ? even.col(k) : even.row(k)));
        SingularValues evened = decomposed(even);
        int spread = new Scaling(exponents, new int[0]).spread();
        boolean fullAsGiven = Math.scalb(evened.condition(), spread) * SingularValues.usualTolerance(even) < 1;
        if (!fullAsGiven || (evened.condition() > WELL_CONDITIONED && !isEven(even))) {
            return inDoubt();
        }
        return tall
                ? scaleRows(evened.solve(b.copy(), USUAL), exponents)
                : evened.solve(scaleRows(b.copy(), exponents), USUAL);
    }

    private Block inDoubt() {
        SingularValues asGiven = decomposed(a.block);
        int givenRank = asGiven.countAbove(USUAL);
        if (isEven(a.block)) {
            return asGiven.solve(b.copy(), USUAL);
        }
        Reading evened = evened(a.block);
        if (evened.rank <= givenRank) {
            return evened.rank == Math.min(a.block.rows, a.block.cols) ? evened.x : asGiven.solve(b.copy(), USUAL);
        }
        Block cleaned = withoutNoise();
        Reading chosen = cleaned == null ? evened : evened(cleaned);
        if (a.block.rows > evened.rank
                && TELLING * residual(evened.x) < residual(chosen.x)
                && !fitsToRounding(chosen.x)) {
            chosen = evened;
        }
        double tolerance = Math.scalb(
                SingularValues.usualTolerance(a.block) * asGiven.svd.values().get(0, 0), a.exponent);
        context.warn("The matrix has rank " + givenRank + " as given but " + evened.rank + " with its rows and columns"
                + " evened out, and solve took " + chosen.rank + "; give tol: 0 if its small entries are data, or tol: "
                + Output.rough(tolerance) + " if they are rounding errors.");
        return chosen.x;
    }

    private record Reading(int rank, Block x) {}

    /**
     * R A C = U Σ Vᴴ, cut to its rank, gives A = (R⁻¹ U) Σ (C⁻¹ V)ᴴ. Both outer factors have independent columns, so A⁺
     * is the product of their pseudoinverses, and pivoted QR applies those accurately in any units.
     */
    private Reading evened(Block matrix) {
        Scaling scaling = Equilibration.of(context, List.of(matrix));
        int exponent = scaling.exponentOf(matrix);
        SingularValues even = decomposed(scaling.applyTo(matrix, exponent));
        int rank = even.countAbove(USUAL);
        LineSums sums = LineSums.of(matrix, a.largest);
        Block scaledB = b.copy();
        int exponentOfB = Entrywise.scaleToUnit(scaledB);
        Block weights = outerFactor(
                        scaling.rows(), sums.rows(), even.svd.requireU().cols(0, rank))
                .leastSquares(scaledB);
        for (int k = 0; k < rank; k++) {
            Entrywise.divide(weights.row(k), even.svd.values().entry(k, 0));
        }
        Block v = even.svd.requireV().cols(0, rank);
        Block x = outerFactor(scaling.cols(), sums.cols(), v).shortestOfAdjoint(weights);
        Block inEvenUnits = new Scaling(Scaling.negated(scaling.cols()), new int[x.cols]).applyTo(x, 0);
        if (!(Norms.frobenius(inEvenUnits) <= WELL_CONDITIONED * Norms.frobenius(weights))) {
            // Large columns that repeat differ by rounding, which the shortest x would exploit.
            // Even units prevent that.
            x = new Scaling(scaling.cols(), new int[x.cols]).applyTo(context.products.times(v, weights), 0);
        }
        Entrywise.scaleByPowerOfTwo(x, exponentOfB - exponent);
        return new Reading(rank, x);
    }

    /** A line of zeros has no units, so the rounding errors that the basis has there are removed. */
    private PivotedQr outerFactor(int[] exponents, double[] sums, Block basis) {
        Block factor = new Scaling(Scaling.negated(exponents), new int[basis.cols]).applyTo(basis, 0);
        IntStream.range(0, sums.length)
                .filter(i -> sums[i] == 0)
                .forEach(i -> factor.row(i).clear());
        return new PivotedQr(context, factor);
    }

    /** A copy with zeros for the lines below the first wide gap in their sizes, or null if there is no such gap. */
    private @Nullable Block withoutNoise() {
        LineSums sums = LineSums.of(a.block, a.largest);
        int[] rows = belowGap(sums.rows());
        int[] cols = belowGap(sums.cols());
        if (rows.length + cols.length == 0) {
            return null;
        }
        Block cleaned = a.block.copy();
        Arrays.stream(rows).forEach(i -> cleaned.row(i).clear());
        Arrays.stream(cols).forEach(j -> cleaned.col(j).clear());
        return cleaned;
    }

    private static int[] belowGap(double[] sizes) {
        int[] order = Order.ascending(sizes);
        for (int k = order.length - 1; k > 0 && sizes[order[k - 1]] > 0; k--) {
            if (Math.scalb(sizes[order[k - 1]], NOISE_GAP) < sizes[order[k]]) {
                return Arrays.copyOf(order, k);
            }
        }
        return new int[0];
    }

    private double residual(Block x) {
        Block residual = b.copy(x.field());
        context.products.add(residual, -1, a.block, x);
        return Norms.frobenius(residual);
    }

    /** Residuals at the rounding level differ by chance. */
    private boolean fitsToRounding(Block x) {
        return residual(x) <= TELLING * Precision.EPS * Norms.frobenius(b);
    }

    private static boolean isEven(Block matrix) {
        return LineSums.of(matrix, Norms.largest(matrix)).isEven();
    }

    private SingularValues decomposed(Block matrix) {
        return SingularValues.of(Operand.of(a.operation, matrix), Wanted.BOTH_SIDES, Function.identity())
                .solveWithin(context);
    }

    private static Block scaleRows(Block x, int[] exponents) {
        for (int i = 0; i < exponents.length; i++) {
            Entrywise.scaleByPowerOfTwo(x.row(i), -exponents[i]);
        }
        return x;
    }
}
