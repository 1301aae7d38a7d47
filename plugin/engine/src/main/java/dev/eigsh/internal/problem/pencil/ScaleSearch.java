package dev.eigsh.internal.problem.pencil;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.problem.BackwardErrors;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a polynomial eigenproblem through its companion pencil, in as many scales of λ as it takes. With λ = γ μ, QZ is
 * backward stable for the values with |μ| near 1, and often for all (Fan, Lin and Van Dooren, SIMAX 26(1), 2004). Where
 * the coefficients differ widely, the values fall into groups around the tropical roots of their norms, and each group
 * needs its own γ (Gaubert and Sharify, 2009). The backward error of each pair says which.
 */
public final class ScaleSearch {
    /** The backward error that is aimed at, in units of ε times the number of values. */
    private static final double GOAL = 2;

    /** Roots that are this near the goal are left as they are, since another search costs far more than they did. */
    private static final double SLACK_FOR_ROOTS = 32;

    /** The backward error from which a user is told. */
    private static final double DOUBTFUL = 1e-10;

    /** The range of doubles has room for only so many groups that each need a scale of their own. */
    private static final int MOST_SOLVES = 24;

    /** The ratio of two magnitudes from which they are taken to belong to different values. */
    private static final double GAP = 1.001;

    /** Eigenpairs in ascending order of magnitude, with their backward errors. Both blocks are complex. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pairs(Block values, Block vectors, double[] errors) {}

    /** The logarithm of γ, and the units. */
    private record Scale(double logarithm, Scaling units) {}

    private final Context context;
    private final String operation;
    private final List<Block> coefficients;
    private final int n;
    private final int degree;
    private final Scaling given;
    private final Scaling even;
    private final BackwardErrors inGivenUnits;
    private final BackwardErrors inEvenUnits;
    private final List<Scale> tried = new ArrayList<>();

    ScaleSearch(Context context, String operation, List<Block> coefficients) {
        this.context = context;
        this.operation = operation;
        this.coefficients = coefficients;
        this.n = coefficients.get(0).rows;
        this.degree = coefficients.size() - 1;
        this.given = Scaling.none(n, n);
        Scaling found = n < 2 ? given : Equilibration.ifWorthwhile(context, coefficients);
        this.even = found.spread() == 0 ? given : found;
        this.inGivenUnits = new BackwardErrors(context, coefficients);
        this.inEvenUnits = even.spread() == 0
                ? inGivenUnits
                : new BackwardErrors(
                        context,
                        coefficients.stream().map(a -> even.applyTo(a, 0)).toList());
    }

    /** Replaces those of a scalar polynomial's roots that are not backward stable. The highest power comes first. */
    public static Block improveRoots(Context context, Block coefficients, Block roots) {
        List<Block> ascending = IntStream.range(0, coefficients.rows)
                .mapToObj(k -> coefficients.row(coefficients.rows - 1 - k))
                .toList();
        ScaleSearch search = new ScaleSearch(context, "roots", ascending);
        return search.improve(search.ofRoots(roots), SLACK_FOR_ROOTS * GOAL).values();
    }

    Pairs solve() {
        double[] sizes = sizes(even);
        int lowest = IntStream.rangeClosed(0, degree)
                .filter(k -> Double.isFinite(sizes[k]))
                .min()
                .orElse(0);
        int highest = IntStream.rangeClosed(0, degree)
                .filter(k -> Double.isFinite(sizes[k]))
                .max()
                .orElse(0);
        return improve(
                solveAt(scale(lowest == highest ? 0 : (sizes[lowest] - sizes[highest]) / (highest - lowest), even)),
                GOAL);
    }

    private Pairs improve(Pairs start, double goal) {
        Pairs best = start;
        double limit = goal * degree * n * Precision.EPS;
        for (Scale next = nextScale(best, limit);
                next != null && tried.size() < MOST_SOLVES;
                next = nextScale(best, limit)) {
            best = merged(best, solveAt(next));
        }
        double worst = BackwardErrors.largest(best.errors);
        if (worst > DOUBTFUL && !Double.isNaN(Norms.largest(best.values))) {
            context.warn("Some values of " + operation + " are exact only for coefficients that differ by "
                    + Output.rough(worst)
                    + " from the given ones, whose sizes are too far apart; leave out the terms that are negligible.");
        }
        return best;
    }

