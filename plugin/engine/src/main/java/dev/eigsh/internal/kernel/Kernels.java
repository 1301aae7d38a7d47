package dev.eigsh.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Chooses the kernel: by what the JVM offers and by the size of the work, never by timing. */
public final class Kernels {
    /** Below this order, columns are too short for vectors to pay. */
    private static final int VECTOR_FROM = 24;

    private static final Kernel PLAIN = new PlainKernel(1);

    private Kernels() {}

    public static Kernel forOrder(int order) {
        if (order < VECTOR_FROM || Best.VECTOR == null) {
            return PLAIN;
        }
        Best.VECTOR.expect((double) order * order * order);
        return Best.VECTOR;
    }

    public static String name() {
        return Best.VECTOR == null ? "plain Java" : "Vector API, " + 64 * Best.VECTOR.lanes() + "-bit";
    }

    /** Starts the compilation of the vector kernel, if there is one, without holding the caller up. */
    public static void warmUp() {
        Crew.daemon("eigsh-warm-up", () -> forOrder(Integer.MAX_VALUE)).start();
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
