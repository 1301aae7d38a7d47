package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Landmark;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Point;
import dev.eigsh.plot.internal.figure.Shades;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Magnitudes as coloured cells. XChart's own heat map has categories for axes and no colour for zero. */
final class MagnitudesChart {
    private static final int[] RAMP = {0x0B2559, 0x1B4A94, 0x2272B5, 0x2E9BC0, 0x5DBDBB, 0x9AD6B0, 0xCFE8A0, 0xF3EC9A};
    private static final Color ALERT = new Color(0xE0301E);
    private static final int SIDE = 480;
    private static final int SHORTEST_SIDE = 200;
    private static final int MOST_TILES = 240;
    private static final int RING = 18;

    private final Magnitudes matrix;
    private final int tileRows;
    private final int tileCols;
    private final double[][] tiles;
    private final Shades shades;
    private final Sheet sheet;

    private MagnitudesChart(Magnitudes matrix, String title) {
        this.matrix = matrix;
        tileRows = Math.max(Magnitudes.ceilDiv(matrix.rows(), MOST_TILES), 1);
        tileCols = Math.max(Magnitudes.ceilDiv(matrix.cols(), MOST_TILES), 1);
        tiles = matrix.tiles(tileRows, tileCols);
        shades = Shades.of(tiles, RAMP.length);
        List<String> notes = new ArrayList<>(matrix.notes());
        if (isMerged()) {
            notes.add(0, Magnitudes.tileNote(tileRows, tileCols));
        }
        // Rows count downwards, so their coordinates are negative.
        Axis x = new Axis("column", -0.5, Math.max(matrix.cols(), 1) - 0.5, Axis.Kind.COUNT);
        Axis y = new Axis("row", 0.5 - Math.max(matrix.rows(), 1), 0.5, Axis.Kind.COUNT);
        sheet = new Sheet(title, x, y, notes);
        double entry = SIDE / Math.max(x.length(), y.length());
        double width = Math.max(entry * x.length(), SHORTEST_SIDE);
        double height = Math.max(entry * y.length(), SHORTEST_SIDE);
        sheet.style()
                .setyAxisTickLabelsFormattingFunction(row -> Sheet.tickLabel(y, -row))
                .setPlotGridLinesVisible(false);
        sheet.style().setPlotContentSize(0.99).setMarkerSize(13);
        addLegend();
        sheet.fit(width, height);
    }

    static Drawing draw(Magnitudes matrix, String title) {
        MagnitudesChart chart = new MagnitudesChart(matrix, title);
        return chart.sheet.drawing(graphics -> {
            chart.paintTiles(graphics);
            chart.ringLandmarks(graphics);
        });
    }

    private boolean isMerged() {
        return tileRows * tileCols > 1;
    }

    private void addLegend() {
        for (int shade = 0; shade < shades.count(); shade++) {
            addKey(shades.label(shade, "≥"), shadeColor(shade));
        }
        if (!Arrays.stream(tiles).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            addKey("not finite", ALERT);
        }
        sheet.style()
                .setLegendVisible(
                        Arrays.stream(tiles).flatMapToDouble(Arrays::stream).anyMatch(size -> size != 0));
    }

    private void addKey(String label, Color color) {
        XYSeries key = sheet.add(List.of());
        key.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        key.setMarker(SeriesMarkers.SQUARE)
                .setMarkerColor(color)
                .setShowInLegend(true)
                .setLabel(label);
    }

    /** Neighbours of one colour are one rectangle, which keeps an SVG file small. */
    private void paintTiles(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        for (int row = 0; row < tiles.length; row++) {
            double[] strip = tiles[row];
            int start = 0;
            for (int end = 1; end <= strip.length; end++) {
                Color color = color(strip[start]);
                if (end == strip.length || !color(strip[end]).equals(color)) {
                    Rectangle2D cells = new Rectangle2D.Double();
                    cells.setFrameFromDiagonal(corner(row, start), corner(row + 1, end));
                    graphics.setColor(color);
                    graphics.fill(cells);
                    start = end;
                }
            }
        }
    }

    private void ringLandmarks(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(ALERT);
        graphics.setStroke(new BasicStroke(1.6f));
        for (Landmark landmark : isMerged() ? matrix.landmarks() : List.<Landmark>of()) {
            Point2D at = sheet.place(new Point(landmark.firstRow() - 1, -landmark.firstRow()));
            graphics.draw(new Ellipse2D.Double(at.getX() - RING / 2.0, at.getY() - RING / 2.0, RING, RING));
        }
    }

    /** On whole units, so that no seam shows between rectangles. */
    private Point2D corner(int tileRow, int tileCol) {
        Point2D exact = sheet.place(new Point(
                Math.min(tileCol * tileCols, matrix.cols()) - 0.5, 0.5 - Math.min(tileRow * tileRows, matrix.rows())));
        return new Point2D.Double(Math.rint(exact.getX()), Math.rint(exact.getY()));
    }

    private Color color(double size) {
        return size == 0 ? Color.WHITE : Double.isFinite(size) ? shadeColor(shades.shade(size)) : ALERT;
    }

    private Color shadeColor(int shade) {
        return new Color(RAMP[shade * Math.min((RAMP.length - 1) / Math.max(shades.count() - 1, 1), 2)]);
    }
}