    /** An untried scale for the worst pair that has one: that of its group, or else its own. */
    private @Nullable Scale nextScale(Pairs pairs, double limit) {
        int[] order = Order.ascending(pairs.errors);
        for (int rank = order.length - 1; rank >= 0 && pairs.errors[order[rank]] > limit; rank--) {
            int j = order[rank];
            for (Scaling units : List.of(even, given)) {
                for (double logarithm :
                        new double[] {tropicalRoot(sizes(units), j / n), log2(pairs.values.abs(j, 0))}) {
                    if (Double.isFinite(logarithm) && !tried.contains(scale(logarithm, units))) {
                        return scale(logarithm, units);
                    }
                }
            }
        }
        return null;
    }

    /** γᵈ has to be within a small factor of what is wanted, and k log γ has to be exact. */
    private Scale scale(double logarithm, Scaling units) {
        int steps = degree <= 2 ? 1 : Integer.highestOneBit(degree) / 2;
        return new Scale(Math.rint(logarithm * steps) / steps + 0.0, units);
    }

    /** The exponents of the coefficients' largest entries. */
    private double[] sizes(Scaling units) {
        return coefficients.stream()
                .mapToDouble(a -> Norms.largest(a) == 0 ? Double.NEGATIVE_INFINITY : units.exponentOf(a))
                .toArray();
    }

