package dev.eigsh.commonsmath.internal;

import dev.eigsh.Engine;
import dev.eigsh.Svd;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The thin SVD, from the engine. A few columns of full rank and ordinary scale take one-sided Jacobi rotations instead
 * (Hestenes, J. SIAM 6(1), 1958), which end before the engine has set up a problem.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record SingularFactors(Rows transposedU, double[] values, Rows transposedV) {

    private static final int MOST_COLUMNS = 6;
    private static final int MOST_ROWS = 16;
    private static final int MOST_SWEEPS = 20;
    private static final double EPS = Math.ulp(1.0);

    /** The decomposition of any matrix. One that is not finite has NaN for everything. */
    public static SingularFactors of(Rows a) {
        Rows.checkInterrupt();
        SingularFactors tiny =
                a.cols <= MOST_COLUMNS && a.rows >= a.cols && a.rows <= MOST_ROWS ? byRotations(a.transposed()) : null;
        if (tiny != null) {
            return tiny;
        }
        if (!a.isFinite()) {
            int count = Math.min(a.rows, a.cols);
            SingularFactors unknown =
                    new SingularFactors(new Rows(count, a.rows), new double[count], new Rows(count, a.cols));
            Stream.of(unknown.transposedU.data, unknown.values, unknown.transposedV.data)
                    .forEach(part -> Arrays.fill(part, Double.NaN));
            return unknown;
        }
        Svd svd = Engine.quietly(() -> a.transpose().svd());
        return new SingularFactors(Rows.ofTranspose(svd.v()), svd.values().toColumnMajor(), Rows.ofTranspose(svd.u()));
    }

    private static @Nullable SingularFactors byRotations(Rows u) {
        int n = u.rows;
        Rows v = Rows.identity(n);
        double[] squares = new double[n];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double largest = 0;
            for (int j = 0; j < n; j++) {
                squares[j] = Rows.dot(u.data, j * u.cols, u.data, j * u.cols, u.cols);
                largest = Math.max(largest, squares[j]);
            }
            for (double square : squares) {
                if (!(square > 1e-24 * largest && square > 1e-100 && square < 1e100)) {
                    return null;
                }
            }
            if (!sweep(u, v, squares)) {
                return normalized(u, squares, v);
            }
        }
        return null;
    }

    /** Whether it has rotated anything. Each rotation leaves the longer of its two columns first, which sorts them. */
    private static boolean sweep(Rows u, Rows v, double[] squares) {
        boolean rotated = false;
        for (int p = 0; p < u.rows; p++) {
            for (int q = p + 1; q < u.rows; q++) {
                double product = Rows.dot(u.data, p * u.cols, u.data, q * u.cols, u.cols);
                double half = (squares[p] - squares[q]) / 2;
                if (product * product > 4 * EPS * EPS * squares[p] * squares[q] || half < 0) {
                    double root = Math.sqrt(half * half + product * product);
                    double c = half >= 0 ? half + root : product;
                    double s = half >= 0 ? product : root - half;
                    double scale = 1 / Math.sqrt(c * c + s * s);
                    rotate(u, p, q, c * scale, s * scale);
                    rotate(v, p, q, c * scale, s * scale);
                    squares[q] += half - root;
                    squares[p] += root - half;
                    rotated = true;
                }
            }
        }
        return rotated;
    }

    private static void rotate(Rows a, int p, int q, double c, double s) {
        double[] data = a.data;
        for (int i = p * a.cols, j = q * a.cols, end = i + a.cols; i != end; i++, j++) {
            double first = data[i];
            data[i] = c * first + s * data[j];
            data[j] = c * data[j] - s * first;
        }
    }

    private static SingularFactors normalized(Rows u, double[] squares, Rows v) {
        for (int j = 0; j < u.rows; j++) {
            squares[j] = Math.sqrt(squares[j]);
            for (int i = 0; i < u.cols; i++) {
                u.data[j * u.cols + i] /= squares[j];
            }
        }
        return new SingularFactors(u, squares, v);
    }
}
