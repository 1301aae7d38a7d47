package dev.eigsh.internal.problem.textbook;

import dev.eigsh.IterationOptions;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of an iteration: passes its steps on, and keeps its history within bounds. */
final class Watch {
    /** The most numbers that a history keeps in matrices: 32 MB of real ones. */
    private static final long PICTURE_BUDGET = 1 << 22;

    /** About 15 MB of steps without their matrices. */
    private static final int MOST_STEPS = 100_000;

    private final IterationOptions options;
    private final @Nullable Consumer<StepRecord> listener;
    private final List<StepRecord> steps = new ArrayList<>();
    private long pictured;

    private Watch(IterationOptions options) {
        this.options = options;
        this.listener = Access.get().listener(options);
    }

    /** The problem of running an iteration on the unit copy of A. */
    static <T> Problem<Watched<T>> problem(
            Operand a, Cost cost, String method, IterationOptions options, Function<Control, T> iteration) {
        return new Problem<>(a, cost, context -> new Watch(options).run(context, a, method, iteration))
                .failingWith(Watched::failure);
    }

    private <T> Watched<T> run(Context context, Operand a, String method, Function<Control, T> iteration) {
        Consumer<StepRecord> sink = options.trace() || listener != null ? this::accept : null;
        Control control = new Control(context, a.block.rows, a.exponent, options, sink);
        T state = iteration.apply(control);
        Run run = new Run(method, control.steps(), !control.wasStopped(), List.copyOf(steps));
        return new Watched<>(state, run, control.failure());
    }

    private void accept(StepRecord step) {
        if (listener != null) {
            listener.accept(step);
        }
        if (options.trace() && steps.size() < MOST_STEPS) {
            pictured += step.pictures().size();
            steps.add(pictured <= PICTURE_BUDGET ? step : step.withoutPictures());
        }
    }
}
