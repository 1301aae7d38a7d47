package dev.eigsh.bench;

import static org.bytedeco.openblas.global.openblas.CblasColMajor;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgels;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesdd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesv;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetri;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetsls;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dggev3;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd_2stage;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsygvd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zheevd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas.cblas_dgemm;

import dev.eigsh.Matrix;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;

/**
 * One of OpenBLAS's ways to do an operation. Its output has its room beforehand; only the copy of an input that it
 * overwrites is timed.
 *
 * @param norm the Frobenius norm of its answer (of the values, for a decomposition), by which it is checked
 */
record Driver(String name, IntSupplier call, DoubleSupplier norm) {
    private static final int LAYOUT = LAPACK_COL_MAJOR;
    private static final byte NO = 'N';
    private static final byte YES = 'V';
    private static final byte THIN = 'S';
    private static final byte LOWER = 'L';

    /** A matrix in native memory, with real and imaginary parts side by side. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Input(double[] entries, DoublePointer room) {
        static Input of(Matrix matrix) {
            double[] re = matrix.real().toColumnMajor();
            double[] im = matrix.imag().toColumnMajor();
            double[] entries = matrix.isComplex()
                    ? IntStream.range(0, 2 * re.length)
                            .mapToDouble(i -> (i % 2 == 0 ? re : im)[i / 2])
                            .toArray()
                    : re;
            return new Input(entries, new DoublePointer(entries));
        }

        DoublePointer fresh() {
            return room.put(entries);
        }
    }

    static Driver general(Matrix matrix) {
        int n = matrix.rows();
        Input a = Input.of(matrix);
        DoublePointer re = room(n, matrix.isComplex() ? 2 : 1);
        DoublePointer im = room(n, 1);
        DoublePointer v = room(n, 2 * n);
        return matrix.isComplex()
                ? new Driver(
                        "zgeev",
                        () -> LAPACKE_zgeev(LAYOUT, NO, YES, n, a.fresh(), n, re, v, 1, v, n),
                        () -> normOf(re))
                : new Driver(
                        "dgeev",
                        () -> LAPACKE_dgeev(LAYOUT, NO, YES, n, a.fresh(), n, re, im, v, 1, v, n),
                        () -> Math.hypot(normOf(re), normOf(im)));
    }

    static Driver symmetric(Matrix matrix) {
        int n = matrix.rows();
        Input a = Input.of(matrix);
        DoublePointer values = room(n, 1);
        return matrix.isComplex()
                ? new Driver(
                        "zheevd",
                        () -> LAPACKE_zheevd(LAYOUT, YES, LOWER, n, a.fresh(), n, values),
                        () -> normOf(values))
                : new Driver(
                        "dsyevd",
                        () -> LAPACKE_dsyevd(LAYOUT, YES, LOWER, n, a.fresh(), n, values),
                        () -> normOf(values));
    }

    static List<Driver> symmetricValues(Matrix matrix) {
        int n = matrix.rows();
        Input a = Input.of(matrix);
        DoublePointer values = room(n, 1);
        return List.of(
                new Driver(
                        "dsyevd",
                        () -> LAPACKE_dsyevd(LAYOUT, NO, LOWER, n, a.fresh(), n, values),
                        () -> normOf(values)),
                new Driver(
                        "dsyevd_2stage",
                        () -> LAPACKE_dsyevd_2stage(LAYOUT, NO, LOWER, n, a.fresh(), n, values),
                        () -> normOf(values)));
    }

    static Driver pencil(Matrix first, Matrix second) {
        int n = first.rows();
        Input a = Input.of(first);
        Input b = Input.of(second);
        DoublePointer re = room(n, 1);
        DoublePointer im = room(n, 1);
        DoublePointer beta = room(n, 1);
        DoublePointer v = room(n, n);
        return new Driver(
                "dggev3",
                () -> LAPACKE_dggev3(LAYOUT, NO, YES, n, a.fresh(), n, b.fresh(), n, re, im, beta, v, 1, v, n),
                () -> Matrix.generate(n, 1, (i, j) -> Math.hypot(re.get(i), im.get(i)) / beta.get(i))
                        .norm());
    }

    static Driver definitePencil(Matrix first, Matrix second) {
        int n = first.rows();
        Input a = Input.of(first);
        Input b = Input.of(second);
        DoublePointer values = room(n, 1);
        return new Driver(
                "dsygvd",
                () -> LAPACKE_dsygvd(LAYOUT, 1, YES, LOWER, n, a.fresh(), n, b.fresh(), n, values),
                () -> normOf(values));
    }

    static Driver svd(Matrix matrix) {
        int n = matrix.rows();
        Input a = Input.of(matrix);
        DoublePointer values = room(n, 1);
        DoublePointer u = room(n, n);
        DoublePointer vt = room(n, n);
        return new Driver(
                "dgesdd",
                () -> LAPACKE_dgesdd(LAYOUT, THIN, n, n, a.fresh(), n, values, u, n, vt, n),
                () -> normOf(values));
    }

    static List<Driver> inverse(Matrix matrix) {
        int n = matrix.rows();
        Input a = Input.of(matrix);
        Input identity = Input.of(Matrix.identity(n));
        IntPointer pivots = new IntPointer(n);
        return List.of(
                new Driver(
                        "dgetri",
                        () -> LAPACKE_dgetrf(LAYOUT, n, n, a.fresh(), n, pivots)
                                | LAPACKE_dgetri(LAYOUT, n, a.room, n, pivots),
                        () -> normOf(a.room)),
                new Driver(
                        "dgesv",
                        () -> LAPACKE_dgesv(LAYOUT, n, n, a.fresh(), n, pivots, identity.fresh(), n),
                        () -> normOf(identity.room)));
    }

    static List<Driver> leastSquares(Matrix matrix, Matrix column) {
        int m = matrix.rows();
        int n = matrix.cols();
        Input a = Input.of(matrix);
        Input b = Input.of(column);
        DoubleSupplier norm =
                () -> Matrix.generate(n, 1, (i, j) -> b.room.get(i)).norm();
        return List.of(
                new Driver("dgels", () -> LAPACKE_dgels(LAYOUT, NO, m, n, 1, a.fresh(), m, b.fresh(), m), norm),
                new Driver("dgetsls", () -> LAPACKE_dgetsls(LAYOUT, NO, m, n, 1, a.fresh(), m, b.fresh(), m), norm));
    }

    static Driver product(Matrix left, Matrix right) {
        int n = left.rows();
        DoublePointer a = Input.of(left).room;
        DoublePointer b = Input.of(right).room;
        DoublePointer c = room(n, n);
        return new Driver(
                "dgemm",
                () -> {
                    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1, a, n, b, n, 0, c, n);
                    return 0;
                },
                () -> normOf(c));
    }

    static Driver cholesky(Matrix matrix) {
        int n = matrix.rows();
        Input a = Input.of(matrix);
        return new Driver(
                "dpotrf",
                () -> LAPACKE_dpotrf(LAYOUT, LOWER, n, a.fresh(), n),
                () -> Matrix.generate(n, n, (i, j) -> i < j ? 0 : a.room.get(i + (long) j * n))
                        .norm());
    }

    private static DoublePointer room(int rows, int cols) {
        return new DoublePointer((long) rows * cols);
    }

    private static double normOf(DoublePointer entries) {
        return Matrix.vector(OpenBlas.read(entries)).norm();
    }
}
