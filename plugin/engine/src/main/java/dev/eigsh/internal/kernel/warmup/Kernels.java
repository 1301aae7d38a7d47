package dev.eigsh.internal.kernel.warmup;

import dev.eigsh.internal.kernel.Hardware;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.PlainKernel;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Daemons;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the kernel: by what the JVM offers and by the size of the work, never by timing.
 *
 * <p>Compiling the vector kernel takes some tenths of a second, and slows whatever runs beside it. So a first computation of
 * middling size runs undisturbed on the plain twin, and a heavy one lets the compilation go first.
 */
public final class Kernels {
    /** Below this order, columns are too short for vectors to pay. */
    private static final int VECTOR_FROM = 16;

    /** From this order on, even a single multiply repays the compilation. */
    private static final int ALWAYS_WORTH_COMPILING = 2000;

    /** Operations for which the plain kernel needs longer than the compilation takes. */
    private static final double WORTH_WAITING = 3e9;

    /** A computation this long has time to compile the loops of its sweeps during its reduction. */
    private static final double WORTH_ALL_LOOPS = 1.5e10;

    private static final Kernel PLAIN = new PlainKernel(1);

    private Kernels() {}

    public static Kernel forOrder(int order) {
        if (order < VECTOR_FROM || Best.VECTOR == null) {
            return PLAIN;
        }
        if (order >= ALWAYS_WORTH_COMPILING) {
            Best.VECTOR.start();
        }
        return Best.VECTOR;
    }

    /** Announces so many floating-point operations, and waits for the vector kernel if that will save time. */
    public static void prepare(Context context, double operations) {
        if (operations >= WORTH_WAITING && context.kernel instanceof WarmingKernel kernel) {
            kernel.start();
            while (kernel.isCompilingProducts()) {
                context.checkpoint();
                LockSupport.parkNanos(1_000_000);
            }
            if (operations >= WORTH_ALL_LOOPS) {
                kernel.startSweeps();
            }
        }
    }

    /** Hears that a computation has ended. */
    public static void finished(Kernel kernel, int order) {
        if (kernel instanceof WarmingKernel warming) {
            warming.count((double) order * order * order);
        }
    }

    /** Loads the vector kernel before it names it. */
    public static String name() {
        return Best.VECTOR == null || !Best.VECTOR.isUsable()
                ? "plain Java"
                : "Vector API, " + 64 * Best.VECTOR.lanes() + "-bit";
    }

    /** Starts the compilation of the vector kernel, if there is one, without holding the caller up. */
    public static void warmUp() {
        Daemons.thread("eigsh-warm-up", () -> {
                    if (Best.VECTOR != null) {
                        Best.VECTOR.warmUpAhead();
                    }
                })
                .start();
    }

    /** Holds the choice, so that it is made on first need. */
    private static final class Best {
        static final @Nullable WarmingKernel VECTOR = choose();

        private static @Nullable WarmingKernel choose() {
            int lanes = "plain".equals(System.getProperty("eigsh.kernel")) ? 0 : Hardware.vectorLanes();
            return lanes < 2 ? null : new WarmingKernel(lanes);
        }
    }
}
