package dev.eigsh.plot.internal.figure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Leaves out the points of a series that no picture could show. NaN marks a point that has no place. */
final class Thinning {

    /** Finer than the pixels of a file. */
    private static final int CELLS = 1200;

    private static final int CELLS_OF_MARKERS = 400;
    private static final int MOST_POINTS = 200_000;
    private static final int MOST_MARKED = 25;
    private static final int MARKS_ON_A_LINE = 3;

    private final Axis x;
    private final Axis y;
    private final int seriesCount;
    private int widestStride = 1;

    Thinning(Axis x, Axis y, int seriesCount) {
        this.x = x;
        this.y = y;
        this.seriesCount = seriesCount;
    }

    /** One marker for each place that has any. */
    Series points(String name, double[] xs, double[] ys) {
        return new Series(
                name,
                List.of(),
                distinct(IntStream.range(0, xs.length)
                        .filter(i -> !Double.isNaN(xs[i]))
                        .mapToObj(i -> new Point(xs[i], ys[i]))));
    }

    private List<Point> distinct(Stream<Point> points) {
        BitSet taken = new BitSet();
        List<Point> kept = new ArrayList<>();
        points.forEachOrdered(point -> {
            int place = cell(x, point.x(), CELLS_OF_MARKERS) * (CELLS_OF_MARKERS + 1)
                    + cell(y, point.y(), CELLS_OF_MARKERS);
            if (!taken.get(place)) {
                taken.set(place);
                kept.add(point);
            }
        });
        return kept;
    }

    /** A line is broken at each gap. Markers show a point that stands alone, and tell lines apart where there is no colour. */
    Series line(String name, double[] xs, double[] ys, int index) {
        List<List<Point>> curves = curves(xs, ys, 1);
        int count = curves.stream().mapToInt(List::size).sum();
        int most = Math.max(4 * (CELLS + 1), MOST_POINTS / seriesCount);
        if (count > most) {
            int stride = Magnitudes.ceilDiv(xs.length, most);
            widestStride = Math.max(widestStride, stride);
            curves = curves(xs, ys, stride);
        }
        List<Point> all = curves.stream().flatMap(List::stream).toList();
        Stream<Point> marks = seriesCount > Plot.MOST_NAMED || (seriesCount == 1 && count > MOST_MARKED)
                ? Stream.empty()
                : count <= MOST_MARKED
                        ? all.stream()
                        : IntStream.range(0, MARKS_ON_A_LINE)
                                .mapToObj(k -> all.get(
                                        (int) ((k + (index + 0.5) / seriesCount) / MARKS_ON_A_LINE * all.size())));
        Stream<Point> alone = curves.stream().filter(curve -> curve.size() == 1).map(curve -> curve.get(0));
        return new Series(name, curves, distinct(Stream.concat(marks, alone)));
    }

    /** Of successive points in one column of cells, the first, last, lowest and highest draw the same as all (Jugel and others, PVLDB 7(10), 2014). */
    private List<List<Point>> curves(double[] xs, double[] ys, int stride) {
        List<List<Point>> curves = new ArrayList<>();
        List<Point> curve = new ArrayList<>();
        for (int first = 0; first < xs.length; first += stride) {
            if (Double.isNaN(xs[first])) {
                curve = curve.isEmpty() ? curve : new ArrayList<>();
                continue;
            }
            int column = cell(x, xs[first], CELLS);
            int last = first;
            int low = first;
            int high = first;
            while (last + stride < xs.length
                    && !Double.isNaN(xs[last + stride])
                    && cell(x, xs[last + stride], CELLS) == column) {
                last += stride;
                low = ys[last] < ys[low] ? last : low;
                high = ys[last] > ys[high] ? last : high;
            }
            if (curve.isEmpty()) {
                curves.add(curve);
            }
            int previous = -1;
            for (int i : new int[] {first, Math.min(low, high), Math.max(low, high), last}) {
                if (i != previous) {
                    curve.add(new Point(xs[i], ys[i]));
                }
                previous = i;
            }
            first = last;
        }
        return curves;
    }

    private static int cell(Axis axis, double coordinate, int cells) {
        return Math.max(0, Math.min(cells, (int) ((coordinate - axis.min()) / axis.length() * cells)));
    }

    Optional<String> note() {
        return widestStride == 1
                ? Optional.empty()
                : Optional.of("too dense to draw whole: one point in " + widestStride + " is shown");
    }
}
