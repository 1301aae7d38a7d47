package dev.eigsh.internal.access;

import dev.eigsh.ConvergenceException;
import dev.eigsh.Decomposition;
import dev.eigsh.Engine;
import dev.eigsh.IterationOptions;
import dev.eigsh.Matrix;
import dev.eigsh.Step;
import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Tuning;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the released types keep to their own package, for the rest of the engine: for the problems, and for public types
 * in other packages. It has no static initializer, so that two threads cannot deadlock on its way in.
 */
public abstract class Access {
    private static volatile @Nullable Access installed;

    public static Access get() {
        if (installed == null) {
            Objects.requireNonNull(Engine.current()); // whose initializer installs it
        }
        return Objects.requireNonNull(installed);
    }

    public static void install(Access implementation) {
        installed = implementation;
    }

    /** The entries as they are now, which no later assignment to the matrix will change. They must only be read. */
    public abstract Block block(Matrix matrix);

    /** A matrix that takes the block over. */
    public abstract Matrix matrix(Block block);

    /** A context with the current engine's settings, and with another number of threads if one is given. */
    public abstract Context context(Kernel kernel, OptionalInt threads);

    /** Gives a warning, as the current engine says. */
    public abstract void warn(String message);

    /** The same engine with other block sizes. */
    public abstract Engine tuned(Engine engine, Tuning tuning);

    /** Where the steps of an iteration go, if the user has given a listener. */
    public abstract @Nullable Consumer<StepRecord> listener(IterationOptions options);

    /** The error of an iteration that has stopped at this result. */
    public abstract ConvergenceException notConverged(String message, Decomposition partial);

    /** These steps as a list that prints as a table. */
    public abstract List<Step> history(List<StepRecord> steps);
}
