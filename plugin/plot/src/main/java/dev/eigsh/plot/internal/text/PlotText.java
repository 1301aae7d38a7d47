package dev.eigsh.plot.internal.text;

import static dev.eigsh.plot.internal.text.Canvas.DOTS_ACROSS;
import static dev.eigsh.plot.internal.text.Canvas.DOTS_DOWN;

import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Plot;
import dev.eigsh.plot.internal.figure.Point;
import dev.eigsh.plot.internal.figure.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;

/** Curves in braille, and markers as symbols. */
final class PlotText {
    private static final int FEWEST_LINES = 3;
    private static final int MOST_LINES_OF_A_CHART = 24;
    private static final int COLUMNS_A_TICK = 7;
    private static final int LINES_A_TICK = 2;
    private static final int MOST_LINES_OF_LEGEND = 6;

    /** More points than these are a cloud, which single dots show better than symbols. */
    private static final int MOST_SYMBOLS = 100;

    private final Plot plot;
    private final Pen pen;
    private final Canvas canvas;
    private final Axis x;
    private final Axis y;

    private PlotText(Plot plot, int width, int height, Pen pen) {
        this.plot = plot;
        this.pen = pen;
        if (plot.plane()) {
            // A line is two columns high. Odd counts give the middle, and so the real axis, a line of its own.
            double column = Math.max(plot.x().length() / odd(width), plot.y().length() / (2 * odd(height)));
            int columns = Math.min((int) Math.ceil(plot.x().length() / column) | 1, odd(width));
            int lines = Math.min(
                    Math.max((int) Math.ceil(plot.y().length() / (2 * column)) | 1, FEWEST_LINES), odd(height));
            canvas = new Canvas(columns, lines, pen);
            x = plot.x().widened(columns * column);
            y = plot.y().widened(2 * lines * column);
        } else {
            canvas = new Canvas(width, Math.min(height, MOST_LINES_OF_A_CHART), pen);
            x = plot.x();
            y = plot.y();
        }
    }

    static List<String> lines(Plot plot, int width, int height, Pen pen) {
        List<String> legend = legend(plot, width, pen);
        List<String> lines =
                new PlotText(plot, width, Math.max(height - 1 - legend.size(), 2 * FEWEST_LINES), pen).draw();
        lines.addAll(legend);
        return lines;
    }

    private List<String> draw() {
        List<Series> all = plot.series();
        if (plot.plane()) {
            drawAxes();
        }
        for (int i = 0; i < all.size(); i++) {
            for (List<Point> curve : all.get(i).curves()) {
                drawCurve(curve, Pen.seriesColor(i));
            }
        }
        for (int i = 0; i < all.size(); i++) {
            drawMarkers(all.get(i).markers(), i);
        }
        return Frame.around(
                canvas,
                ruler(x, canvas.columns / COLUMNS_A_TICK, this::column),
                ruler(y, Math.max(canvas.lines / LINES_A_TICK, 2), this::line),
                pen);
    }

    /** A line for each series; in a plane, or if there are many, as many on a line as fit. */
    private static List<String> legend(Plot plot, int width, Pen pen) {
        List<String> lines = new ArrayList<>();
        int used = 0;
        for (int i = 0; i < plot.named(); i++) {
            // Contours are nested, so their order tells them apart where there is no colour.
            String name = plot.series().get(i).name()
                    + (plot.isContour(i) && i == 1 && plot.series().size() > 2 ? " (outermost)" : "");
            char key = plot.isContour(i) ? pen.either('⠒', '.') : pen.marker(i);
            String entry = pen.paint(String.valueOf(key), Pen.seriesColor(i)) + " " + name;
            used += name.length() + 4;
            if ((plot.plane() || plot.named() > MOST_LINES_OF_LEGEND) && i > 0 && used <= width + Frame.COLUMNS) {
                lines.set(lines.size() - 1, lines.get(lines.size() - 1) + "  " + entry);
            } else {
                lines.add(entry);
                used = name.length() + 2;
            }
        }
        return lines;
    }

    private void drawAxes() {
        boolean real = y.crossesZero();
        boolean imaginary = x.crossesZero();
        for (int column = 0; real && column < canvas.columns; column++) {
            canvas.put(column, line(0), pen.either('─', '-'), Pen.FAINT);
        }
        for (int line = 0; imaginary && line < canvas.lines; line++) {
            char glyph = real && line == line(0) ? pen.either('┼', '+') : pen.either('│', '|');
            canvas.put(column(0), line, glyph, Pen.FAINT);
        }
    }

    private void drawCurve(List<Point> curve, int color) {
        for (int i = 1; i < curve.size(); i++) {
            Point from = curve.get(i - 1);
            Point to = curve.get(i);
            canvas.segment(dotX(from.x()), dotY(from.y()), dotX(to.x()), dotY(to.y()), color);
        }
    }

    /** In a plane, points that share a character show as their number. */
    private void drawMarkers(List<Point> points, int series) {
        int color = Pen.seriesColor(series);
        if ((plot.plane()
                        || (plot.series().size() == 1
                                && plot.series().get(0).curves().isEmpty()))
                && pen.unicode()
                && points.size() > MOST_SYMBOLS
                && canvas.lines > FEWEST_LINES) {
            points.forEach(point -> canvas.dot(dotX(point.x()), dotY(point.y()), color));
            return;
        }
        int[][] counts = new int[canvas.lines][canvas.columns];
        for (Point point : points) {
            int column = column(point.x());
            int line = line(point.y());
            int count = ++counts[line][column];
            char glyph =
                    count == 1 || !plot.plane() ? pen.marker(series) : count < 10 ? Character.forDigit(count, 10) : '#';
            canvas.put(column, line, glyph, color);
        }
    }

    private static Frame.Ruler ruler(Axis axis, int intervals, DoubleToIntFunction place) {
        SortedMap<Integer, String> labels = new TreeMap<>();
        axis.ticks(intervals).forEach(tick -> labels.put(place.applyAsInt(tick), axis.label(tick)));
        return new Frame.Ruler(axis.title(), labels);
    }

    private int column(double coordinate) {
        return dotX(coordinate) / DOTS_ACROSS;
    }

    private int line(double coordinate) {
        return dotY(coordinate) / DOTS_DOWN;
    }

    private int dotX(double coordinate) {
        return bin((coordinate - x.min()) / x.length(), canvas.columns * DOTS_ACROSS);
    }

    private int dotY(double coordinate) {
        return bin((y.max() - coordinate) / y.length(), canvas.lines * DOTS_DOWN);
    }

    private static int bin(double fraction, int bins) {
        return Math.min(Math.max((int) (fraction * bins), 0), bins - 1);
    }

    private static int odd(int most) {
        return (most - 1) | 1;
    }
}
