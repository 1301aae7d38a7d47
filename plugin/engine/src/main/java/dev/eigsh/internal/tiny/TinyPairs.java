package dev.eigsh.internal.tiny;

/**
 * Eigenpairs in no order and of any length, in one array padded to order four. The two columns of a conjugate pair hold
 * the real and the imaginary part of the first one's vector.
 */
public final class TinyPairs {
    public static final int MOST_ORDER = 4;

    static final int REAL_PARTS = 16;
    static final int IMAGINARY_PARTS = 20;

    /** The vectors column after column, then the real parts of the values, then their imaginary parts. */
    final double[] data = new double[24];

    public double re(int k) {
        return data[REAL_PARTS + k];
    }

    public double im(int k) {
        return data[IMAGINARY_PARTS + k];
    }

    public double vector(int row, int k) {
        return data[row + MOST_ORDER * k];
    }
}
