package dev.eigsh.bench;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Engine;
import java.util.ArrayList;
import java.util.List;

/** Gaussian matrices, warm. */
final class DenseSuites {
    private static final int HEADLINE_ORDER = 1000;
    private static final boolean[] BOTH = {false, true};

    private DenseSuites() {}

    static void peers() {
        Report.heading("Every peer at n = 1000, two threads (ms)");
        for (boolean symmetric : BOTH) {
            Problem problem = Problem.gaussian(HEADLINE_ORDER, symmetric, true);
            List<Job<?>> jobs = new ArrayList<>(List.of(Eigsh.eig(problem, 2), OpenBlas.eig(problem, 2)));
            for (JvmPeer peer : JvmPeer.values()) {
                jobs.add(peer.eig(problem));
            }
            double[] times = Stopwatch.best(jobs.toArray(Job<?>[]::new));
            boolean plain = !Engine.kernel().startsWith("Vector");
            Report.row(problem.toString(), times[0], driver(problem), times[1], plain ? Double.NaN : target(problem));
            double share = !plain ? 1.0 / 3 : symmetric ? 0.5 : 0.25;
            int next = 2;
            for (JvmPeer peer : JvmPeer.values()) {
                Report.row(problem.toString(), times[0], peer.title, times[next++], share);
            }
        }
    }

    static void openBlas() {
        for (int threads = 1; threads <= 2; threads++) {
            Report.heading("OpenBLAS, " + threads + (threads == 1 ? " thread" : " threads") + " on each side (ms)");
            for (boolean symmetric : BOTH) {
                for (int n : new int[] {200, 500, 1000, 2000}) {
                    for (boolean vectors : BOTH) {
                        Problem problem = Problem.gaussian(n, symmetric, vectors);
                        double[] times = Stopwatch.best(Eigsh.eig(problem, threads), OpenBlas.eig(problem, threads));
                        Report.row(problem.toString(), times[0], driver(problem), times[1], target(problem));
                    }
                }
            }
            Problem problem = Problem.gaussian(HEADLINE_ORDER, true, true);
            EigOptions byQr = EigOptions.defaults().method(EigMethod.QR).threads(threads);
            double[] times = Stopwatch.best(Eigsh.eig(problem, byQr), OpenBlas.symmetric(problem, threads, true));
            Report.row(problem + ", method qr", times[0], "dsyev", times[1], 0.33);
        }
    }

    static void strides() {
        Report.heading("Time for each n^3 at a power of two, two threads (picoseconds)");
        for (boolean symmetric : BOTH) {
            for (int n : new int[] {500, 1000}) {
                int power = 2 * Integer.highestOneBit(n);
                Problem problem = Problem.gaussian(power, symmetric, true);
                double[] times =
                        Stopwatch.best(Eigsh.eig(problem, 2), Eigsh.eig(Problem.gaussian(n, symmetric, true), 2));
                Report.row(
                        problem.toString(),
                        1e9 * times[0] / Math.pow(power, 3),
                        "n = " + n,
                        1e9 * times[1] / Math.pow(n, 3),
                        1.15);
            }
        }
    }

    static void growth() {
        Report.heading("Time for each n^3 in one run at n = 5000, two threads (picoseconds)");
        for (boolean symmetric : BOTH) {
            double smaller = Stopwatch.best(Eigsh.eig(Problem.gaussian(2000, symmetric, true), 2))[0];
            Problem problem = Problem.gaussian(5000, symmetric, true);
            double larger = Eigsh.eig(problem, 2).time(true);
            Report.row(problem.toString(), larger / 125, "n = 2000", smaller / 8, 1);
        }
    }

    static String driver(Problem problem) {
        return problem.symmetric() ? "dsyevd" : "dgeev";
    }

    private static double target(Problem problem) {
        return problem.symmetric() ? 1.25 : 1;
    }
}
