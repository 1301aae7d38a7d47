package dev.eigsh.internal.kernel;

import dev.eigsh.CancelledException;
import dev.eigsh.Observer;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What one computation runs on and answers to: a kernel, threads, tuning values and an observer. */
public final class Context implements AutoCloseable {
    public final Kernel kernel;
    public final Tuning tuning;
    public final Crew crew;
    public final Products products;
    private final @Nullable Observer observer;
    private final @Nullable Context parent;

    public Context(
            Kernel kernel, Tuning tuning, int threads, @Nullable Executor executor, @Nullable Observer observer) {
        this.kernel = kernel;
        this.tuning = tuning;
        this.observer = observer;
        this.parent = null;
        this.crew = new Crew(threads, executor, this::checkpoint);
        this.products = new Products(kernel, crew);
    }

    private Context(Context parent) {
        this.kernel = parent.kernel;
        this.tuning = parent.tuning;
        this.observer = null;
        this.parent = parent;
        this.crew = new Crew(1, null, parent::checkpoint);
        this.products = new Products(kernel, crew);
    }

    /** A context for a small job inside this one: it stays on the calling thread and reports no progress. */
    public Context aside() {
        return new Context(this);
    }

    /** Ends the computation here if it was interrupted or cancelled. */
    public void checkpoint() {
        if (parent != null) {
            parent.checkpoint();
        } else if (!crew.isOwner()) {
            if (crew.isClosed()) {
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
        if (observer != null && crew.isOwner()) {
            observer.progress(stage, fraction);
        }
    }

    /** Reports the progress of a stage whose remaining work is the cube of {@code left}. */
    public void cubicProgress(String stage, int left, int total) {
        double share = (double) left / total;
        progress(stage, 1 - share * share * share);
    }

    @Override
    public void close() {
        crew.close();
    }
}
