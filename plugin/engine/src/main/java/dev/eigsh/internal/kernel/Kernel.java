package dev.eigsh.internal.kernel;

import dev.eigsh.internal.storage.Block;

/**
 * The inner loops, on real data and one thread. Two kernels with the same number of lanes do the same arithmetic in
 * the same order, so they agree to the last bit and either may stand in for the other.
 *
 * <p>The rest of the engine keeps that promise of the same bits on every run. Kernels are chosen by size, and work is
 * split among threads by size, or where the split cannot change a sum.
 */
public interface Kernel {
    /** Terms of a matrix product that are summed before the sum is added to the result. */
    int DEPTH = 256;

    /** Whether the JIT is still compiling the loops, and would make better use of a core than a worker does. */
    default boolean isWarmingUp() {
        return false;
    }

    /** y += alpha x. */
    void addScaled(int n, double[] y, int yAt, double alpha, double[] x, int xAt);

    /** (x, y) = (c x + s y, c y - s x), for two stretches of one array. */
    void rotate(int n, double[] a, int xAt, int yAt, double c, double s);

    /** Applies the 3×3 reflector stored at {@code k[at]} to three columns, as {@link Waves} describes. */
    void reflect(int n, double[] a, int first, int stride, double[] k, int at);

    /**
     * Applies a complex reflector from the right to three columns, of which the first two are {@code stride} apart. The third
     * is written before the second, so that a reflector of order two may give the second in its place.
     */
    void reflectComplex(int n, double[] re, double[] im, int first, int stride, int third, double[] k, int at);

    /** y += alpha A x. */
    void timesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt);

    /** y += alpha Aᵀ x. */
    void transposeTimesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt);

    /**
     * y += S x, where S has the columns {@code from} to {@code to} of A's lower triangle, their mirror image times
     * {@code mirror}, and zero elsewhere. Each entry is read once for both of its uses.
     */
    void symmetricTimesVector(double[] y, Block a, int from, int to, double mirror, double[] x);

    /** C += alpha A B, with either factor transposed on request, and only up to so many diagonals above C's main one. */
    void multiply(Block c, int above, double alpha, Block a, Orientation ofA, Block b, Orientation ofB);

    /** Applies the runs from {@code firstRun} on to the columns of A, or of its transpose. */
    void apply(Waves waves, int firstRun, Block a, Orientation orientation);
}
