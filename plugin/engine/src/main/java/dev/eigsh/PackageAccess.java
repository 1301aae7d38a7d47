package dev.eigsh;

import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Tuning;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens this package to the rest of the engine. */
final class PackageAccess extends Access {
    @Override
    public Block block(Matrix matrix) {
        return matrix.frozen();
    }

    @Override
    public Matrix matrix(Block block) {
        return Matrix.owning(block);
    }

    @Override
    public Context context(Kernel kernel, OptionalInt threads) {
        return Engine.current().context(kernel, threads);
    }

    @Override
    public void warn(String message) {
        Engine.current().warn(message);
    }

    @Override
    public Engine tuned(Engine engine, Tuning tuning) {
        return engine.tuning(tuning);
    }

    @Override
    public @Nullable Consumer<StepRecord> listener(IterationOptions options) {
        Consumer<Step> listener = options.listener();
        return listener == null ? null : record -> listener.accept(new Step(record));
    }

    @Override
    public ConvergenceException notConverged(String message, Decomposition partial) {
        return new ConvergenceException(message, partial);
    }

    @Override
    public List<Step> history(List<StepRecord> steps) {
        return new History(steps);
    }
}
