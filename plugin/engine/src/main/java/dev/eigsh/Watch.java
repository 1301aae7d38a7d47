package dev.eigsh;

import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.kernel.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One run of an iteration: passes its steps on, keeps its history within bounds, and raises its error. */
final class Watch {
    /** The most numbers that a history keeps in matrices: 32 MB of real ones. */
    private static final long PICTURE_BUDGET = 1 << 22;

    private static final int MOST_STEPS = 100_000;

    final Control control;
    private final IterationOptions options;
    private final List<Step> steps = new ArrayList<>();
    private long pictured;

    Watch(Context context, IterationOptions options) {
        this.options = options;
        this.control =
                new Control(context, options, options.trace() || options.listener() != null ? this::accept : null);
    }

    private void accept(StepRecord step) {
        Consumer<Step> listener = options.listener();
        if (listener != null) {
            listener.accept(new Step(step));
        }
        if (options.trace() && steps.size() < MOST_STEPS) {
            pictured += step.pictures().size();
            steps.add(new Step(pictured <= PICTURE_BUDGET ? step : step.withoutPictures()));
        }
    }

    Run summary(String method, boolean converged) {
        return new Run(method, control.steps(), converged, new Run.History(steps));
    }

    /** The result, unless the iteration ran into its limit. */
    <T extends Decomposition> T finish(T result) {
        String failure = control.failure();
        if (failure != null) {
            throw new ConvergenceException(failure, result);
        }
        return result;
    }
}
