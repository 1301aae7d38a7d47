package dev.eigsh.plot.internal.figure;

import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lines or points before they have axes, which may yet become logarithmic. */
public record Chart(Style style, String xName, String yName, List<Data> data, boolean logX, boolean logY) {

    /** Whether the points of a series are joined. */
    public enum Style {
        LINES,
        POINTS
    }

    private static final double MARGIN = 0.04;

    /** One series, as two columns of one length. */
    public record Data(String name, Matrix x, Matrix y) {}

    /** A line for each column of each matrix. Without x, the points are counted from 0. */
    public static Chart lines(@Nullable Matrix x, Map<String, Matrix> ys) {
        Matrix across = x == null ? null : column("plot", "x", x);
        List<Data> data = new ArrayList<>();
        ys.forEach((key, given) -> {
            Matrix y = real(
                    "plot", given.rows() == 1 && (across == null || across.rows() > 1) ? given.transpose() : given);
            Matrix shared = across == null ? Matrix.generate(y.rows(), 1, (i, j) -> i) : across;
            requireLength("plot", "y", y.rows(), shared);
            for (int j = 0; j < y.cols(); j++) {
                String own =
                        y.colLabels().isEmpty() ? "column " + j : y.colLabels().get(j);
                String name = key.isEmpty() ? own : y.cols() == 1 ? key : key + ": " + own;
                data.add(new Data(name, shared, y.col(j)));
            }
        });
        boolean single = data.size() == 1;
        String yName = single && !ys.containsKey("")
                ? data.get(0).name()
                : single ? nameOf(data.get(0).y(), "y") : "y";
        return new Chart(Style.LINES, across == null ? "index" : nameOf(across, "x"), yName, data, false, false);
    }

    /** The groups, if there are any, come in the order in which they are met. Of too many, the smallest become one. */
    public static Chart points(Matrix x, Matrix y, @Nullable List<?> groups) {
        Matrix across = column("scatter", "x", x);
        Matrix up = column("scatter", "y", y);
        requireLength("scatter", "y", up.rows(), across);
        List<Data> data = new ArrayList<>();
        if (groups == null) {
            data.add(new Data("", across, up));
        } else {
            requireLength("scatter", "groups", groups.size(), across);
            members(groups).forEach((name, rows) -> {
                int[] picked = rows.stream().mapToInt(row -> row).toArray();
                data.add(new Data(name, across.select(picked, new int[] {0}), up.select(picked, new int[] {0})));
            });
        }
        return new Chart(Style.POINTS, nameOf(across, "x"), nameOf(up, "y"), data, false, false);
    }

    private static Map<String, List<Integer>> members(List<?> groups) {
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        int row = 0;
        for (Object group : groups) {
            String name = group instanceof Double number && number == number.longValue()
                    ? "" + number.longValue()
                    : String.valueOf(group);
            members.computeIfAbsent(name, added -> new ArrayList<>()).add(row++);
        }
        if (members.size() <= Plot.MOST_NAMED) {
            return members;
        }
        List<Map.Entry<String, List<Integer>>> bySize = members.entrySet().stream()
                .sorted(Comparator.comparing(group -> -group.getValue().size()))
                .toList();
        List<Map.Entry<String, List<Integer>>> small = bySize.subList(Plot.MOST_NAMED - 1, bySize.size());
        // First, so that it lies under the others.
        Map<String, List<Integer>> merged = new LinkedHashMap<>();
        merged.put(
                small.size() + " other groups",
                small.stream().flatMap(group -> group.getValue().stream()).toList());
        bySize.subList(0, Plot.MOST_NAMED - 1).forEach(group -> merged.put(group.getKey(), group.getValue()));
        return merged;
    }

    private static Matrix column(String call, String name, Matrix given) {
        if (given.rows() > 1 && given.cols() > 1) {
            throw new ShapeException(call + " needs a vector for " + name + ", not a " + given.rows() + "x"
                    + given.cols() + " matrix; take a column with col(j).");
        }
        return real(call, given.cols() == 1 ? given : given.transpose());
    }

    static Matrix real(String call, Matrix given) {
        if (given.isComplex() && given.imag().norm() != 0) {
            throw new StructureException(
                    call
                            + " needs real numbers; take real(), imag() or abs(), or write values.plot() for the complex plane.");
        }
        return given.isComplex() ? given.real() : given.copy();
    }

