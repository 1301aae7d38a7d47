package dev.eigsh.sparse;

import dev.eigsh.Complex;
import dev.eigsh.ConvergenceException;
import dev.eigsh.EigOptions;
import dev.eigsh.Interval;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.IterationOptions;
import dev.eigsh.Matrix;
import dev.eigsh.Step;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.problem.OptionChecks;
import dev.eigsh.internal.problem.sparse.Request;
import dev.eigsh.internal.storage.Block;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@code eigs} is to find, and how it and {@code svds} are stopped and watched. Immutable: each setter returns a new
 * value. Of {@code which}, {@code near} and {@code between}, only one can be set.
 */
public final class EigsOptions {

    private static final EigsOptions DEFAULTS = new EigsOptions(null, null, IterationOptions.defaults(), null);

    private final @Nullable Ranking ranking;
    private final @Nullable Interval between;
    private final IterationOptions iteration;
    private final @Nullable Block start;

    private EigsOptions(
            @Nullable Ranking ranking, @Nullable Interval between, IterationOptions iteration, @Nullable Block start) {
        this.ranking = ranking;
        this.between = between;
        this.iteration = iteration;
        this.start = start;
    }

    /** The values of largest magnitude, at full precision, unwatched. */
    public static EigsOptions defaults() {
        return DEFAULTS;
    }

    /** Asks for the values at one end of the spectrum. */
    public EigsOptions which(Which end) {
        requireOneChoice(between != null || isNear());
        Ranking.Kind kind = switch (end) {
            case MAGNITUDE -> Ranking.Kind.MAGNITUDE;
            case LARGEST -> Ranking.Kind.LARGEST;
            case SMALLEST -> Ranking.Kind.SMALLEST;
        };
        return new EigsOptions(Ranking.of(kind), null, iteration, start);
    }

    /** Asks for the values nearest to a number, which may itself be one of them. */
    public EigsOptions near(double target) {
        return near(Complex.of(target));
    }

    /** The same for a complex number. */
    public EigsOptions near(Complex target) {
        requireOneChoice(between != null || (ranking != null && !isNear()));
        return new EigsOptions(Ranking.near(OptionChecks.finite("near", target)), null, iteration, start);
    }

    /** Asks for all values of a symmetric problem in a closed interval. One within rounding of an end is inside. */
    public EigsOptions between(double low, double high) {
        requireOneChoice(ranking != null);
        return new EigsOptions(
                null, EigOptions.defaults().between(low, high).between().orElseThrow(), iteration, start);
    }

    private boolean isNear() {
        return ranking != null && ranking.kind() == Ranking.Kind.NEAR;
    }

    private static void requireOneChoice(boolean taken) {
        if (taken) {
            throw new InvalidOptionException("which, near and between each choose the values; give only one.");
        }
    }

    /** Sets the relative residual at which a value has converged, in place of the rounding level. */
    public EigsOptions tol(double tol) {
        return with(iteration.tol(tol));
    }

    /** Sets the number of steps after which the call ends in a {@link ConvergenceException}. A step fills the basis once. */
    public EigsOptions maxIterations(int maxIterations) {
        return with(iteration.maxIterations(maxIterations));
    }

    /** Sets the first vector, in place of a fixed one with no pattern. What it lacks is found all the same. */
    public EigsOptions start(Matrix vector) {
        return new EigsOptions(
                ranking,
                between,
                iteration,
                Shapes.asColumn("start", Access.get().block(vector)));
    }

    /** Keeps every step in the result's history. */
    public EigsOptions trace(boolean trace) {
        return with(iteration.trace(trace));
    }

    /** Hands each step to the listener as it happens, on the calling thread. */
    public EigsOptions onStep(Consumer<Step> listener) {
        return with(iteration.onStep(listener));
    }

    private EigsOptions with(IterationOptions other) {
        return new EigsOptions(ranking, between, other, start);
    }

    Request forCount(int count) {
        if (between != null) {
            throw new InvalidOptionException(
                    "between finds all values in the interval; leave out their number, or use near.");
        }
        return new Request(
                count, ranking == null ? Ranking.of(Ranking.Kind.MAGNITUDE) : ranking, null, iteration, start);
    }

    Request forInterval() {
        if (between == null) {
            throw new InvalidOptionException(
                    "eigs needs the number of values, as in eigs(6), or else the option between.");
        }
        return new Request(0, Ranking.of(Ranking.Kind.SMALLEST), between, iteration, start);
    }

    Request forSingularValues(int count) {
        if (between != null || (ranking != null && (isNear() || ranking.kind() == Ranking.Kind.SMALLEST))) {
            throw new InvalidOptionException(
                    "svds finds the largest singular values; leave out which, near and between.");
        }
        return forCount(count);
    }
}
