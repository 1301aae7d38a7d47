package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.Interval;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.IterationOptions;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import org.jspecify.annotations.Nullable;

/**
 * What a user has asked for.
 *
 * @param count how many values; it means nothing if there is an interval
 */
public record Request(
        int count,
        Ranking ranking,
        @Nullable Interval between,
        IterationOptions options,
        @Nullable Block start) {

    /** Up to this order, the dense engine is faster than setting up an iteration. */
    private static final int SMALL = 100;

    /** It is also faster for more than one value in so many. */
    private static final int DENSE_SHARE = 5;

    double tolerance() {
        return options.tol().orElse(0);
    }

    /** The largest relative residual of a pair that is returned. */
    double acceptedResidual() {
        return Math.max(1e-11, 10 * tolerance());
    }

    /** Whether the user has asked to see or to steer the iteration, so that there has to be one. */
    boolean wantsIteration() {
        return options.trace()
                || Access.get().listener(options) != null
                || options.maxIterations().isPresent()
                || start != null;
    }

    boolean isAtEnd() {
        return between == null && ranking.kind() != Ranking.Kind.NEAR;
    }

    boolean suitsDense(int wanted, int n) {
        return !wantsIteration() && (n <= SMALL || wanted > n / DENSE_SHARE);
    }

    /** For values that have been divided by 2 to this power. */
    Request scaled(int exponent) {
        Complex target = new Complex(
                scaled(ranking.target().re(), exponent), scaled(ranking.target().im(), exponent));
        Interval interval = between == null
                ? null
                : new Interval(scaled(between.low(), exponent), scaled(between.high(), exponent));
        return new Request(count, new Ranking(ranking.kind(), target), interval, options, start);
    }

    /** Beyond 2³⁰⁰ times the matrix, all targets in one direction are alike. */
    private static double scaled(double value, int exponent) {
        return Math.max(-0x1p300, Math.min(0x1p300, Math.scalb(value, -exponent)));
    }

    Request counting(int other) {
        return new Request(other, ranking, between, options, start);
    }

    /** The field of an iteration on a matrix of this field. */
    Field field(Field given) {
        return ranking.target().im() != 0 ? Field.COMPLEX : given;
    }

    /** The start at unit scale. A real iteration takes the sum of a complex one's parts. */
    @Nullable
    Block startIn(Field field) {
        if (start == null) {
            return null;
        }
        Block vector = start.copy();
        Entrywise.scaleToUnit(vector);
        if (vector.isComplex() && field == Field.REAL) {
            Entrywise.add(vector.real(), 1, vector.imag());
            return vector.real();
        }
        return vector;
    }

    /** Refuses what a matrix of this shape cannot answer. The start belongs to its columns. */
    void check(String operation, Block shape) {
        int most = Math.min(shape.rows, shape.cols);
        if (between == null && (count < 1 || count > most)) {
            throw new InvalidOptionException(operation + " cannot give " + count + " values of a " + shape.shape()
                    + " matrix; ask for " + (most == 0 ? "those of one that has entries." : "1 to " + most + "."));
        }
        if (start != null && start.rows != shape.cols) {
            throw new ShapeException("start has " + start.rows + " entries, but the matrix is " + shape.shape()
                    + "; give " + shape.cols + ".");
        }
        if (start != null && Operand.of("start", start).largest == 0) {
            throw new InvalidOptionException(
                    "start is the zero vector, which has no direction; give another, or leave it out.");
        }
    }

    static StructureException betweenNeedsSymmetry() {
        return new StructureException("between needs a symmetric matrix, and a symmetric M with no negative eigenvalue,"
                + " since only then are the values real; use near with a number of values.");
    }
}
