package dev.eigsh.internal.storage;

import dev.eigsh.TooLargeException;
import java.lang.ref.WeakReference;
import java.util.Locale;

/** Refuses work that the heap cannot hold, before it starts. */
public final class Memory {

    /** JVMs keep a few words of the largest length for the header. */
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 16;
    /** A megabyte of doubles. Below that, asking the runtime costs more than the work. */
    private static final double WORTH_CHECKING = 1 << 17;

    private static final double MEGABYTE = 1 << 20;

    /** The collector needs room of its own, and rounds large arrays up to whole regions. */
    private static final double HEADROOM = 1.1;

    private Memory() {}

    /** Checks that the heap has room for so many more doubles, which the operation on A needs. */
    public static void require(String operation, Block a, double doubles) {
        if (!fits(doubles)) {
            throw refusal(operation + " on a " + a.shape() + " matrix", doubles);
        }
    }

    /** An array of indices, or the refusal of "what" if there is no room for it. */
    public static int[] ints(String what, long length) {
        if (length > LONGEST_ARRAY) {
            throw new TooLargeException(
                    what + " needs " + length + " indices, which is more than a Java array can hold.");
        }
        if (!fits(length / 2.0)) {
            throw refusal(what, length / 2.0);
        }
        try {
            return new int[(int) length];
        } catch (OutOfMemoryError e) {
            throw exhausted(what, e);
        }
    }

    /** The most doubles that could ever be held at one time. */
    public static double capacity() {
        return Runtime.getRuntime().maxMemory() / 8.0;
    }

    static int arrayLength(long length, Field field, int rows, int cols) {
        if (length > LONGEST_ARRAY) {
            throw new TooLargeException("A " + rows + "x" + cols + " matrix needs " + amount(8.0 * length)
                    + " and has more entries than a Java array can hold, in any heap; the largest square matrix is"
                    + " about 46000x46000.");
        }
        double doubles = (double) field.planes * length;
        if (!fits(doubles)) {
            throw refusal("A " + rows + "x" + cols + " matrix", doubles);
        }
        return (int) length;
    }

    /** Whether the heap has room for so many more doubles. */
    public static boolean fits(double doubles) {
        double bytes = 8 * doubles * HEADROOM;
        if (doubles < WORTH_CHECKING || bytes <= available()) {
            return true;
        }
        if (bytes > Runtime.getRuntime().maxMemory()) {
            return false;
        }
        // Garbage counts as used, and is no reason to refuse.
        WeakReference<Object> witness = new WeakReference<>(new Object());
        System.gc();
        // A JVM may ignore that request. Only the allocation itself can then tell.
        return bytes <= available() || !witness.refersTo(null);
    }

    /**
     * The refusal for an allocation that has failed although the heap had room in all. A collector with generations cannot give
     * the whole of it to a few large arrays.
     */
    public static TooLargeException exhausted(String what, OutOfMemoryError cause) {
        long gigabytes = (long) Math.ceil(1.6 * Runtime.getRuntime().maxMemory() / (1024 * MEGABYTE));
        TooLargeException refusal = new TooLargeException(
                what + " needs more of the heap than is free; give Java more, as in JAVA_OPTS=-Xmx" + gigabytes + "g.");
        refusal.addSuppressed(cause);
        return refusal;
    }

    private static double available() {
        Runtime runtime = Runtime.getRuntime();
        return (double) runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    private static TooLargeException refusal(String what, double doubles) {
        double used = Runtime.getRuntime().maxMemory() - available();
        long gigabytes = (long) Math.ceil(1.3 * (8 * doubles + used) / (1024 * MEGABYTE));
        return new TooLargeException(what + " needs about " + amount(8 * doubles * HEADROOM) + " but only "
                + amount(available()) + " of the heap is free; give Java more, as in JAVA_OPTS=-Xmx" + gigabytes
                + "g.");
    }

    private static String amount(double bytes) {
        double megabytes = bytes / MEGABYTE;
        return megabytes < 1024
                ? String.format(Locale.ROOT, "%.0f MB", megabytes)
                : String.format(Locale.ROOT, "%.1f GB", megabytes / 1024);
    }
}
