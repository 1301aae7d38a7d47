package dev.eigsh.internal.kernel;

import java.lang.ref.SoftReference;

/** Packing space, one for each thread. It holds only JDK types, softly, so it pins neither memory nor a loader. */
public final class Scratch {
    private static final ThreadLocal<SoftReference<double[]>> FLAT = new ThreadLocal<>();
    private static final ThreadLocal<SoftReference<double[][]>> COLUMNS = new ThreadLocal<>();

    /** The length of each array from {@link #columns}. */
    static final int COLUMN_LENGTH = 256;

    private Scratch() {}

    public static double[] flat(int length) {
        SoftReference<double[]> kept = FLAT.get();
        double[] space = kept == null ? null : kept.get();
        if (space == null || space.length < length) {
            space = new double[length + length / 4];
            FLAT.set(new SoftReference<>(space));
        }
        return space;
    }

    static double[][] columns(int count) {
        SoftReference<double[][]> kept = COLUMNS.get();
        double[][] space = kept == null ? null : kept.get();
        if (space == null || space.length < count) {
            space = new double[count + count / 4][COLUMN_LENGTH];
            COLUMNS.set(new SoftReference<>(space));
        }
        return space;
    }
}
