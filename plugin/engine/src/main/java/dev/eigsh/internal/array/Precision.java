package dev.eigsh.internal.array;

/** The limits of double precision, and the scalar operations that respect them. */
public final class Precision {
    /** The gap between 1 and the next double. */
    public static final double EPS = 0x1p-52;

    /** The smallest number that can be multiplied by {@link #EPS} without underflow. */
    public static final double TINY = Double.MIN_NORMAL / EPS;

    private Precision() {}

    /** Whether a sum of squares has lost nothing to underflow or overflow. */
    public static boolean isSafeSquare(double square) {
        return square > 0x1p-900 && square < 0x1p900;
    }

    /** √(a² + b²), many times faster than {@link Math#hypot}. */
    public static double hypot(double a, double b) {
        double square = a * a + b * b;
        if (isSafeSquare(square)) {
            return Math.sqrt(square);
        }
        double unit = unitScale(Math.max(Math.abs(a), Math.abs(b)));
        double x = a * unit;
        double y = b * unit;
        return Math.sqrt(x * x + y * y) / unit;
    }

    /** The power of two that brings {@code size} near 1, or as near as one normal factor can. */
    public static double unitScale(double size) {
        return powerOfTwo(-Math.max(-1022, Math.min(1022, Math.getExponent(size))));
    }

    /** 2 to a power from -1022 to 1023. */
    public static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((exponent + 1023L) << 52);
    }

    /**
     * The part of a matrix's exponent that a factorization has to scale away: all of a negative one, which loses
     * nothing, and of a positive one what leaves room for sums and growth to reach 2⁶³ times the largest entry.
     */
    public static int excess(int exponent) {
        return exponent > 960 ? exponent - 960 : Math.min(exponent, 0);
    }

    /** The binary exponent, also of a subnormal number; 0 for zero. */
    public static int exponent(double size) {
        if (size == 0) {
            return 0;
        }
        return size < Double.MIN_NORMAL ? Math.getExponent(size * 0x1p60) - 60 : Math.getExponent(size);
    }
}
