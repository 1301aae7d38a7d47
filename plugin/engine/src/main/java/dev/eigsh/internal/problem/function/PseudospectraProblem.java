package dev.eigsh.internal.problem.function;

import dev.eigsh.Complex;
import dev.eigsh.Interval;
import dev.eigsh.PseudospectraOptions;
import dev.eigsh.ShapeException;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.schur.SchurBasis;
import dev.eigsh.internal.problem.schur.SchurProblem;
import dev.eigsh.internal.resolvent.InverseLanczos;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The smallest singular value of zI - A on a grid, from one Schur form. */
public final class PseudospectraProblem {
    /** Entry (i, j) of sigma belongs to the point re[j] + im[i] i. */
    public record Grid(Block re, Block im, Block sigma, Block values) {}

    /** The room around the field of values, as a share of its longer side. */
    private static final double MARGIN = 0.15;

    /** Grid points that are solved for together. */
    private static final int BATCH = 96;

    /** In units of n²: a dozen Lanczos steps of two complex triangular solves each, on half of the grid. */
    private static final double OPERATIONS_PER_POINT = 50;

    private PseudospectraProblem() {}

    /** The Schur form, and the complex copy of it in which the shifted systems are solved. */
    public static Problem<Grid> of(Block matrix, PseudospectraOptions options) {
        Operand a = Operand.square("pseudospectra", matrix);
        if (matrix.rows == 0) {
            throw new ShapeException("pseudospectra needs a matrix with eigenvalues, but this one is 0x0.");
        }
        Cost cost = SchurProblem.cost(matrix).and(Cost.blocks(2, matrix.rows, matrix.rows, Field.COMPLEX));
        double points = (double) options.points() * options.points();
        Cost ofGrid =
                new Cost(0, Symmetry.holds(matrix) ? 0 : OPERATIONS_PER_POINT * points * matrix.rows * matrix.rows);
        return new Problem<>(a, cost.and(ofGrid), context -> grid(context, a, options));
    }

    private static Grid grid(Context context, Operand a, PseudospectraOptions options) {
        Block scaled = a.unitCopy();
        int exponent = a.exponent;
        SchurBasis form = SchurBasis.of(context, "pseudospectra", scaled).triangular();
        List<Interval> window = window(context, scaled, exponent, options);
        Block re = spaced(window.get(0), options.points());
        Block im = spaced(window.get(1), options.points());
        // A real matrix's picture is its own mirror image.
        boolean mirrored =
                !scaled.isComplex() && window.get(1).low() == -window.get(1).high();
        Block sigma = Block.zeros(im.rows, re.rows);
        int computed = mirrored ? (im.rows + 1) / 2 : im.rows;
        fill(context, form.t(), exponent, re, im, sigma.rows(0, computed));
        for (int i = computed; i < im.rows; i++) {
            sigma.row(i).copyFrom(sigma.row(im.rows - 1 - i));
        }
        Block values = form.values().selectRows(Presentation.order(form.values(), Sort.ASCENDING));
        Entrywise.scaleByPowerOfTwo(values, exponent);
        return new Grid(re, im, sigma, Output.inRange("pseudospectra", values));
    }

    /** By default, a little more than the field of values: no ε-pseudospectrum reaches more than ε beyond that. */
    private static List<Interval> window(Context context, Block a, int exponent, PseudospectraOptions options) {
        if (options.re().isPresent() && options.im().isPresent()) {
            return List.of(options.re().get(), options.im().get());
        }
        Interval re = realParts(context, a.copy());
        Interval im = realParts(context, Arithmetic.scaled(a, Complex.I.negate()));
        if (!a.isComplex()) {
            im = new Interval(-Math.abs(im.high()), Math.abs(im.high()));
        }
        double side = Math.max(re.high() - re.low(), im.high() - im.low());
        double margin = MARGIN * (side > Math.sqrt(Precision.EPS) ? side : 1);
        return List.of(
                options.re().orElse(widened(re, margin, exponent)), options.im().orElse(widened(im, margin, exponent)));
    }

    private static Interval realParts(Context context, Block a) {
        Block values = EigenProblem.of(Operand.of("pseudospectra", Symmetry.symmetrize(a)), Wanted.VALUES)
                .solveWithin(context)
                .values();
        return new Interval(values.get(0, 0), values.get(a.rows - 1, 0));
    }

    private static Interval widened(Interval range, double margin, int exponent) {
        return new Interval(Math.scalb(range.low() - margin, exponent), Math.scalb(range.high() + margin, exponent));
    }

    private static Block spaced(Interval range, int points) {
        double[] values = new double[points];
        double last = points - 1;
        Arrays.setAll(values, k -> range.low() * ((last - k) / last) + range.high() * (k / last));
        return Output.inRange("pseudospectra", Block.column(values));
    }

    /** T, which is used up, stands for itself times 2 to the given power. */
    private static void fill(Context context, Block t, int exponentOfT, Block re, Block im, Block sigma) {
        int exponent = Math.max(exponentOfT, Precision.exponent(Math.max(Norms.largest(re), Norms.largest(im))));
        Entrywise.scaleByPowerOfTwo(t, exponentOfT - exponent);
        boolean normal = t.transposed().isZeroBelow(0);
        int count = sigma.rows * sigma.cols;

        Strips.forEach(context, count, BATCH, (from, to) -> {
            context.progress("pseudospectra", (double) from / count);
            Block shifts = Block.zeros(to - from, 1, Field.COMPLEX);
            for (int k = from; k < to; k++) {
                shifts.set(k - from, 0, re.get(k % sigma.cols, 0), im.get(k / sigma.cols, 0));
            }
            Entrywise.scaleByPowerOfTwo(shifts, -exponent);
            double[] found = normal ? distances(t, shifts) : InverseLanczos.smallestSingularValues(context, t, shifts);
            for (int k = from; k < to; k++) {
                sigma.set(k / sigma.cols, k % sigma.cols, Math.scalb(found[k - from], exponent));
            }
        });
    }

    private static double[] distances(Block diagonal, Block shifts) {
        double[] distances = new double[shifts.rows];
        Arrays.setAll(
                distances,
                i -> IntStream.range(0, diagonal.rows)
                        .mapToDouble(k ->
                                diagonal.entry(k, k).minus(shifts.entry(i, 0)).abs())
                        .min()
                        .orElseThrow());
        return distances;
    }
}
