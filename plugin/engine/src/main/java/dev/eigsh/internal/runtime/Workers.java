package dev.eigsh.internal.runtime;

import dev.eigsh.internal.kernel.Kernel;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one computation. The owner takes part in every job and can finish it alone, so a busy or refusing
 * executor costs time only. Helpers spin briefly between jobs, because a reduction hands out one every few
 * microseconds.
 */
public final class Workers implements AutoCloseable {
    /** A few microseconds each: about the time between two jobs of a reduction. */
    private static final int SPINS_BEFORE_YIELDING = 1 << 8;

    private static final int SPINS_BEFORE_PARKING = 1 << 9;

    /** Bounds the delay if a wake-up is missed. */
    private static final long NAP_NANOS = 2_000_000;

    private final Kernel kernel;
    private final int threads;
    private final @Nullable Executor executor;
    private final Runnable checkpoint;
    private final Thread owner = Thread.currentThread();
    private @Nullable Queue<Thread> parked;
    private boolean ownerIsInTask;
    private volatile @Nullable Job foreground;
    private volatile @Nullable Job background;
    private volatile boolean closed;

    Workers(Kernel kernel, int threads, @Nullable Executor executor, Runnable checkpoint) {
        this.kernel = kernel;
        this.threads = threads;
        this.executor = executor;
        this.checkpoint = checkpoint;
    }

    /** How many threads would share a job started here: one, inside another job's task. */
    public int size() {
        return isOwner() && !ownerIsInTask ? threads : 1;
    }

    boolean isOwner() {
        return Thread.currentThread() == owner;
    }

    boolean isClosed() {
        return closed;
    }

    /** Runs tasks 0 to count - 1 in any order, and returns when all are done. */
    public void forEach(int count, IntConsumer task) {
        run(count, task, Dealing.IN_TURN);
    }

    /**
     * As {@link #forEach}, but the helpers start from the last task. From one such job to the next, a thread then meets
     * the data that is still in its cache.
     */
    public void fromBothEnds(int count, IntConsumer task) {
        run(count, task, Dealing.FROM_BOTH_ENDS);
    }

    private void run(int count, IntConsumer task, Dealing dealing) {
        if (count < 2 || size() == 1) {
            for (int i = 0; i < count; i++) {
                checkpoint.run();
                task.accept(i);
            }
            return;
        }
        Job job = new Job(count, task, dealing);
        foreground = job;
        wakeHelpers();
        finish(job);
    }

    /** Starts tasks that run beside the owner, once the previous such job is finished. */
    public void startBackground(int count, IntConsumer task) {
        finishBackground();
        if (size() == 1) {
            forEach(count, task);
        } else {
            background = new Job(count, task, Dealing.IN_TURN);
            wakeHelpers();
        }
    }

    public boolean isBackgroundIdle() {
        Job job = background;
        return job == null || job.unfinished.get() == 0;
    }

    public void finishBackground() {
        Job job = background;
        if (job != null && size() > 1) {
            finish(job);
            background = null;
        }
    }

    private void finish(Job job) {
        ownerIsInTask = true;
        try {
            while (job.runNext()) {
                checkpoint.run();
            }
            for (int spins = 0; job.unfinished.get() > 0; spins++) {
                checkpoint.run();
                pause(spins);
            }
        } finally {
            ownerIsInTask = false;
        }
        job.rethrow();
    }

    /** Yields soon, because the thread that is waited for may be queued on this very core. */
    @SuppressWarnings("ThreadPriorityCheck")
    private static void pause(int spins) {
        if (spins < SPINS_BEFORE_YIELDING) {
            Thread.onSpinWait();
        } else if (spins < SPINS_BEFORE_PARKING) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(20_000);
        }
    }

    private void wakeHelpers() {
        if (parked == null) {
            hire();
            return;
        }
        for (Thread helper = parked.poll(); helper != null; helper = parked.poll()) {
            LockSupport.unpark(helper);
        }
    }

    private void hire() {
        Queue<Thread> sleepers = new ConcurrentLinkedQueue<>();
        parked = sleepers;
        for (int i = 1; i < threads; i++) {
            int core = i;
            try {
                (executor == null ? Daemons.sharedPool() : executor).execute(() -> help(sleepers, core));
            } catch (RejectedExecutionException busy) {
                return;
            }
        }
    }

    private void help(Queue<Thread> sleepers, int core) {
        boolean onLastCore = core == Runtime.getRuntime().availableProcessors() - 1;
        Thread self = Thread.currentThread();
        int spins = 0;
        // An executor may run its task on the calling thread, which would then wait for itself.
        while (!closed && !isOwner() && !self.isInterrupted()) {
            if (onLastCore && kernel.isWarmingUp()) {
                // The JIT makes better use of this core for now.
                LockSupport.parkNanos(NAP_NANOS);
            } else if (runNext(foreground) || runNext(background)) {
                spins = 0;
            } else if (++spins < SPINS_BEFORE_PARKING) {
                pause(spins);
            } else if (!sleepers.contains(self)) {
                sleepers.add(self);
            } else {
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
    }

    private static boolean runNext(@Nullable Job job) {
        return job != null && job.runNext();
    }

    @Override
    public void close() {
        if (parked != null) {
            closed = true;
            wakeHelpers();
        }
    }

    private enum Dealing {
        IN_TURN,
        FROM_BOTH_ENDS
    }

    private final class Job {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final @Nullable AtomicInteger last;
        private int takenByOwner;
        private final AtomicInteger unfinished;
        private volatile @Nullable Throwable failure;

        Job(int count, IntConsumer task, Dealing dealing) {
            this.last = dealing == Dealing.FROM_BOTH_ENDS ? new AtomicInteger(count) : null;
            this.count = count;
            this.task = task;
            this.unfinished = new AtomicInteger(count);
        }

        boolean runNext() {
            int index = next.get() < count ? next.getAndIncrement() : count;
            if (index >= count) {
                return false;
            }
            if (last != null) {
                index = isOwner() ? takenByOwner++ : last.decrementAndGet();
            }
            try {
                if (failure == null) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                unfinished.decrementAndGet();
            }
            return true;
        }

        void rethrow() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
