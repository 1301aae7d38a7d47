package dev.eigsh.bench;

import dev.eigsh.Matrix;
import java.util.List;

/** The least heap in which a solve works, beyond the JVM's own and the input. */
final class HeapSuite {
    private static final int N = 2000;
    private static final double MATRIX_MEGABYTES = 8.0 * N * N / (1 << 20);
    private static final double STEP = 0.25;

    private HeapSuite() {}

    /** Solves one problem in a heap of its own. */
    public static final class Solver {
        private Solver() {}

        public static void main(String[] arguments) {
            Matrix a = Matrix.randn(N, N, N);
            // In place, since a second matrix would be more than a solve for values may use.
            for (int j = 0; j < N && Boolean.parseBoolean(arguments[0]); j++) {
                for (int i = 0; i < j; i++) {
                    a.set(i, j, a.get(j, i));
                }
            }
            Matrix values = Boolean.parseBoolean(arguments[1]) ? a.eig().values() : a.eigvals();
            Answers.require("eigsh", values.sum().minus(a.trace()).abs() / a.norm());
            System.out.println("solved");
        }
    }

    static void run() {
        Report.heading("The least heap beyond the input, in steps of a quarter of it (MB)");
        for (boolean symmetric : new boolean[] {false, true}) {
            for (boolean vectors : new boolean[] {false, true}) {
                double copies = 1;
                while (!fits(copies, symmetric, vectors) && copies < 12) {
                    copies += STEP;
                }
                String what = Problem.gaussian(N, symmetric, vectors).toString();
                Report.row(what, copies * MATRIX_MEGABYTES, "the matrix", MATRIX_MEGABYTES, vectors ? 7 : 1.5);
            }
        }
    }

    private static boolean fits(double copies, boolean symmetric, boolean vectors) {
        List<String> command = Processes.inHeap(
                (1 + copies) * MATRIX_MEGABYTES, Solver.class, Boolean.toString(symmetric), Boolean.toString(vectors));
        return Processes.output(command, "").contains("solved");
    }
}
