package dev.eigsh.internal.text;

import dev.eigsh.Complex;
import dev.eigsh.Display;
import dev.eigsh.Matrix;

/** Raises the usual six digits where they would print two neighbours alike that differ by more than rounding. */
public final class Digits {
    /** A double eigenvalue splits by about 1e-8 of its size, and is best shown as one. */
    private static final double DISTINCT = 1e-7;

    /** A tenth or more between large numbers, such as times, is a real difference down to this share of their size. */
    private static final double DISTINCT_IF_LARGE = 1e-12;

    /** So many rows and columns are looked at in a matrix, since in a large one some neighbours are alike by chance. */
    private static final int CORNER = 50;

    private Digits() {}

    public static int toTellApart(Matrix a, int digits) {
        if (digits != Display.SHORT) {
            return digits;
        }
        int reach = a.rows() == 1 || a.cols() == 1 ? Integer.MAX_VALUE : CORNER;
        int needed = digits;
        for (int j = 0; j < Math.min(a.cols(), reach); j++) {
            for (int i = 0; i < Math.min(a.rows(), reach); i++) {
                needed = Math.max(needed, i == 0 ? 0 : needed(a.getComplex(i - 1, j), a.getComplex(i, j)));
                needed = Math.max(needed, j == 0 ? 0 : needed(a.getComplex(i, j - 1), a.getComplex(i, j)));
            }
        }
        return needed;
    }

    /** Enough for two digits of the difference; 0 if six will do. */
    private static int needed(Complex x, Complex y) {
        double gap = x.minus(y).abs();
        double share = gap / x.abs();
        boolean hidden = share < 1e-5
                && share > (gap < 0.1 ? DISTINCT : DISTINCT_IF_LARGE)
                && printAlike(x.re(), y.re())
                && printAlike(x.im(), y.im());
        return hidden ? (int) (Math.floor(Math.log10(x.abs())) - Math.floor(Math.log10(gap))) + 2 : 0;
    }

    private static boolean printAlike(double x, double y) {
        return Numbers.real(x, Display.SHORT).equals(Numbers.real(y, Display.SHORT));
    }
}
