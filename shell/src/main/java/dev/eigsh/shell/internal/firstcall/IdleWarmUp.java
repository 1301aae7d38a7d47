package dev.eigsh.shell.internal.firstcall;

import dev.eigsh.CancelledException;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.Observer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves while the prompt waits for the user, so that the JIT has compiled the solvers when the first real problem comes. The
 * JIT throws code away at a branch that it has not seen taken, so each solve is run as the user's will be: on a thread that has
 * no scratch space yet, and under the same kind of observer.
 */
public final class IdleWarmUp implements AutoCloseable {
    /** The small orders reach every method soon, and the large ones take the branches that only large work takes. */
    private static final int[] ORDERS = {100, 200, 200, 300, 200, 500, 200, 200, 1000, 200, 300, 200, 200};

    /** In a smaller heap, the rehearsal could take memory that the user's first input needs. */
    private static final long LEAST_HEAP = 512L << 20;

    private static final long POLL_NANOS = 5_000_000;

    private final BooleanSupplier ready;
    private final Supplier<? extends Observer> observers;
    private boolean started;
    private @Nullable Thread solving;
    private volatile boolean idle;
    private volatile boolean closed;

    /** Nothing is solved before {@code ready} holds. */
    public IdleWarmUp(BooleanSupplier ready, Supplier<? extends Observer> observers) {
        this.ready = ready;
        this.observers = observers;
    }

    /** Goes on with what is left to rehearse while this input is awaited, and then stops at the solver's next checkpoint. */
    public <T> T during(Supplier<T> input) {
        idle = true;
        if (!started && Runtime.getRuntime().maxMemory() >= LEAST_HEAP) {
            started = true;
            daemon(this::rehearse).start();
        }
        try {
            return input.get();
        } finally {
            stop();
        }
    }

    private synchronized void stop() {
        idle = false;
        if (solving != null) {
            solving.interrupt();
        }
    }

    private void rehearse() {
        for (int n : ORDERS) {
            whenIdle(() -> Matrix.randn(n, n, n).eig());
            whenIdle(() -> {
                Matrix a = Matrix.randn(n, n, n);
                return a.plus(a.transpose()).eig();
            });
            whenIdle(() -> Matrix.randn(n, n, n).svd());
        }
    }

    private void whenIdle(Supplier<?> work) {
        AtomicBoolean done = new AtomicBoolean();
        while (!done.get() && !closed) {
            Thread thread = startIfIdle(() -> done.set(attempt(work)));
            do {
                LockSupport.parkNanos(thread == null ? 10 * POLL_NANOS : POLL_NANOS);
            } while (thread != null && thread.isAlive());
        }
    }

    private synchronized @Nullable Thread startIfIdle(Runnable work) {
        solving = idle && ready.getAsBoolean() ? daemon(work) : null;
        if (solving != null) {
            solving.start();
        }
        return solving;
    }

    /** Returns false if work has come in between. */
    private boolean attempt(Supplier<?> work) {
        try {
            // Two threads take every path that more would.
            Engine engine = Engine.current();
            engine.threads(Math.min(2, engine.threads()))
                    .observer(observers.get())
                    .call(work);
            return true;
        } catch (CancelledException interrupted) {
            return false;
        } catch (RuntimeException | OutOfMemoryError crowdedOut) {
            close();
            return false;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "eigsh-idle");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void close() {
        closed = true;
    }
}
