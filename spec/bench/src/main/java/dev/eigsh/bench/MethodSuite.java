package dev.eigsh.bench;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Gallery;
import dev.eigsh.Matrix;
import dev.eigsh.Shift;

/** The costs that the literature promises for single methods. */
final class MethodSuite {
    private static final int STEP_ORDER = 300;

    private MethodSuite() {}

    static void run() {
        Report.heading("All eigenpairs of the second difference matrix, n = 4000 against n = 2000, one thread (ms)");
        for (EigMethod method : new EigMethod[] {EigMethod.MRRR, EigMethod.DIVIDE}) {
            EigOptions options = EigOptions.defaults().method(method).threads(1);
            double[] times = Stopwatch.best(
                    Eigsh.eig(new Problem(Gallery.laplacian(4000), true, true), options),
                    Eigsh.eig(new Problem(Gallery.laplacian(2000), true, true), options));
            Report.row(method.name(), times[0], "n = 2000", times[1], method == EigMethod.MRRR ? 5 : Double.NaN);
        }
        Report.heading("Steps for each eigenvalue of a Gaussian matrix, n = " + STEP_ORDER);
        Report.row("Francis, general", steps(false, Shift.FRANCIS), "literature", 1.8, Double.NaN);
        Report.row("Wilkinson, symmetric", steps(true, Shift.WILKINSON), "literature", 2.5, Double.NaN);
    }

    private static double steps(boolean symmetric, Shift shift) {
        Matrix a = Problem.gaussian(STEP_ORDER, symmetric, true).a();
        return (double) a.qrIteration(shift).iterations() / STEP_ORDER;
    }
}
