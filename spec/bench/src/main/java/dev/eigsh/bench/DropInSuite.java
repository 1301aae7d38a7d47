package dev.eigsh.bench;

import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.commonsmath.QrEigenDecomposition;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** From a RealMatrix to its V as a RealMatrix, so that the conversions count. */
final class DropInSuite {
    private DropInSuite() {}

    static void run() {
        Report.heading("The drop-in for Commons Math, conversions included (microseconds)");
        double large = Engine.kernel().startsWith("Vector") ? 1.0 / 15 : 1.0 / 4;
        for (int n : new int[] {1000, 64, 16, 8, 4, 3, 2}) {
            for (boolean symmetric : new boolean[] {false, true}) {
                Problem problem = Problem.gaussian(n, symmetric, true);
                if (!Report.wants(problem.toString())) {
                    continue;
                }
                int repeats = Math.max(1, 20_000 / (n * n));
                double[] times = Stopwatch.best(
                        job(problem, repeats, QrEigenDecomposition::new),
                        job(problem, repeats, EigenDecomposition::new));
                double each = 1000.0 / repeats;
                Report.row(problem.toString(), times[0] * each, "Commons Math", times[1] * each, n == 1000 ? large : 1);
            }
        }
    }

    private static Job<?> job(Problem problem, int repeats, Function<RealMatrix, EigenDecomposition> solver) {
        RealMatrix a = new Array2DRowRealMatrix(problem.a().toArray());
        return new Job<>(
                () -> {
                    EigenDecomposition[] results = new EigenDecomposition[repeats];
                    for (int i = 0; i < repeats; i++) {
                        results[i] = solver.apply(a);
                        results[i].getV();
                    }
                    return results[repeats - 1];
                },
                e -> Answers.checkVectors(
                        e.getClass().getSimpleName(),
                        problem.a(),
                        Matrix.of(e.getV().getData()),
                        Matrix.of(e.getD().getData())));
    }
}
