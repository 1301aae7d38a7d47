package dev.eigsh.internal.tiny;

import static dev.eigsh.internal.tiny.TinySchur.STEP;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/** Back substitution in a {@link TinySchur} form whose values lie well apart, so that it needs no guard. */
final class TinyVectors {
    /** Values that are closer, in |re| + |im|, may be copies of one, and the main path judges those. */
    private static final double APART = 0x1p-12;

    /** A vector that grows beyond this, in |re| + |im|, comes near the span of the others, and the result must say so. */
    private static final double MOST_GROWTH = 0x1p16;

    /** Entries above the diagonal up to this sum are the rounding errors of a normal matrix, in units of n ε ‖T‖. */
    private static final double NORMAL = 3;

    /** Between rounding and this, the main path decides whether a matrix is normal. */
    private static final double NEARLY_NORMAL = 0x1p-40;

    /** Where the imaginary parts of a vector start. */
    private static final int IM = 4;

    private TinyVectors() {}

    /** Writes the vectors beside the values, and returns whether they are safe. */
    static boolean find(double[] t, int n, TinyPairs pairs) {
        double departure = departureFromNormal(t);
        if (!areApart(n, pairs) || (departure < NEARLY_NORMAL && !dropNoise(t, n, departure, pairs))) {
            return false;
        }
        double[] x = new double[2 * IM];
        for (int k = 0; k < n; k++) {
            if (pairs.im(k) >= 0) {
                if (!(substitute(t, k, pairs.re(k), pairs.im(k), x) < MOST_GROWTH)) {
                    return false;
                }
                timesZ(t, x, 0, pairs.data, k);
                if (pairs.im(k) > 0) {
                    timesZ(t, x, IM, pairs.data, k + 1);
                }
            }
        }
        return true;
    }

    private static boolean areApart(int n, TinyPairs pairs) {
        boolean apart = true;
        for (int j = 1; j < n; j++) {
            for (int i = 0; i < j; i++) {
                apart &= Math.abs(pairs.re(i) - pairs.re(j)) + Math.abs(pairs.im(i) - pairs.im(j)) > APART;
            }
        }
        return apart;
    }

    /** A pair's block is normal if it is a multiple of a rotation. */
    private static double departureFromNormal(double[] t) {
        double beside = Math.abs(t[STEP] + t[1])
                + Math.abs(t[1 + 2 * STEP] + t[2 + STEP])
                + Math.abs(t[2 + 3 * STEP] + t[3 + 2 * STEP]);
        return beside + Math.abs(t[2 * STEP]) + Math.abs(t[3 * STEP]) + Math.abs(t[1 + 3 * STEP]);
    }

    /** Makes T normal if that is within rounding. Divided by the gaps, the noise would cost the vectors their orthogonality. */
    private static boolean dropNoise(double[] t, int n, double departure, TinyPairs pairs) {
        for (int j = 1; j < n; j++) {
            for (int i = 0; i < j; i++) {
                t[i + j * STEP] = i == j - 1 && pairs.im(i) > 0 ? Math.copySign(pairs.im(i), t[i + j * STEP]) : 0;
            }
        }
        return departure <= NORMAL * n * Precision.EPS * Norms.frobenius(new Block(t, null, 0, n, n, STEP));
    }

    /** Solves (T - λ) x = 0 for the value at k, and returns the sum of the magnitudes in x. */
    private static double substitute(double[] t, int k, double re, double im, double[] x) {
        Arrays.fill(x, 0);
        x[k] = 1;
        if (im > 0) {
            // [[a, b], [c, a]] has the vector (1, i im / b), or that times b / im, whichever keeps
            // the entries within 1.
            double b = t[k + (k + 1) * STEP];
            x[k] = Math.abs(b) >= im ? 1 : b / im;
            x[IM + k + 1] = Math.abs(b) >= im ? im / b : 1;
        }
        double size = 0;
        for (int i = k - 1; i >= 0; i--) {
            Complex pivot = new Complex(t[i + i * STEP] - re, -im);
            Complex rest = rest(t, i, x);
            if (i > 0 && t[i + (i - 1) * STEP] != 0) {
                size += solveBlock(t, --i, pivot, rest, x);
            } else {
                size += put(x, i, rest.div(pivot));
            }
        }
        double own = im > 0 ? Math.min(Math.abs(x[k]), Math.abs(x[IM + k + 1])) : 1;
        return (1 + size) / own;
    }

    /** Rows i and i + 1 are [[p, b], [c, p]]. Taking the first unknown from the row with the larger pivot keeps this stable. */
    private static double solveBlock(double[] t, int i, Complex p, Complex lower, double[] x) {
        double b = t[i + (i + 1) * STEP];
        double c = t[i + 1 + i * STEP];
        Complex upper = rest(t, i, x);
        Complex second = p.times(lower).minus(upper.times(c)).div(p.times(p).minus(Complex.of(b * c)));
        double size = put(x, i + 1, second);
        if (Math.abs(p.re()) + Math.abs(p.im()) >= Math.abs(c)) {
            return size + put(x, i, upper.minus(second.times(b)).div(p));
        }
        return size + put(x, i, lower.minus(second.times(p)).div(c));
    }

    /** Minus row i of T times x, whose entries are zero until they are known. */
    private static Complex rest(double[] t, int i, double[] x) {
        return new Complex(-rowTimes(t, i, x, 0), -rowTimes(t, i, x, IM));
    }

    private static double rowTimes(double[] t, int i, double[] x, int part) {
        return t[i] * x[part]
                + t[i + STEP] * x[part + 1]
                + (t[i + 2 * STEP] * x[part + 2] + t[i + 3 * STEP] * x[part + 3]);
    }

    private static double put(double[] x, int i, Complex value) {
        x[i] = value.re();
        x[IM + i] = value.im();
        return Math.abs(value.re()) + Math.abs(value.im());
    }

    private static void timesZ(double[] t, double[] x, int part, double[] vectors, int k) {
        for (int i = 0; i < 4; i++) {
            vectors[i + 4 * k] = rowTimes(t, TinySchur.FIRST_ROW_OF_Z + i, x, part);
        }
    }
}
