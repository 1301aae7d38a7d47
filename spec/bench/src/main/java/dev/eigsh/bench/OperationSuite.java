package dev.eigsh.bench;

import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Each dense operation, warm, beside the fastest of OpenBLAS's drivers for it. The two answers must agree. */
final class OperationSuite {
    private static final int N = 1000;

    /** LAPACK has no exponential. SciPy's is compiled code on OpenBLAS. */
    private static final String SCIPY_EXPM = """
        import numpy, scipy.linalg, sys, timeit
        a = numpy.load(sys.argv[1])
        print(numpy.linalg.norm(scipy.linalg.expm(a)))
        print(1000 * min(timeit.repeat(lambda: scipy.linalg.expm(a), number=1, repeat=8)))
        """;

    private final int threads;

    private OperationSuite(int threads) {
        this.threads = threads;
    }

    static void run() {
        for (int threads = 1; threads <= 2; threads++) {
            Report.heading("Operations, " + threads + (threads == 1 ? " thread" : " threads") + " on each side (ms)");
            OperationSuite suite = new OperationSuite(threads);
            suite.decompositions();
            suite.linearAlgebra();
            suite.exponential();
        }
    }

    private void decompositions() {
        Matrix a = Matrix.randn(N, N, 1);
        Matrix b = Matrix.randn(N, N, 2);
        Matrix symmetric = a.plus(a.transpose());
        Matrix mass = definite();
        Matrix complex = Matrix.of(Matrix.randn(500, 500, 1), Matrix.randn(500, 500, 2));
        Matrix hermitian = complex.plus(complex.adjoint());
        Matrix large = Matrix.randn(2000, 2000, 1);
        compare("general pencil", 0.8, () -> a.eig(b).values(), () -> List.of(Driver.pencil(a, b)));
        compare(
                "definite pencil",
                1,
                () -> symmetric.eig(mass).values(),
                () -> List.of(Driver.definitePencil(symmetric, mass)));
        compare("svd", 1, () -> a.svd().values(), () -> List.of(Driver.svd(a)));
        compare("general", 0.6, () -> a.eig().values(), () -> List.of(Driver.general(a)));
        compare("general 2000", 0.7, () -> large.eig().values(), () -> List.of(Driver.general(large)));
        compare("complex 500", 0.9, () -> complex.eig().values(), () -> List.of(Driver.general(complex)));
        compare("symmetric", 0.9, () -> symmetric.eig().values(), () -> List.of(Driver.symmetric(symmetric)));
        compare(
                "Hermitian 500",
                Double.NaN,
                () -> hermitian.eig().values(),
                () -> List.of(Driver.symmetric(hermitian)));
        for (int n : new int[] {2000, 4000}) {
            Matrix s = Problem.gaussian(n, true, false).a();
            compare("symmetric values " + n, 0.9, s::eigvals, () -> Driver.symmetricValues(s));
        }
    }

    private void linearAlgebra() {
        Matrix a = Matrix.randn(N, N, 1);
        Matrix b = Matrix.randn(N, N, 2);
        Matrix mass = definite();
        Matrix tall = Matrix.randn(20_000, 200, 1);
        Matrix observed = Matrix.randn(20_000, 1, 2);
        compare("inv", 1, a::inv, () -> Driver.inverse(a));
        compare("least squares 20000x200", 1, () -> tall.solve(observed), () -> Driver.leastSquares(tall, observed));
        compare("product", 1.1, () -> a.times(b), () -> List.of(Driver.product(a, b)));
        compare("cholesky", 1.25, mass::cholesky, () -> List.of(Driver.cholesky(mass)));
    }

    private void exponential() {
        if (!Report.wants("expm")) {
            return;
        }
        Matrix a = Matrix.randn(N, N, 1);
        Path file = Processes.scratch("expm.npy");
        MatrixFiles.save(a, file);
        List<String> command =
                List.of("env", "OPENBLAS_NUM_THREADS=" + threads, "python3", "-c", SCIPY_EXPM, file.toString());
        double[] printed = Processes.output(command, "")
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        Job<Matrix> ours =
                new Job<>(onThreads(a::expm), e -> Answers.require("expm", Math.abs(e.norm() / printed[0] - 1)));
        Report.row("expm", Stopwatch.best(ours)[0], "SciPy", printed[1], 1);
    }

    private void compare(String what, double target, Supplier<Matrix> ours, Supplier<List<Driver>> theirs) {
        if (!Report.wants(what)) {
            return;
        }
        double norm = ours.get().norm();
        List<Driver> drivers = theirs.get();
        List<Job<?>> jobs = new ArrayList<>();
        for (Driver driver : drivers) {
            jobs.add(OpenBlas.job(
                    threads,
                    driver.call(),
                    () -> Answers.require(driver.name(), Math.abs(driver.norm().getAsDouble() / norm - 1))));
        }
        jobs.add(new Job<>(onThreads(ours), answer -> Answers.require(what, Math.abs(answer.norm() / norm - 1))));
        double[] times = Stopwatch.best(jobs.toArray(Job<?>[]::new));
        int fastest = 0;
        for (int i = 1; i < drivers.size(); i++) {
            fastest = times[i] < times[fastest] ? i : fastest;
        }
        Report.row(what, times[drivers.size()], drivers.get(fastest).name(), times[fastest], target);
    }

    private Supplier<Matrix> onThreads(Supplier<Matrix> work) {
        return () -> Engine.current().threads(threads).call(work);
    }

    private static Matrix definite() {
        Matrix g = Matrix.randn(N, N, 3);
        return g.times(g.transpose()).plus(Matrix.identity(N).times(N));
    }
}
