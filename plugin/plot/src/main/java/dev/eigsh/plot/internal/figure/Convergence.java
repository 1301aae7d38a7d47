package dev.eigsh.plot.internal.figure;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.Iteration;
import dev.eigsh.LrIteration;
import dev.eigsh.QrIteration;
import dev.eigsh.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Histories as curves on a log scale. A curve ends in a marker where a value deflates or the run stops. */
public final class Convergence {
    private static final int FEWEST_DECADES = 4;
    private static final int FEWEST_STEPS = 5;

    private Convergence() {}

    /** The runs under the names of their methods, numbered where those repeat. */
    public static Map<String, Iteration> named(List<? extends Iteration> runs) {
        Map<String, Iteration> named = new LinkedHashMap<>();
        for (Iteration run : runs) {
            String name = run.method();
            named.put(named.containsKey(name) ? name + " (run " + (named.size() + 1) + ")" : name, run);
        }
        return named;
    }

    public static Plot of(Map<String, ? extends Iteration> runs) {
        if (runs.isEmpty()) {
            throw new InvalidOptionException(
                    "There is no run to plot; give at least one that was made with trace: true.");
        }
        runs.forEach(Convergence::requireHistory);
        List<Step> steps =
                runs.values().stream().flatMap(run -> run.history().stream()).toList();
        boolean reachesZero = steps.stream().anyMatch(step -> step.subdiagonal() == 0);
        Axis y = decades(quantity(runs.values()), steps, reachesZero);
        int last = steps.stream().mapToInt(Step::number).reduce(FEWEST_STEPS, Math::max);

        List<Series> series = new ArrayList<>();
        List<String> notes = new ArrayList<>(reachesZero ? List.of("exact zeros are on the bottom edge") : List.of());
        runs.forEach((name, run) -> {
            series.add(descents(name, run.history(), y.min()));
            if (run.iterations() == 0) {
                notes.add(name + ": no step was taken");
            } else if (run.history().size() < run.iterations()) {
                notes.add(name + ": the first " + run.history().size() + " of " + run.iterations() + " steps");
            }
        });
        String title = runs.size() == 1 ? series.get(0).name() : "Convergence";
        return new Plot(title, new Axis("step", 0, last, Axis.Kind.COUNT), y, false, series, notes);
    }

    private static void requireHistory(String name, Iteration run) {
        if (run.history().isEmpty() && run.iterations() > 0) {
            throw new InvalidOptionException(
                    "The run '" + name + "' kept no history to plot; run it again with trace: true.");
        }
    }

    public static String quantity(Collection<? extends Iteration> runs) {
        return runs.stream().allMatch(run -> run instanceof QrIteration || run instanceof LrIteration)
                ? "subdiagonal"
                : "error";
    }

    private static Axis decades(String title, List<Step> steps, boolean reachesZero) {
        DoubleSummaryStatistics logs = steps.stream()
                .mapToDouble(step -> Math.log10(step.subdiagonal()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double top = logs.getCount() == 0 ? 0 : Math.ceil(logs.getMax());
        double bottom = Math.min(Math.floor(logs.getMin()) - (reachesZero ? 1 : 0), top - FEWEST_DECADES);
        return new Axis(title, bottom, top, Axis.Kind.POWER_OF_TEN);
    }

    private static Series descents(String name, List<Step> history, double bottom) {
        List<List<Point>> curves = new ArrayList<>();
        List<Point> curve = new ArrayList<>();
        for (Step step : history) {
            if (Double.isFinite(step.subdiagonal())) {
                if (curve.isEmpty()) {
                    curves.add(curve);
                }
                curve.add(new Point(step.number(), Math.max(Math.log10(step.subdiagonal()), bottom)));
            }
            if (step.deflated() > 0) {
                curve = new ArrayList<>();
            }
        }
        return new Series(
                name,
                curves,
                curves.stream().map(points -> points.get(points.size() - 1)).toList());
    }
}
