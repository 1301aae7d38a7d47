package dev.eigsh.commonsmath.internal;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells rounding noise from what is real. Programs written for Commons Math rely on its absolute thresholds to hide noise: they
 * take roots of the values of a covariance, or ask whether any value is complex. Here a quantity is noise if it is that small
 * beside the entries from which it comes, in whatever units those are.
 */
public final class Noise {

    private static final double EPS = Math.ulp(1.0);

    /** In units of n ε: what a product or two, and the QR algorithm after them, leave behind. */
    private static final double ROUNDING = 64;

    /** A value that should be zero, in a product with an inverse, carries that matrix's condition too. */
    private static final double LOST = 0x1p-40;

    /** Rounding splits a defective value by about √ε. Anything larger, beside the largest entry, is real. */
    private static final double SPLIT = 0x1p-22;

    /** Smaller components of a unit vector may be noise themselves. */
    private static final double SIGNIFICANT = 0x1p-26;

    private final Matrix a;
    private final Eigenpairs pairs;
    private final int n;
    private final double norm;
    private @Nullable Matrix sizes;

    private Noise(Matrix a, Eigenpairs pairs) {
        this.a = a;
        this.pairs = pairs;
        this.n = a.rows();
        this.norm = a.norm();
    }

    /** Whether each entry differs from its mirror image by no more than rounding in the largest of its row and column. */
    static boolean explainsAsymmetry(Matrix a) {
        int n = a.rows();
        double tolerance = ROUNDING * n * EPS;
        if (!(Math.abs(a.get(n - 1, 0) - a.get(0, n - 1)) <= tolerance * a.norm())) {
            return false;
        }
        double[] roots = a.abs().max(0).elementPow(0.5).toColumnMajor();
        for (int j = 0; j < n; j++) {
            for (int i = j + 1; i < n; i++) {
                if (!(Math.abs(a.get(i, j) - a.get(j, i)) <= tolerance * roots[i] * roots[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    public static void clear(Operand operand, Eigenpairs pairs) {
        Noise noise = new Noise(operand.matrix(), pairs);
        if (operand.symmetric()) {
            noise.clearSymmetric();
        } else {
            noise.clearGeneral();
        }
    }

    private Matrix sizes() {
        if (sizes == null) {
            sizes = a.abs();
        }
        return sizes;
    }

    /**
     * Rounding in the entries moves a value by ε |v|ᵀ |A| |v|, and rounding in the solver parts it from vᵀ A v. A negative
     * value gets more benefit of the doubt, since it is the one that breaks a program.
     */
    private void clearSymmetric() {
        double[] values = pairs.re;
        int from = 0;
        while (from < n && values[from] > ROUNDING * n * EPS * norm) {
            from++;
        }
        int to = from;
        while (to < n && values[to] >= -ROUNDING * n * EPS * norm) {
            to++;
        }
        if (from == to) {
            return;
        }
        Matrix v = pairs.basis().slice(0, n, from, to);
        Matrix quotients = v.hadamard(a.times(v)).sum(0);
        Matrix terms = v.abs().hadamard(sizes().times(v.abs())).sum(0);
        for (int j = from; j < to; j++) {
            double size = Math.abs(values[j]);
            double tolerance = (values[j] < 0 ? 8 * n : 2 + Math.sqrt(n)) * EPS;
            if (size <= tolerance * terms.get(0, j - from)
                    || size <= 2 * Math.abs(values[j] - quotients.get(0, j - from))) {
                values[j] = 0;
            }
        }
        pairs.sortDescending();
    }

    private void clearGeneral() {
        double radius = 0;
        for (int j = 0; j < n; j++) {
            radius = Math.max(radius, Math.abs(pairs.re[j]) + Math.abs(pairs.im[j]));
        }
        for (int j = 0; j < n; j++) {
            if (pairs.im[j] > 0 && pairs.im[j] <= SPLIT * norm) {
                clearPair(j++, radius);
            } else if (pairs.im[j] == 0
                    && Math.abs(pairs.re[j]) <= LOST * norm
                    && Math.abs(pairs.re[j])
                            <= ROUNDING * n * EPS * terms(pairs.column(j).abs())) {
                pairs.re[j] = 0;
            }
        }
    }

    /** The least (|A| |v|)ᵢ / |vᵢ|: a change of the entries by a share δ of each can move the value by δ times this. */
    private double terms(Matrix magnitudes) {
        Matrix sums = sizes().times(magnitudes);
        return IntStream.range(0, n)
                .filter(i -> magnitudes.get(i) > SIGNIFICANT)
                .mapToDouble(i -> sums.get(i) / magnitudes.get(i))
                .min()
                .orElse(0);
    }

    /** A pair a ± bi with the vector x + iy has A x = a x - b y, so x is an eigenvector of a but for b y, and y but for b x. */
    private void clearPair(int j, double radius) {
        Matrix z = Matrix.of(pairs.column(j), pairs.column(j + 1));
        double terms = terms(z.abs());
        // Turned so that its parts are orthogonal, and the real one the longer.
        z = z.times(Complex.polar(1, -z.conj().dot(z).arg() / 2));
        Matrix x = z.real();
        Matrix y = z.imag();
        double b = pairs.im[j];
        boolean lost = Math.hypot(pairs.re[j], b) <= LOST * terms;
        double noise = Math.min(ROUNDING * n * EPS * Math.max(1, terms / radius), 64 * LOST) * terms;
        if (!lost && b > noise && (b > SPLIT * terms || b * y.norm() > n * 8 * EPS * terms * x.norm())) {
            return;
        }
        pairs.im[j] = 0;
        pairs.im[j + 1] = 0;
        pairs.re[j] = lost ? 0 : pairs.re[j];
        pairs.re[j + 1] = pairs.re[j];
        pairs.setColumn(j, normalized(x));
        // A defective value has only one vector.
        pairs.setColumn(j + 1, normalized(b * x.norm() < SIGNIFICANT * terms * y.norm() ? y : x));
    }

    private static Matrix normalized(Matrix v) {
        return v.div(Math.copySign(v.norm(), v.get(v.abs().argmax())));
    }
}
