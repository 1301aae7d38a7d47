package dev.eigsh.bench;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFiles;
import java.io.File;
import java.util.Arrays;

/** Real matrices from applications, in the folder that the property eigsh.corpus names. */
final class ApplicationSuite {
    private static final int SMALLEST = 400;

    private ApplicationSuite() {}

    static void run() {
        String corpus = System.getProperty("eigsh.corpus", Processes.ROOT + "/../shared/corpus");
        File[] files = new File(corpus, "applications").listFiles((folder, name) -> name.endsWith(".mtx"));
        if (files == null) {
            System.out.println("Skipped: there is no folder applications in " + corpus);
            return;
        }
        Report.heading("Real application matrices, vectors, two threads (ms)");
        Arrays.sort(files);
        double[] logarithms = new double[2];
        int count = 0;
        for (File file : files) {
            Matrix a = MatrixFiles.load(file.toPath());
            if (a.rows() >= SMALLEST && !a.isComplex()) {
                Problem problem = new Problem(a, a.isSymmetric(), true);
                double[] times = Stopwatch.best(Eigsh.eig(problem, 2), OpenBlas.eig(problem, 2));
                Report.row(file.getName(), times[0], DenseSuites.driver(problem), times[1], Double.NaN);
                Arrays.setAll(logarithms, i -> logarithms[i] + Math.log(times[i]));
                count++;
            }
        }
        Report.row("geometric mean", Math.exp(logarithms[0] / count), "LAPACK", Math.exp(logarithms[1] / count), 1.25);
    }
}
