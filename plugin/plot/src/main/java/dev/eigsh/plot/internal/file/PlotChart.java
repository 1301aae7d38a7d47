package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Plot;
import dev.eigsh.plot.internal.figure.Point;
import dev.eigsh.plot.internal.figure.Series;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Curves and markers on a sheet. */
final class PlotChart {

    /** Okabe and Ito's colours, which stay apart for the colour-blind. When they run out, lines are dashed. */
    private static final int[] COLORS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    /** The corners of each marker, and the direction of its first in degrees; a disc has none. */
    private static final int[][] MARKERS = {{0, 0}, {3, -90}, {4, 45}, {4, 0}, {3, 90}};

    private static final double LINE = 1.6;
    private static final int AXIS_WIDTH = 520;
    private static final int AXIS_HEIGHT = 290;
    private static final int INSET = 8;
    private static final int KEY_WIDTH = 26;
    private static final double TALLEST = 600;
    private static final double FLATTEST_PLANE = 0.2;
    private static final double NARROWEST_PLANE = 0.65;
    private static final int MOST_LARGE_MARKERS = 200;
    private static final int MOST_SMALL_MARKERS = 5000;

    private PlotChart() {}

    static Drawing draw(Plot plot, String title) {
        Axis x = plot.plane() ? plot.x().widened(NARROWEST_PLANE * plot.y().length()) : plot.x();
        Axis y = plot.plane() ? plot.y().widened(FLATTEST_PLANE * x.length()) : plot.y();
        double height = plot.plane() ? AXIS_WIDTH * y.length() / x.length() : AXIS_HEIGHT;
        double shrink = Math.min(1, TALLEST / height);
        Sheet sheet = new Sheet(
                title,
                Sheet.Side.ticked(x, AXIS_WIDTH * shrink, INSET, 56),
                Sheet.Side.ticked(y, height * shrink, INSET, plot.plane() ? 56 : 32),
                plot.notes());
        int markers = plot.series().stream()
                .mapToInt(series -> series.markers().size())
                .sum();
        double size = markers > MOST_SMALL_MARKERS ? 2 : markers > MOST_LARGE_MARKERS ? 4 : 7;
        double legend = plot.series().stream()
                .limit(plot.named())
                .mapToDouble(series -> KEY_WIDTH + Sheet.LEFT.width(series.name()))
                .max()
                .orElse(0);
        return sheet.drawing(legend, plot.named(), surface -> {
            sheet.paintGrid(surface);
            for (int k = 0; k < plot.series().size(); k++) {
                Series series = plot.series().get(k);
                UnaryOperator<List<Point>> placed =
                        points -> points.stream().map(sheet::place).toList();
                paint(surface, k, series.curves().stream().map(placed).toList(), placed.apply(series.markers()), size);
                if (k < plot.named()) {
                    paintKey(surface, series, k, sheet.legendLeft(), sheet.top + Sheet.LINE_HEIGHT * (k + 0.5));
                }
            }
        });
    }

    private static void paintKey(Surface surface, Series series, int index, double left, double middle) {
        boolean lined = !series.curves().isEmpty() || series.markers().isEmpty();
        List<Point> line = List.of(new Point(left, middle), new Point(left + KEY_WIDTH - 6, middle));
        paint(
                surface,
                index,
                lined ? List.of(line) : List.of(),
                series.markers().isEmpty() ? List.of() : List.of(new Point(left + 10, middle)),
                7);
        surface.text(series.name(), left + KEY_WIDTH, middle, Sheet.LEFT);
    }

    private static void paint(Surface surface, int index, List<List<Point>> curves, List<Point> markers, double size) {
        int color = COLORS[index % COLORS.length];
        surface.lines(curves, color, LINE, index / COLORS.length % 2 == 1);
        int corners = MARKERS[index % MARKERS.length][0];
        if (corners == 0) {
            surface.discs(size, markers, color);
            return;
        }
        double radius = size * (corners == 3 ? 0.7 : 0.62);
        List<Point> outline = IntStream.range(0, corners)
                .mapToDouble(corner -> Math.toRadians(MARKERS[index % MARKERS.length][1] + 360.0 * corner / corners))
                .mapToObj(angle -> new Point(radius * Math.cos(angle), radius * Math.sin(angle)))
                .toList();
        surface.polygons(outline, markers, color);
    }
}
