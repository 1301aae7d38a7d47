package dev.eigsh.bench;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFiles;
import java.util.List;

/** A user's first call: a whole process that loads a matrix, solves it, and saves the vectors. */
final class ColdSuite {
    private static final String SCIPY = """
            import sys, numpy, scipy.linalg
            values, vectors = scipy.linalg.eig(numpy.load(sys.argv[1]))
            numpy.save(sys.argv[2], vectors)
            print('re,im', *values, sep='\\n')
            """;

    private ColdSuite() {}

    static void run() {
        Report.heading("eigsh eig with vectors, whole process (ms)");
        Processes.output(List.of(Processes.LAUNCHER, "--version"), "");
        String in = Processes.scratch("cold.npy").toString();
        String out = Processes.scratch("vectors.npy").toString();
        for (int n : new int[] {100, 300, 1000}) {
            MatrixFiles.save(Matrix.randn(n, n, n), Processes.scratch("cold.npy"));
            double[] times = Stopwatch.best(
                    eigsh("", in, out),
                    eigsh("-Deigsh.kernel=plain", in, out),
                    Processes.job("re,im", "python3", "-c", SCIPY, in, out));
            Report.row("general " + n, times[0], "plain kernel", times[1], 1.5);
            Report.row("general " + n, times[0], "SciPy", times[2], n == 1000 ? 1.5 : Double.NaN);
        }
    }

    private static Job<String> eigsh(String options, String in, String out) {
        return Processes.job(
                "re,im",
                "env",
                "JAVA_OPTS=" + options,
                Processes.LAUNCHER,
                "eig",
                in,
                "--format",
                "csv",
                "--vectors",
                out);
    }
}
