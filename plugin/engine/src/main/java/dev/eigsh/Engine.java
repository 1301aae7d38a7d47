package dev.eigsh;

import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.warmup.Kernels;
import dev.eigsh.internal.problem.OptionChecks;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Tuning;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where computations run: on how many threads, whose they are, and who observes. Immutable: each setter returns a new
 * value. None of this changes a result by a single bit.
 *
 * <pre>{@code Eigen e = Engine.current().threads(1).observer(bar).call(() -> a.eig());}</pre>
 */
public final class Engine {
    private static final ThreadLocal<@Nullable Engine> SCOPED = new ThreadLocal<>();

    private static final ThreadLocal<@Nullable Boolean> QUIET = new ThreadLocal<>();
    private static volatile Engine fallback =
            new Engine(Runtime.getRuntime().availableProcessors(), null, null, Tuning.DEFAULT);

    static {
        Access.install(new PackageAccess());
    }

    private final int threads;
    private final @Nullable Executor executor;
    private final @Nullable Observer observer;
    private final Tuning tuning;

    private Engine(int threads, @Nullable Executor executor, @Nullable Observer observer, Tuning tuning) {
        this.threads = threads;
        this.executor = executor;
        this.observer = observer;
        this.tuning = tuning;
    }

    /** The engine of the enclosing {@link #call}, or else the default: all processors, and no observer. */
    public static Engine current() {
        Engine scoped = SCOPED.get();
        return scoped == null ? fallback : scoped;
    }

    /** Sets the engine for all work outside a {@link #call}, on every thread. */
    public static void setDefault(Engine engine) {
        fallback = engine;
    }

    /**
     * Names the kernel that large matrices run on, as in "Vector API, 512-bit" or "plain Java". The first needs the JVM
     * option {@code --add-modules jdk.incubator.vector}; the system property {@code eigsh.kernel=plain} turns it off.
     */
    public static String kernel() {
        return Kernels.name();
    }

    /** Starts to compile the kernel on a daemon thread and returns at once, so that a first large solve is faster. */
    public static void warmUp() {
        Kernels.warmUp();
    }

    /** Sets the most threads that one computation uses, the caller's among them. */
    public Engine threads(int threads) {
        return new Engine(OptionChecks.atLeast("threads", threads, 1).getAsInt(), executor, observer, tuning);
    }

    /** The most threads that one computation uses. */
    public int threads() {
        return threads;
    }

    /** Takes helper threads from this executor. A computation never waits for it, so it may be busy or refuse. */
    public Engine executor(Executor executor) {
        return new Engine(threads, executor, observer, tuning);
    }

    /** Reports progress and warnings to this observer, and lets it cancel. */
    public Engine observer(Observer observer) {
        return new Engine(threads, executor, observer, tuning);
    }

    Engine tuning(Tuning tuning) {
        return new Engine(threads, executor, observer, tuning);
    }

    /** Runs the work on the calling thread, with this engine as the current one. */
    public <T extends @Nullable Object> T call(Supplier<T> work) {
        return with(SCOPED, this, work);
    }

    /** Runs the work on the calling thread, and drops the warnings that it would give. */
    public static <T extends @Nullable Object> T quietly(Supplier<T> work) {
        return with(QUIET, Boolean.TRUE, work);
    }

    private static <V, T extends @Nullable Object> T with(
            ThreadLocal<@Nullable V> variable, V value, Supplier<T> work) {
        V outer = variable.get();
        variable.set(value);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                variable.remove();
            } else {
                variable.set(outer);
            }
        }
    }

    boolean isToStop() {
        return Thread.currentThread().isInterrupted() || (observer != null && observer.isCancelled());
    }

    /** Gives a warning as a computation does: to this engine's observer, unless it is within {@link #quietly}. */
    public void warn(String message) {
        if (QUIET.get() != null) {
            return;
        }
        if (observer == null) {
            passOn(null, message);
        } else {
            observer.warning(message);
        }
    }

    /** Takes a warning for which this observer has no use. */
    @SuppressWarnings("ReferenceEquality")
    static void passOn(@Nullable Observer from, String message) {
        Observer next = fallback.observer;
        if (next == null || next == from) {
            System.getLogger("dev.eigsh").log(System.Logger.Level.WARNING, message);
        } else {
            next.warning(message);
        }
    }

    Context context(Kernel kernel, OptionalInt limit) {
        return new Context(kernel, tuning, limit.orElse(threads), executor, observer);
    }
}
