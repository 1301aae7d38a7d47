package dev.eigsh.internal.problem.eigen;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.tiny.TinyJacobi;
import dev.eigsh.internal.tiny.TinyPairs;
import dev.eigsh.internal.tiny.TinySchur;
import dev.eigsh.internal.vectors.Normalization;
import org.jspecify.annotations.Nullable;

/**
 * {@code eig} and {@code eigvals} for a real matrix of order two to four, where building a {@link Problem} would take
 * longer than solving it. It declines whatever is unusual, and so has neither errors nor warnings of its own.
 */
public final class TinyEigen {
    /** Within this range of the largest entry, scaling is exact, and no value overflows or underflows for it. */
    private static final int MOST_EXPONENT = 900;

    private TinyEigen() {}

    /** The presented spectrum, or null if the matrix or the options are for the main path. */
    public static @Nullable Spectrum solve(Block a, EigOptions options, Wanted wanted) {
        if (a.rows > TinyPairs.MOST_ORDER || a.rows < 2 || a.rows != a.cols || a.isComplex() || !areUsual(options)) {
            return null;
        }
        int exponent = Math.getExponent(Norms.largest(a));
        if (Math.abs(exponent) > MOST_EXPONENT) {
            return null;
        }
        double unit = Precision.powerOfTwo(-exponent);
        boolean symmetric = EigenProblem.isSymmetric(a, options);
        TinyPairs pairs = symmetric ? TinyJacobi.solve(a, unit) : TinySchur.solve(a, unit);
        if (pairs == null) {
            return null;
        }
        Spectrum spectrum = present(
                pairs, a.rows, Precision.powerOfTwo(exponent), options.sort(), wanted, symmetric ? "jacobi" : "qr");
        return options.sort() == Sort.MAGNITUDE ? Presentation.sorted(spectrum, Sort.MAGNITUDE) : spectrum;
    }

    private static boolean areUsual(EigOptions options) {
        return options.method() == EigMethod.AUTO
                && options.balance() == BalanceMode.BOTH
                && options.maxIterations().isEmpty()
                && !options.left()
                && !options.bounds()
                && !options.refine()
                && !Selection.isAsked(options);
    }

    private static Spectrum present(TinyPairs pairs, int n, double scale, Sort sort, Wanted wanted, String method) {
        boolean real = pairs.im(0) == 0 && pairs.im(1) == 0 && pairs.im(2) == 0;
        Block values = new Block(new double[n], real ? null : new double[n], 0, n, 1, n);
        Block vectors =
                wanted.right() ? new Block(new double[n * n], real ? null : new double[n * n], 0, n, n, n) : null;
        for (int k = 0, previous = 0; k < n; k++) {
            int place = sort == Sort.NONE ? k : place(pairs, n, k, sort == Sort.DESCENDING ? -1 : 1);
            values.set(place, 0, pairs.re(k) * scale + 0.0, pairs.im(k) * scale);
            if (vectors != null && pairs.im(k) < 0) {
                for (int i = 0; i < n; i++) {
                    vectors.set(i, place, vectors.get(i, previous), 0 - vectors.getIm(i, previous));
                }
            } else if (vectors != null) {
                copyVector(pairs, k, vectors, place);
            }
            previous = place;
        }
        return new Spectrum(values, vectors, method);
    }

    /** How many values come before value k: by real part, then imaginary part, each times the sign, and then by index. */
    private static int place(TinyPairs pairs, int n, int k, double sign) {
        int before = 0;
        for (int i = 0; i < n; i++) {
            double difference = pairs.re(k) == pairs.re(i) ? pairs.im(k) - pairs.im(i) : pairs.re(k) - pairs.re(i);
            before += sign * difference > 0 || (difference == 0 && i < k) ? 1 : 0;
        }
        return before;
    }

    private static void copyVector(TinyPairs pairs, int k, Block vectors, int place) {
        int n = vectors.rows;
        double[] im = pairs.im(k) > 0 ? vectors.im() : null;
        for (int i = 0; i < n; i++) {
            vectors.re[i + place * n] = pairs.vector(i, k);
            if (im != null) {
                im[i + place * n] = pairs.vector(i, k + 1);
            }
        }
        Normalization.toUnitLength(new Block(vectors.re, im, place * n, n, 1, n));
    }
}
