package dev.eigsh.internal.runtime;

import dev.eigsh.CancelledException;
import dev.eigsh.Observer;
import dev.eigsh.internal.kernel.Kernel;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one computation runs on and answers to: a kernel, threads, tuning values and an observer. */
public final class Context implements AutoCloseable {
    public final Kernel kernel;
    public final Tuning tuning;
    public final Workers workers;
    public final Products products;
    private final @Nullable Observer observer;
    private final @Nullable Context parent;
    private List<String> warnings = List.of();

    public Context(
            Kernel kernel, Tuning tuning, int threads, @Nullable Executor executor, @Nullable Observer observer) {
        this.kernel = kernel;
        this.tuning = tuning;
        this.observer = observer;
        this.parent = null;
        this.workers = new Workers(kernel, threads, executor, this::checkpoint);
        this.products = new Products(kernel, workers);
    }

    private Context(Context parent) {
        this.kernel = parent.kernel;
        this.tuning = parent.tuning;
        this.observer = null;
        this.parent = parent;
        this.workers = new Workers(kernel, 1, null, parent::checkpoint);
        this.products = new Products(kernel, workers);
    }

    /** A context for a small job inside this one: it stays on the calling thread and reports no progress. */
    public Context aside() {
        return new Context(this);
    }

    /** Ends the computation here if it was interrupted or cancelled. */
    public void checkpoint() {
        if (parent != null) {
            parent.checkpoint();
        } else if (!workers.isOwner()) {
            if (workers.isClosed()) {
                throw new CancelledException("The computation has ended.");
            }
        } else if (Thread.currentThread().isInterrupted()) {
            throw new CancelledException("The computation was interrupted.");
        } else if (observer != null && observer.isCancelled()) {
            throw new CancelledException("The computation was cancelled.");
        }
    }

    /** Reports progress, and is a checkpoint. */
    public void progress(String stage, double fraction) {
        checkpoint();
        if (observer != null && workers.isOwner()) {
            observer.progress(stage, fraction);
        }
    }

    /** Reports the progress of a stage whose remaining work is the cube of {@code left}. */
    public void cubicProgress(String stage, int left, int total) {
        double share = (double) left / total;
        progress(stage, 1 - share * share * share);
    }

    /**
     * Notes that the result deserves doubt, in one sentence with the cause and the way out. The user hears of it only if
     * the computation then returns.
     */
    public void warn(String message) {
        warnings = Stream.concat(warnings.stream(), Stream.of(message)).toList();
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        workers.close();
    }
}
