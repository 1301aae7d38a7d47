package dev.eigsh.plot.internal.figure;

import dev.eigsh.Complex;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Pseudospectra;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The boundaries of pseudospectra, around the eigenvalues. */
public final class LevelCurves {
    private static final int MOST_LEVELS = 5;

    /** Decades below the largest singular value on the grid, at which rounding takes over. */
    private static final int TRUSTED_DECADES = 14;

    /** A level with a smaller share of the grid below it would draw only specks. */
    private static final double LEAST_SHARE = 0.002;

    private LevelCurves() {}

    /** Without levels, it chooses powers of ten. */
    public static Plot of(Pseudospectra grid, double... levels) {
        Complex low = new Complex(grid.re().get(0), grid.im().get(0));
        Complex high = new Complex(grid.re().get(-1), grid.im().get(-1));
        Plane plane = new Plane(List.of(low, high));
        double[][] logs = grid.sigma()
                .map(sigma -> Math.log10(Math.max(sigma, Double.MIN_VALUE)))
                .toArray();
        List<Point> inside = IntStream.range(0, grid.values().rows())
                .mapToObj(grid.values()::getComplex)
                .filter(z -> z.re() >= low.re() && z.re() <= high.re() && z.im() >= low.im() && z.im() <= high.im())
                .map(plane::point)
                .toList();
        List<Series> series = new ArrayList<>(List.of(new Series("eigenvalues", List.of(), inside)));
        for (double level : levels.length > 0 ? checked(levels) : decades(logs)) {
            List<List<Point>> curves = Contour.curves(logs, Math.log10(level), plane.point(low), plane.point(high));
            series.add(new Series(label(level), curves, List.of()));
        }
        int outside = grid.values().rows() - inside.size();
        return new Plot(
                "Pseudospectra: eigenvalues after a change of this size",
                plane.realAxis(0),
                plane.imaginaryAxis(0),
                true,
                series,
                outside == 0 ? List.of() : List.of("not drawn: " + outside + " beyond the grid"));
    }

    private static List<Double> checked(double[] levels) {
        for (double level : levels) {
            if (!(level > 0 && Double.isFinite(level))) {
                throw new InvalidOptionException("levels must be positive and finite, but one is " + level + ".");
            }
        }
        return DoubleStream.of(levels).boxed().sorted(Comparator.reverseOrder()).toList();
    }

    /** From the largest that stays off the border, unless the grid cuts through the picture, down to the smallest that shows. */
    private static List<Double> decades(double[][] logs) {
        double[] all =
                Stream.of(logs).flatMapToDouble(DoubleStream::of).sorted().toArray();
        DoubleStream sides = Stream.of(logs).flatMapToDouble(row -> DoubleStream.of(row[0], row[row.length - 1]));
        DoubleStream ends = Stream.of(logs[0], logs[logs.length - 1]).flatMapToDouble(DoubleStream::of);
        double[] border = DoubleStream.concat(sides, ends).sorted().toArray();
        int top = (int) Math.floor(Math.max(border[0], border[border.length / 2] - 1));
        double lowest = Math.max(all[(int) (LEAST_SHARE * all.length)], all[all.length - 1] - TRUSTED_DECADES);
        int span = Math.max(0, top - (int) Math.ceil(lowest));
        int step = span / MOST_LEVELS + 1;
        return IntStream.rangeClosed(0, span / step)
                .mapToObj(k -> Double.parseDouble("1e" + Math.max(-323, top - k * step)))
                .toList();
    }

    private static String label(double level) {
        BigDecimal rounded = BigDecimal.valueOf(level).round(new MathContext(3)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + (exponent == 0 ? "" : "e" + exponent);
    }
}
