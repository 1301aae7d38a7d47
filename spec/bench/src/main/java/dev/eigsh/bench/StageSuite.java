package dev.eigsh.bench;

import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.Observer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Where the time goes, by the stages that an observer is told of. */
final class StageSuite {
    private static final int N = 1000;

    private StageSuite() {}

    static void run() {
        System.out.printf("%nThe stages of the fastest run (ms)%n");
        for (boolean symmetric : new boolean[] {false, true}) {
            Problem problem = Problem.gaussian(N, symmetric, true);
            List<List<Laps>> runs = List.of(new ArrayList<>(), new ArrayList<>());
            Stopwatch.best(job(problem, 2, runs.get(1)), job(problem, 1, runs.get(0)));
            for (int threads = 1; threads <= 2; threads++) {
                System.out.printf("%s, threads: %d%n", problem, threads);
                runs.get(threads - 1).stream()
                        .min(Comparator.comparingLong(laps -> laps.last - laps.start))
                        .orElseThrow()
                        .millis
                        .forEach((stage, time) -> System.out.printf(Locale.ROOT, "  %-28s %7.1f%n", stage, time));
            }
        }
    }

    private static Job<Matrix> job(Problem problem, int threads, List<Laps> runs) {
        return new Job<>(
                () -> timed(Engine.current().threads(threads), problem.a(), runs),
                values -> Answers.checkValues("eigsh", problem.a(), values));
    }

    private static Matrix timed(Engine engine, Matrix a, List<Laps> runs) {
        Laps laps = new Laps();
        Matrix values = engine.observer(laps).call(a::eig).values();
        laps.progress("done", 1);
        runs.add(laps);
        return values;
    }

    private static final class Laps implements Observer {
        final Map<String, Double> millis = new LinkedHashMap<>();
        final long start = System.nanoTime();
        long last = start;
        private String current = "checks and scaling";

        @Override
        public void progress(String stage, double fraction) {
            if (!stage.equals(current)) {
                long now = System.nanoTime();
                millis.merge(current, (now - last) / 1e6, Double::sum);
                current = stage;
                last = now;
            }
        }
    }
}
