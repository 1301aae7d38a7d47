package dev.eigsh;

import dev.eigsh.internal.problem.OptionChecks;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** When an iteration stops, and how it is watched. Immutable: each setter returns a new value. */
public final class IterationOptions {
    private static final IterationOptions DEFAULTS = new IterationOptions(
            OptionalInt.empty(), OptionalDouble.empty(), OptionalInt.empty(), /* trace= */ false, null);

    private final OptionalInt steps;
    private final OptionalDouble tol;
    private final OptionalInt maxIterations;
    private final boolean trace;
    private final @Nullable Consumer<Step> onStep;

    private IterationOptions(
            OptionalInt steps,
            OptionalDouble tol,
            OptionalInt maxIterations,
            boolean trace,
            @Nullable Consumer<Step> onStep) {
        this.steps = steps;
        this.tol = tol;
        this.maxIterations = maxIterations;
        this.trace = trace;
        this.onStep = onStep;
    }

    /** Runs to convergence at full precision, unwatched. */
    public static IterationOptions defaults() {
        return DEFAULTS;
    }

    /** Stops after this many steps, converged or not, without an error. */
    public IterationOptions steps(int steps) {
        return new IterationOptions(OptionChecks.atLeast("steps", steps, 0), tol, maxIterations, trace, onStep);
    }

    /** Empty if the iteration runs until it converges. */
    public OptionalInt steps() {
        return steps;
    }

    /** Sets the relative size below which an entry or a residual counts as zero. */
    public IterationOptions tol(double tol) {
        if (!(tol >= 0 && tol < 1)) {
            throw new InvalidOptionException(
                    "tol is relative and must be at least 0 and below 1, but it is " + tol + ".");
        }
        return new IterationOptions(steps, OptionalDouble.of(tol), maxIterations, trace, onStep);
    }

    /** Empty for the rounding level. */
    public OptionalDouble tol() {
        return tol;
    }

    /** Sets the number of steps after which the iteration ends in a {@link ConvergenceException}. */
    public IterationOptions maxIterations(int maxIterations) {
        return new IterationOptions(steps, tol, OptionChecks.atLeast("maxIterations", maxIterations, 0), trace, onStep);
    }

    /** Empty for a limit that suits the method and the matrix. */
    public OptionalInt maxIterations() {
        return maxIterations;
    }

    /** Keeps every step in the result's history. */
    public IterationOptions trace(boolean trace) {
        return new IterationOptions(steps, tol, maxIterations, trace, onStep);
    }

    /** Whether steps are kept. */
    public boolean trace() {
        return trace;
    }

    /** Hands each step to the listener as it happens, on the calling thread. */
    public IterationOptions onStep(Consumer<Step> listener) {
        return new IterationOptions(steps, tol, maxIterations, trace, listener);
    }

    @Nullable
    Consumer<Step> listener() {
        return onStep;
    }
}
