package dev.eigsh.bench;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.eigsh.Matrix;
import java.util.function.IntSupplier;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/** LAPACK's drivers in OpenBLAS. Their data stays in native memory; only the copy that they overwrite is timed. */
final class OpenBlas {
    private static final byte NO = 'N';
    private static final byte LOWER = 'L';

    private OpenBlas() {}

    /** dgeev or dsyevd. */
    static Job<?> eig(Problem problem, int threads) {
        return problem.symmetric() ? symmetric(problem, threads, false) : general(problem, threads);
    }

    private static Job<?> general(Problem problem, int threads) {
        int n = problem.order();
        double[] input = problem.a().toColumnMajor();
        DoublePointer a = new DoublePointer(input);
        DoublePointer re = new DoublePointer(n);
        DoublePointer im = new DoublePointer(n);
        DoublePointer v = new DoublePointer((long) n * n);
        return job(
                threads,
                () -> LAPACKE_dgeev(LAPACK_COL_MAJOR, NO, flag(problem), n, a.put(input), n, re, im, v, 1, v, n),
                () -> check(problem, read(re), read(im), v));
    }

    /** dsyev, which is LAPACK's symmetric QR algorithm, or dsyevd. */
    static Job<?> symmetric(Problem problem, int threads, boolean byQr) {
        int n = problem.order();
        double[] input = problem.a().toColumnMajor();
        DoublePointer a = new DoublePointer(input);
        DoublePointer values = new DoublePointer(n);
        return job(
                threads,
                () -> byQr
                        ? LAPACKE_dsyev(LAPACK_COL_MAJOR, flag(problem), LOWER, n, a.put(input), n, values)
                        : LAPACKE_dsyevd(LAPACK_COL_MAJOR, flag(problem), LOWER, n, a.put(input), n, values),
                () -> check(problem, read(values), new double[n], a));
    }

    static Job<?> job(int threads, IntSupplier driver, Runnable check) {
        Loader.load(openblas.class);
        return new Job<>(
                () -> {
                    if (openblas.blas_get_num_threads() != threads) {
                        openblas.blas_set_num_threads(threads);
                    }
                    return driver.getAsInt();
                },
                status -> {
                    Answers.require("OpenBLAS", Math.abs(status));
                    check.run();
                });
    }

    private static byte flag(Problem problem) {
        return problem.vectors() ? (byte) 'V' : NO;
    }

    private static void check(Problem problem, double[] re, double[] im, DoublePointer vectors) {
        Answers.checkValues("OpenBLAS", problem.a(), Answers.values(re, im));
        if (problem.vectors()) {
            Matrix v = Matrix.ofColumnMajor(re.length, re.length, read(vectors));
            Answers.checkVectors("OpenBLAS", problem.a(), v, Answers.blockDiagonal(re, im));
        }
    }

    static double[] read(DoublePointer pointer) {
        double[] values = new double[(int) pointer.capacity()];
        pointer.get(values);
        return values;
    }
}
