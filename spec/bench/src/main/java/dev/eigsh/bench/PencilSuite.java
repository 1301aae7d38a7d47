package dev.eigsh.bench;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dggev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsygvd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zheevd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.eigsh.EigOptions;
import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.bytedeco.javacpp.DoublePointer;

/** Complex matrices and pencils, with vectors, on two threads. LAPACK's values are checked by their sum. */
final class PencilSuite {
    private static final int N = 500;
    private static final int THREADS = 2;
    private static final int LAYOUT = LAPACK_COL_MAJOR;
    private static final byte NO = 'N';
    private static final byte YES = 'V';
    private static final byte LOWER = 'L';

    private final DoublePointer a = new DoublePointer(2L * N * N);
    private final DoublePointer b = new DoublePointer(2L * N * N);
    private final DoublePointer v = new DoublePointer(2L * N * N);
    private final DoublePointer values = new DoublePointer(2L * N);
    private final DoublePointer imaginary = new DoublePointer(N);
    private final DoublePointer beta = new DoublePointer(N);

    private PencilSuite() {}

    static void run() {
        Report.heading("Complex matrices and pencils, n = " + N + ", vectors, two threads (ms)");
        new PencilSuite().compareAll();
    }

    private void compareAll() {
        EigOptions two = EigOptions.defaults().threads(THREADS);
        Matrix g = Matrix.randn(N, N, 1);
        Matrix h = Matrix.randn(N, N, 2);
        Matrix complex = Matrix.of(g, h);
        double[] z = interleaved(complex);
        compare(
                "complex general",
                "zgeev",
                () -> complex.eig(two),
                2,
                false,
                () -> LAPACKE_zgeev(LAYOUT, NO, YES, N, a.put(z), N, values, v, 1, v, N));
        Matrix hermitian = complex.plus(complex.adjoint());
        double[] w = interleaved(hermitian);
        compare(
                "Hermitian",
                "zheevd",
                () -> hermitian.eig(two),
                1,
                false,
                () -> LAPACKE_zheevd(LAYOUT, YES, LOWER, N, a.put(w), N, values));
        Matrix stiffness = g.plus(g.transpose());
        Matrix mass = h.times(h.transpose()).plus(Matrix.identity(N).times(N));
        double[] k = stiffness.toColumnMajor();
        double[] m = mass.toColumnMajor();
        compare(
                "definite pencil",
                "dsygvd",
                () -> stiffness.eig(mass, two),
                1,
                false,
                () -> LAPACKE_dsygvd(LAYOUT, 1, YES, LOWER, N, a.put(k), N, b.put(m), N, values));
        double[] x = g.toColumnMajor();
        double[] y = h.toColumnMajor();
        compare(
                "general pencil",
                "dggev",
                () -> g.eig(h, two),
                1,
                true,
                () -> LAPACKE_dggev(LAYOUT, NO, YES, N, a.put(x), N, b.put(y), N, values, imaginary, beta, v, 1, v, N));
    }

    /** LAPACK leaves the real parts {@code step} apart, and for a general pencil, yet to be divided by beta. */
    private void compare(
            String what, String driver, Supplier<Eigen> ours, int step, boolean ratios, IntSupplier theirs) {
        Matrix expected = ours.get().values();
        Runnable check = () -> {
            double sum = 0;
            for (int i = 0; i < N; i++) {
                sum += values.get((long) i * step) / (ratios ? beta.get(i) : 1);
            }
            Answers.require(driver, Math.abs(sum - expected.sum().re()) / expected.norm());
        };
        double[] times = Stopwatch.best(
                new Job<>(ours, e -> Answers.require("eigsh", e.residual())), OpenBlas.job(THREADS, theirs, check));
        Report.row(what, times[0], driver, times[1], 2);
    }

    private static double[] interleaved(Matrix matrix) {
        double[] re = matrix.real().toColumnMajor();
        double[] im = matrix.imag().toColumnMajor();
        double[] both = new double[2 * re.length];
        for (int i = 0; i < re.length; i++) {
            both[2 * i] = re[i];
            both[2 * i + 1] = im[i];
        }
        return both;
    }
}
