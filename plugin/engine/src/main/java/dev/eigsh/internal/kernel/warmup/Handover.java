package dev.eigsh.internal.kernel.warmup;

import dev.eigsh.internal.kernel.ColumnKernel;
import dev.eigsh.internal.kernel.simd.VectorKernel;
import dev.eigsh.internal.runtime.Daemons;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gets a group of the vector kernel's loops compiled on a thread of its own, and then puts it in its twin's place. */
final class Handover {
    /** A JVM that has failed this often to compile the loops is not going to. */
    private static final int MOST_ATTEMPTS = 8;

    /** Time for a process that has solved its one problem to print the result and end. */
    private static final long PAUSE_NANOS = 150_000_000;

    private final ColumnKernel twin;
    private final Predicate<WarmUpCalls> compilation;
    private final AtomicBoolean started = new AtomicBoolean();
    private int attempts;
    private volatile @Nullable Thread warmer;
    private volatile boolean pausing;
    private volatile ColumnKernel current;

    Handover(ColumnKernel twin, Predicate<WarmUpCalls> compilation) {
        this.twin = twin;
        this.compilation = compilation;
        this.current = twin;
    }

    ColumnKernel current() {
        return current;
    }

    boolean isStarted() {
        return started.get();
    }

    boolean isHandedOver() {
        return !current.equals(twin);
    }

    boolean isCompiling() {
        Thread thread = warmer;
        return thread != null && !pausing && thread.isAlive();
    }

    void start() {
        start(0);
    }

    void startAfterAPause() {
        start(PAUSE_NANOS);
    }

    private synchronized void start(long pause) {
        if (!started.get()) {
            Thread thread = Daemons.thread("eigsh-warm-up", () -> warmUp(pause));
            pausing = pause > 0;
            warmer = thread;
            started.set(true);
            thread.start();
        } else if (pause == 0 && pausing) {
            pausing = false;
            LockSupport.unpark(warmer);
        }
    }

    private void warmUp(long pause) {
        boolean finished = false;
        try {
            LockSupport.parkNanos(pause);
            pausing = false;
            finished = handOver();
        } finally {
            warmer = null;
            // After a full heap or an overloaded JIT, the next computation tries again.
            started.set(finished || ++attempts == MOST_ATTEMPTS);
        }
    }

    private boolean handOver() {
        ColumnKernel vector = load();
        if (vector == null) {
            return true;
        }
        boolean compiled = compilation.test(new WarmUpCalls(vector));
        if (compiled) {
            current = vector;
        }
        return compiled;
    }

    /** The vector kernel, once one of its loops has run; null if it cannot run here, or is not the twin's width. */
    @Nullable
    ColumnKernel load() {
        try {
            ColumnKernel vector = new VectorKernel();
            double[] trial = new double[twin.lanes()];
            vector.addScaled(trial.length, trial, 0, 1, trial, 0);
            return vector.lanes() == twin.lanes() ? vector : null;
        } catch (LinkageError unusable) {
            return null;
        }
    }
}
