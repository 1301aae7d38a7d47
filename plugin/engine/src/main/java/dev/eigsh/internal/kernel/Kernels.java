package dev.eigsh.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Chooses the kernel: by what the JVM offers and by the size of the work, never by timing. */
public final class Kernels {
    /** Below this order vectors gain too little to pay for loading and compiling their classes. */
    private static final int VECTOR_FROM = 24;

    private static final Kernel PLAIN = new PlainKernel(1);

    private Kernels() {}

    public static Kernel plain() {
        return PLAIN;
    }

    public static Kernel forOrder(int order) {
        return order < VECTOR_FROM || Best.VECTOR == null ? PLAIN : Best.VECTOR;
    }

    public static String name() {
        return Best.VECTOR == null ? "plain Java" : "Vector API, " + 64 * Best.VECTOR.lanes() + "-bit";
    }

    public static void warmUp() {
        Thread thread = new Thread(Kernels::name, "eigsh-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Holds the choice, so that it is made on first need. */
    private static final class Best {
        static final @Nullable ColumnKernel VECTOR = load();

        private static @Nullable ColumnKernel load() {
            if ("plain".equals(System.getProperty("eigsh.kernel")) || !Hardware.compilesVectors()) {
                return null;
            }
            try {
                ColumnKernel kernel = new VectorKernel();
                return kernel.lanes() >= 2 ? kernel : null;
            } catch (LinkageError moduleAbsent) {
                return null;
            }
        }
    }
}
