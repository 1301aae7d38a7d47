package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Plot;
import dev.eigsh.plot.internal.figure.Point;
import dev.eigsh.plot.internal.figure.Series;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Curves and markers on a sheet. */
final class PlotChart {
    /** Okabe and Ito's colours, which stay apart for the colour-blind. */
    private static final int[] COLORS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);
    private static final BasicStroke LINE = new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final int AXIS_WIDTH = 520;
    private static final int AXIS_HEIGHT = 290;
    private static final double TALLEST = 600;
    private static final double FLATTEST_PLANE = 0.2;
    private static final double NARROWEST_PLANE = 0.65;
    private static final int MOST_LARGE_MARKERS = 200;

    private PlotChart() {}

    static Drawing draw(Plot plot, String title) {
        Axis x = plot.plane() ? plot.x().widened(NARROWEST_PLANE * plot.y().length()) : plot.x();
        Axis y = plot.plane() ? plot.y().widened(FLATTEST_PLANE * x.length()) : plot.y();
        Sheet sheet = new Sheet(title, x, y, plot.notes());
        int markers = plot.series().stream()
                .mapToInt(series -> series.markers().size())
                .sum();
        sheet.style().setLegendVisible(plot.hasLegend()).setMarkerSize(markers > MOST_LARGE_MARKERS ? 4 : 7);
        for (int i = 0; i < plot.series().size(); i++) {
            Marker marker = plot.isContour(i) ? SeriesMarkers.NONE : MARKERS.get(i % MARKERS.size());
            add(sheet, plot.series().get(i), new Color(COLORS[i % COLORS.length]), marker);
        }
        double height = plot.plane() ? AXIS_WIDTH * y.length() / x.length() : AXIS_HEIGHT;
        double shrink = Math.min(1, TALLEST / height);
        sheet.fit(AXIS_WIDTH * shrink, height * shrink);
        return sheet.drawing(graphics -> {});
    }

    private static void add(Sheet sheet, Series series, Color color, Marker marker) {
        List<Point> path = new ArrayList<>();
        for (List<Point> curve : series.curves()) {
            path.addAll(curve);
            path.add(new Point(curve.get(0).x(), Double.NaN));
        }
        sheet.add(path).setLineStyle(LINE).setLineColor(color);
        sheet.add(series.markers()).setMarker(marker).setMarkerColor(color);
        XYSeries key = sheet.add(List.of());
        boolean pointsOnly = series.curves().isEmpty() && marker != SeriesMarkers.NONE;
        key.setMarker(marker)
                .setMarkerColor(color)
                .setLineStyle(pointsOnly ? SeriesLines.NONE : LINE)
                .setLineColor(color);
        key.setShowInLegend(true).setLabel(series.name().isEmpty() ? " " : series.name());
    }
}
