package dev.eigsh.internal.vectors;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;

/** Picks one among the multiples of an eigenvector: the one whose largest entry is real and positive. */
public final class Normalization {
    /** Squares this close, relatively, are tied for largest: rounding must not decide a vector's sign. */
    private static final double TIE = 8 * Precision.EPS;

    private enum Length {
        UNIT,
        KEPT
    }

    private Normalization() {}

    public static void toUnitLength(Block v) {
        normalize(v, Length.UNIT);
    }

    /** For a vector whose length means something already. */
    public static void keepingLength(Block v) {
        int exponent = Entrywise.scaleToUnit(v);
        normalize(v, Length.KEPT);
        Entrywise.scaleByPowerOfTwo(v, exponent);
    }

    private static void normalize(Block v, Length wanted) {
        double total = 0;
        double largest = 0;
        for (int i = 0; i < v.rows; i++) {
            double square = square(v, i);
            total += square;
            if (square > largest) {
                largest = square;
            }
        }
        if (!Precision.isSafeSquare(total)) {
            if (Entrywise.scaleToUnit(v) != 0) {
                normalize(v, wanted);
            }
            return;
        }
        int pivot = 0;
        while (square(v, pivot) < largest * (1 - TIE)) {
            pivot++;
        }
        double size = Math.sqrt(square(v, pivot));
        double length = wanted == Length.UNIT ? Math.sqrt(total) : 1;
        double rival = v.isComplex() ? turn(v, pivot, size * length) : flip(v, pivot, length);
        v.set(pivot, 0, Math.max(size / length, rival));
    }

    private static double square(Block v, int i) {
        double re = v.re[v.offset + i];
        double im = v.getIm(i, 0);
        return re * re + im * im;
    }

    /** Scales a real vector, and returns the largest of its other entries. */
    private static double flip(Block v, int pivot, double length) {
        double[] x = v.re;
        double factor = Math.copySign(1 / length, v.get(pivot, 0));
        double rival = 0;
        x[v.offset + pivot] = 0;
        for (int i = v.offset; i < v.offset + v.rows; i++) {
            x[i] = x[i] * factor + 0.0;
            if (Math.abs(x[i]) > rival) {
                rival = Math.abs(x[i]);
            }
        }
        return rival;
    }

    /** Scales a complex vector, and returns a bound on its other entries however their magnitudes are rounded. */
    private static double turn(Block v, int pivot, double divisor) {
        double[] re = v.re;
        double[] im = v.im();
        Complex factor = v.entry(pivot, 0).conj().div(divisor);
        double rival = 0;
        v.set(pivot, 0, 0);
        for (int i = v.offset; i < v.offset + v.rows; i++) {
            double real = re[i] * factor.re() - im[i] * factor.im() + 0.0;
            im[i] = re[i] * factor.im() + im[i] * factor.re() + 0.0;
            re[i] = real;
            double square = real * real + im[i] * im[i];
            if (square > rival) {
                rival = square;
            }
        }
        return Math.nextUp(Math.sqrt(rival));
    }
}
