package dev.eigsh.bench;

import dev.eigsh.EigOptions;
import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFiles;
import java.nio.file.Path;
import java.util.List;

/** What {@code refine: true} costs beside a plain solve, and beside multiple precision. */
final class RefineSuite {
    private static final EigOptions REFINE = EigOptions.defaults().refine(true);

    private static final String MPMATH = """
            import sys, time, mpmath, numpy
            mpmath.mp.dps = 32
            a = mpmath.matrix(numpy.load(sys.argv[1]).tolist())
            start = time.perf_counter()
            (mpmath.eigsy if a == a.T else mpmath.eig)(a)
            print(1000 * (time.perf_counter() - start))
            """;

    private RefineSuite() {}

    static void run() {
        Report.heading("eig with refine: true (ms)");
        for (boolean symmetric : new boolean[] {false, true}) {
            Problem large = Problem.gaussian(1000, symmetric, true);
            double[] times = Stopwatch.best(job(large.a(), REFINE), job(large.a(), EigOptions.defaults()));
            Report.row(large.toString(), times[0], "plain eig", times[1], symmetric ? 10 : 4);

            Problem small = Problem.gaussian(50, symmetric, true);
            Path file = Processes.scratch("refine.npy");
            MatrixFiles.save(small.a(), file);
            double ours = Stopwatch.best(job(small.a(), REFINE))[0];
            String peer = Processes.output(List.of("python3", "-c", MPMATH, file.toString()), "")
                    .strip();
            Report.row(
                    small.toString(),
                    ours,
                    "mpmath",
                    peer.matches("[\\d.]+") ? Double.parseDouble(peer) : Double.NaN,
                    Double.NaN);
        }
    }

    private static Job<Eigen> job(Matrix a, EigOptions options) {
        return new Job<>(
                () -> a.eig(options),
                found -> Answers.require(
                        "eigsh", options.refine() && found.refined().contains(false) ? 1 : found.residual()));
    }
}
