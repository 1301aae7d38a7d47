package dev.eigsh.shell.internal.script;

import org.jspecify.annotations.Nullable;

/** What to say, and to fall back on, when the heap is exhausted. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private static final int RESERVE_BYTES = 8 << 20;

    private static byte @Nullable [] reserve;

    private Memory() {}

    /** Sets memory aside if there is plenty, so that a session whose variables fill the heap can still drop one. */
    public static synchronized void reserve() {
        Runtime heap = Runtime.getRuntime();
        if (reserve == null && heap.maxMemory() - heap.totalMemory() + heap.freeMemory() > 3L * RESERVE_BYTES) {
            reserve = new byte[RESERVE_BYTES];
        }
    }

    public static synchronized void releaseReserve() {
        reserve = null;
    }

    public static String advice() {
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return "Out of memory with a heap of " + megabytes + " MB; give Java more, as in JAVA_OPTS=-Xmx"
                + (2 * megabytes / 1024 + 1) + "g.";
    }
}