    private static void requireLength(String call, String name, int length, Matrix x) {
        if (length != x.rows()) {
            throw new ShapeException(call + " has " + x.rows() + " entries in x but " + length + " in " + name
                    + "; give one for each point.");
        }
    }

    private static String nameOf(Matrix column, String otherwise) {
        return column.colLabels().isEmpty() ? otherwise : column.colLabels().get(0);
    }

    public Chart withLogX() {
        return new Chart(style, xName, yName, data, true, logY);
    }

    public Chart withLogY() {
        return new Chart(style, xName, yName, data, logX, true);
    }

    public Plot plot() {
        List<double[]> xs = data.stream().map(each -> each.x().toColumnMajor()).toList();
        List<double[]> ys = data.stream().map(each -> each.y().toColumnMajor()).toList();
        List<String> notes = new ArrayList<>();
        blankOut(xs, ys, notes);
        Axis x = logX ? logarithmic(xName, xs) : linear(xName, xs, style == Style.LINES ? 0 : MARGIN);
        Axis y = logY ? logarithmic(yName, ys) : linear(yName, ys, MARGIN);
        Thinning thinning = new Thinning(x, y, data.size());
        List<Series> series = IntStream.range(0, data.size())
                .mapToObj(k -> style == Style.LINES
                        ? thinning.line(data.get(k).name(), xs.get(k), ys.get(k), k)
                        : thinning.points(data.get(k).name(), xs.get(k), ys.get(k)))
                .toList();
        thinning.note().ifPresent(notes::add);
        if (series.size() > Plot.MOST_NAMED) {
            notes.add("the legend names " + Plot.MOST_NAMED + " of " + series.size() + " lines");
        }
        return new Plot("", x, y, false, series, notes);
    }

    /** Makes NaN of both coordinates of each point that has no place, and counts those. */
    private void blankOut(List<double[]> xs, List<double[]> ys, List<String> notes) {
        int notFinite = 0;
        int notPositive = 0;
        for (int k = 0; k < xs.size(); k++) {
            double[] x = xs.get(k);
            double[] y = ys.get(k);
            for (int i = 0; i < x.length; i++) {
                boolean finite = Double.isFinite(x[i]) && Double.isFinite(y[i]);
                if (!finite || (logX && x[i] <= 0) || (logY && y[i] <= 0)) {
                    notFinite += finite ? 0 : 1;
                    notPositive += finite ? 1 : 0;
                    x[i] = Double.NaN;
                    y[i] = Double.NaN;
                }
            }
        }
        if (notFinite > 0) {
            notes.add("not drawn: " + notFinite + " infinite or NaN");
        }
        if (notPositive > 0) {
            notes.add("not drawn: " + notPositive + " zero or negative on a log axis");
        }
    }

    private static DoubleStream drawn(List<double[]> all) {
        return all.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    }

    /** Turns the values into coordinates, as the next method does too. */
    private static Axis logarithmic(String name, List<double[]> all) {
        all.forEach(values -> Arrays.setAll(values, i -> Math.log10(values[i])));
        double low = Math.floor(drawn(all).min().orElse(0));
        return new Axis(name, low, Math.max(low + 1, Math.ceil(drawn(all).max().orElse(0))), Axis.Kind.POWER_OF_TEN);
    }

    private static Axis linear(String name, List<double[]> all, double margin) {
        Scale.Range range = Scale.Range.of(drawn(all));
        boolean constant = range.length().signum() == 0;
        BigDecimal extent = constant ? range.low().abs() : range.length();
        Scale scale = Scale.of(range, Scale.digits(extent));
        DoubleUnaryOperator coordinate = scale.quickly();
        all.forEach(values ->
                Arrays.setAll(values, i -> Double.isNaN(values[i]) ? Double.NaN : coordinate.applyAsDouble(values[i])));
        double size = extent.signum() == 0
                ? 2
                : extent.movePointLeft(scale.exponent()).doubleValue();
        Axis axis = scale.axis(name, range, (constant ? 0.5 : margin) * size);
        boolean counts = !constant
                && size < 20
                && drawn(all).allMatch(value -> value == Math.rint(value))
                && scale.exponent() == 0;
        return counts ? new Axis(name, axis.formula(), axis.min(), axis.max(), Axis.Kind.COUNT) : axis;
    }
}