    /** Minus the slope of the sizes' upper hull between k and k + 1: where the terms up to k stop being the largest. */
    private static double tropicalRoot(double[] sizes, int k) {
        double root = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= k; i++) {
            double overtaken = Double.POSITIVE_INFINITY;
            for (int j = k + 1; j < sizes.length; j++) {
                overtaken =
                        Double.isFinite(sizes[j]) ? Math.min(overtaken, (sizes[i] - sizes[j]) / (j - i)) : overtaken;
            }
            root = Math.max(root, overtaken);
        }
        return root;
    }

    /** The pencil [-C(d-1) … -C(0); I 0] - μ diag(C(d), I), whose vectors are (μᵈ⁻¹ x, …, μ x, x). */
    private Pairs solveAt(Scale scale) {
        tried.add(scale);
        int order = degree * n;
        Field field = coefficients.stream().anyMatch(Block::isComplex) ? Field.COMPLEX : Field.REAL;
        Block a = Block.zeros(order, order, field);
        Block b = Block.identity(order, order, field);
        a.rows(n, order).addToDiagonal(1);
        double[] sizes = sizes(scale.units);
        double top = IntStream.rangeClosed(0, degree)
                .mapToDouble(k -> sizes[k] + k * scale.logarithm)
                .max()
                .orElseThrow();
        for (int k = 0; k <= degree; k++) {
            Block scaled = scale.units.toUnit(coefficients.get(k));
            multiplyByPower(scaled, Double.isFinite(sizes[k]) ? sizes[k] + k * scale.logarithm - top : 0);
            Entrywise.scale(scaled, k == degree ? 1 : -1);
            (k == degree ? b.square(0, n) : a.sub(0, (degree - 1 - k) * n, n, n)).copyFrom(scaled);
        }
        Wanted wanted = n == 1 ? Wanted.VALUES : Wanted.RIGHT_VECTORS;
        Spectrum found = new Problem<>(
                        operation,
                        a,
                        Cost.NONE,
                        inner -> QzEigen.solve(
                                inner, new BalancedPencil(inner, a, b, BalanceMode.PERMUTE), wanted, Budget.DEFAULT))
                .failingWith(spectrum -> spectrum.converged() ? null : "")
                .solveWithin(context);
        found = Presentation.of(context, found, Sort.NONE);
        Block values = found.values().copy(Field.COMPLEX);
        for (int j = 0; j < order; j++) {
            if (Double.isFinite(values.abs(j, 0))) {
                multiplyByPower(values.row(j), scale.logarithm);
                values.set(
                        j,
                        0,
                        Double.isFinite(values.abs(j, 0)) ? values.entry(j, 0) : Complex.of(Double.POSITIVE_INFINITY));
            }
        }
        return n == 1 ? ofRoots(values) : ofVectors(values, found.requireVectors(), scale.units);
    }

    private static void multiplyByPower(Block block, double logarithm) {
        Entrywise.scale(block, StrictMath.pow(2, logarithm - Math.floor(logarithm)));
        Entrywise.scaleByPowerOfTwo(block, (int) Math.max(-4000, Math.floor(logarithm)));
    }

    private Pairs ofRoots(Block roots) {
        Block ones = Block.zeros(1, roots.rows, Field.COMPLEX);
        Arrays.fill(ones.re, 1);
        return sorted(roots.copy(Field.COMPLEX), ones, errors(roots, ones));
    }

    /** The first block of a vector is the better x for a large value, and the last for a small one. */
    private Pairs ofVectors(Block values, Block companionVectors, Scaling units) {
        Block vectors =
                Scaling.directions(units.cols(), companionVectors.rows(0, n)).copy(Field.COMPLEX);
        Block last = Scaling.directions(units.cols(), companionVectors.rows(values.rows - n, values.rows));
        double[] errors = errors(values, vectors);
        double[] ofLast = errors(values, last);
        for (int j = 0; j < errors.length; j++) {
            if (ofLast[j] < errors[j] || Norms.largest(vectors.col(j)) == 0) {
                vectors.col(j).copyFrom(last.col(j));
                errors[j] = ofLast[j];
            }
        }
        return sorted(values, vectors, errors);
    }

    /** The larger of those in the given and in even units. */
    private double[] errors(Block values, Block vectors) {
        Block ratios = BackwardErrors.ratios(values);
        double[] errors = inGivenUnits.of(vectors, ratios);
        double[] others = even.spread() == 0
                ? errors
                : inEvenUnits.of(Scaling.directions(Scaling.negated(even.cols()), vectors), ratios);
        Arrays.setAll(
                errors,
                j -> Double.isNaN(values.get(j, 0)) ? Double.POSITIVE_INFINITY : Math.max(errors[j], others[j]));
        return errors;
    }

    private static Pairs sorted(Block values, Block vectors, double[] errors) {
        int[] order = Order.by(values.rows, (i, j) -> Double.compare(values.abs(i, 0), values.abs(j, 0)));
        return new Pairs(values.selectRows(order), vectors.selectCols(order), Order.select(errors, order));
    }

    /**
     * Cuts both lists where both have a gap in magnitude, so that no value is lost or taken twice and no conjugates are
     * parted, and takes each stretch from the list that has it better. The first list is overwritten.
     */
    private static Pairs merged(Pairs best, Pairs other) {
        int count = best.errors.length;
        for (int from = 0, to = 1; to <= count; to++) {
            if (to == count
                    || GAP * Math.max(best.values.abs(to - 1, 0), other.values.abs(to - 1, 0))
                            < Math.min(size(best, to), size(other, to))) {
                if (Norms.largest(Block.column(other.errors).rows(from, to))
                        < Norms.largest(Block.column(best.errors).rows(from, to))) {
                    best.values.rows(from, to).copyFrom(other.values.rows(from, to));
                    best.vectors.cols(from, to).copyFrom(other.vectors.cols(from, to));
                    System.arraycopy(other.errors, from, best.errors, from, to - from);
                }
                from = to;
            }
        }
        return best;
    }

    private static double size(Pairs pairs, int j) {
        return Double.isNaN(pairs.values.get(j, 0)) ? Double.POSITIVE_INFINITY : pairs.values.abs(j, 0);
    }

    private static double log2(double size) {
        return StrictMath.log(size) / StrictMath.log(2);
    }
}
