package dev.eigsh.internal.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The engine's own threads, which keep neither the JVM nor the host's class loader alive. */
public final class Daemons {
    private Daemons() {}

    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, 0, /* inheritThreadLocals= */ false);
        thread.setDaemon(true);
        // A task's failure reaches its owner. Any other, such as a full heap, costs only speed.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.setContextClassLoader(null);
        return thread;
    }

    /** Threads that end when idle. Their bound keeps many callers at once from multiplying them. */
    static Executor sharedPool() {
        return SharedPool.INSTANCE;
    }

    private static final class SharedPool {
        static final Executor INSTANCE = new ThreadPoolExecutor(
                0,
                Math.max(2, Runtime.getRuntime().availableProcessors()),
                5,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                work -> thread("eigsh-worker", work));
    }
}
