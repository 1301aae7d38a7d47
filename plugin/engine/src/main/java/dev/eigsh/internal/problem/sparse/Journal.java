package dev.eigsh.internal.problem.sparse;

import dev.eigsh.IterationOptions;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.krylov.Effort;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call's effort and history, and the answer that they end in. */
final class Journal {

    /** Cycles that a call may take beyond a few for each value. Only clustered values that products must part need so many. */
    private static final int CYCLES = 3000;

    /** As many steps as the history of any iteration keeps. */
    private static final int MOST_STEPS = 100_000;

    private static final String UNSURE =
            "eigs could not rule out a better value than those it returns, because many others rank"
                    + " almost as high; look with near where you suspect one.";

    final Effort effort;
    private final String operation;
    private final Request request;
    private final List<StepRecord> steps = new ArrayList<>();

    /** With a limit on the work, for an iteration whose values are the user's over 2 to the given power. */
    Journal(Context context, String operation, Request request, int n, double budget, int exponent) {
        this.operation = operation;
        this.request = request;
        IterationOptions options = request.options();
        Consumer<StepRecord> listener = Access.get().listener(options);
        long usual = CYCLES + 4L * (request.between() == null ? request.count() : n);
        effort = new Effort(
                context, options.maxIterations(), (int) Math.min(Integer.MAX_VALUE, usual), budget, exponent, step -> {
                    if (listener != null) {
                        listener.accept(step);
                    }
                    if (options.trace() && steps.size() < MOST_STEPS) {
                        steps.add(step);
                    }
                });
    }

    /**
     * Keeps the columns whose errors are small enough, and fails if those are not all that was asked for.
     *
     * @param advice what to try if the default limit has been reached
     */
    Answer answer(Found found, @Nullable Block left, double[] errors, String advice) {
        int[] good = IntStream.range(0, errors.length)
                .filter(j -> errors[j] <= request.acceptedResidual())
                .toArray();
        String failure = null;
        if (!found.complete()) {
            failure = unfinished(
                    good.length,
                    request.options().maxIterations().isPresent() ? "raise maxIterations, or leave it out" : advice);
        } else if (good.length < errors.length) {
            double worst = Arrays.stream(errors).max().orElseThrow();
            failure = operation + " found its values, but " + (errors.length - good.length)
                    + " of them failed the check of the" + " residual, at " + Output.rough(worst)
                    + (worst < 1e-3
                            ? "; if the matrix or the operator is no more accurate, give that as tol."
                            : "; the iteration cannot tell these values from their neighbours, so use near with another number, or eig.");
        }
        Pairs pairs = good.length < errors.length ? found.pairs().select(good) : found.pairs();
        Block values = pairs.values().realIfPossible();
        Entrywise.clearNegativeZeros(values);
        return new Answer(
                values,
                pairs.vectors().realIfPossible(),
                left == null ? null : left.selectCols(good),
                Arrays.stream(good).mapToDouble(j -> errors[j]).max().orElse(0),
                effort.products(),
                new Run(found.method(), effort.cycles(), failure == null, List.copyOf(steps)),
                failure,
                effort.isUnsure() && !found.isDirect() ? UNSURE : null);
    }

    private String unfinished(int converged, String advice) {
        String spent = effort.cycles() + (effort.cycles() == 1 ? " step" : " steps") + " and " + effort.products()
                + " products";
        String state = request.between() != null
                ? converged + " of the values have converged"
                : converged >= request.count()
                        ? "the search for missed values has not ended"
                        : converged + " of " + request.count() + " values have converged";
        return operation + " did not converge in " + spent + ": " + state + "; " + advice + ".";
    }
}
