package dev.eigsh.bench;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFiles;
import java.nio.file.Path;
import java.util.List;

/** The time and the heap that it takes to load large text files. */
final class FileSuite {
    private static final String NUMPY = """
            import numpy, sys, timeit
            print(1000 * min(timeit.repeat(lambda: numpy.loadtxt(sys.argv[1], delimiter=','), number=1, repeat=3)))
            """;

    private FileSuite() {}

    /** Loads a file in a heap of its own. */
    public static final class Loader {
        private Loader() {}

        public static void main(String[] arguments) {
            System.out.println(
                    "loaded " + MatrixFiles.load(Path.of(arguments[0])).rows());
        }
    }

    static void run() {
        Report.heading("Loading a Gaussian matrix, warm (ms), and the least heap in which that works (MB)");
        for (int n : new int[] {1000, 3200}) {
            Matrix a = Matrix.randn(n, n, n);
            List<Path> files = List.of(Processes.scratch("large.csv"), Processes.scratch("large.mtx"));
            files.forEach(file -> MatrixFiles.save(a, file));
            double numpy = Double.parseDouble(Processes.output(
                            List.of("python3", "-c", NUMPY, files.get(0).toString()), "")
                    .strip());
            for (Path file : files) {
                Job<Matrix> load =
                        new Job<>(() -> MatrixFiles.load(file), b -> Answers.require("load", b.equals(a) ? 0 : 1));
                String what = n + " " + file.getFileName();
                Report.row(what, Stopwatch.best(load)[0], "numpy.loadtxt", numpy, 1);
                double megabytes = 8.0 * n * n / (1 << 20);
                Report.row(what + ", heap", leastHeap(file, megabytes), "the matrix", megabytes, 3);
            }
        }
    }

    /** Beyond the base, in steps of half the matrix. */
    private static double leastHeap(Path file, double matrixMegabytes) {
        for (int halves = 3; halves <= 12; halves++) {
            double megabytes = halves * matrixMegabytes / 2;
            if (Processes.output(Processes.inHeap(megabytes, Loader.class, file.toString()), "")
                    .contains("loaded")) {
                return megabytes;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
