package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** An XChart chart in the style that all pictures share, with notes under it. */
final class Sheet {
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color INK = new Color(0x333333);
    private static final Color RULE = new Color(0xAAAAAA);
    private static final int PADDING = 14;
    private static final int NOTE_HEIGHT = 18;
    private static final int TICK_SPACING = 64;

    /** Before it is fitted, the sheet has room for any legend. */
    private static final int AMPLE = 4000;

    private final XYChart chart = new XYChart(1, 1);
    private final Axis x;
    private final Axis y;
    private final List<String> notes;
    private int width = AMPLE;
    private int height = AMPLE;

    Sheet(String title, Axis x, Axis y, List<String> notes) {
        this.x = x;
        this.y = y;
        this.notes = notes;
        chart.setTitle(title);
        chart.setXAxisTitle(x.title());
        chart.setYAxisTitle(y.title());
        XYStyler style = style();
        style.setChartBackgroundColor(Color.WHITE).setChartFontColor(INK).setChartPadding(PADDING);
        style.setChartTitleFont(TEXT.deriveFont(Font.BOLD, 14f)).setChartTitleVisible(!title.isEmpty());
        style.setLegendFont(TEXT).setLegendBorderColor(Color.WHITE).setPlotBorderColor(RULE);
        style.setAxisTitleFont(TEXT).setAxisTickLabelsFont(TEXT).setAxisTickLabelsColor(INK);
        style.setAxisTicksLineVisible(false).setAxisTickMarksColor(RULE).setPlotMargin(0);
        style.setPlotGridLinesColor(new Color(0xE8E8E8)).setPlotGridLinesStroke(new BasicStroke(1));
        style.setYAxisLabelAlignment(TextAlignment.Right).setAxisTickPadding(7).setChartTitlePadding(10);
        style.setPlotTicksMarksVisible(false).setPlotContentSize(0.95);
        style.setxAxisTickLabelsFormattingFunction(tick -> tickLabel(x, tick));
        style.setyAxisTickLabelsFormattingFunction(tick -> tickLabel(y, tick));
        style.setXAxisTickMarkSpacingHint(TICK_SPACING).setYAxisTickMarkSpacingHint(TICK_SPACING);
        style.setXAxisMin(x.min()).setXAxisMax(x.max()).setYAxisMin(y.min()).setYAxisMax(y.max());
        // XChart refuses a chart without data, and puts its ticks on the data if that is evenly spaced.
        add(List.of(along(0), along(0.3), along(1)));
    }

    /**
     * XChart spreads its ticks until their labels differ, so blank labels keep it to whole steps, rows and decades. It
     * draws no ticks if both ends of an axis read the same, hence the two kinds of blank.
     */
    static String tickLabel(Axis axis, double tick) {
        if (axis.isDiscrete() && Math.abs(tick - Math.rint(tick)) > 1e-6) {
            return tick < 0 ? " " : "  ";
        }
        return axis.label(tick);
    }

    XYStyler style() {
        return chart.getStyler();
    }

    /** Adds a series that shows nothing until it is given a line or a marker. NaN makes a gap. */
    XYSeries add(List<Point> points) {
        List<Point> data = points.isEmpty() ? List.of(new Point(x.min(), Double.NaN)) : points;
        XYSeries series = chart.addSeries(
                "series " + chart.getSeriesMap().size(),
                data.stream().mapToDouble(Point::x).toArray(),
                data.stream().mapToDouble(Point::y).toArray());
        series.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE).setShowInLegend(false);
        return series;
    }

    /** Sizes the sheet so that the axes have these lengths. Margins depend on labels, and those on the size. */
    void fit(double axisWidth, double axisHeight) {
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        for (int pass = 0; pass < 3; pass++) {
            chart.paint(scratch, width, height);
            Point2D low = place(along(0));
            Point2D high = place(along(1));
            width += (int) Math.round((axisWidth - (high.getX() - low.getX())) / style().getPlotContentSize());
            height += (int) Math.round((axisHeight - (low.getY() - high.getY())) / style().getPlotContentSize());
        }
        scratch.dispose();
    }

    /** Where a point was last painted. */
    Point2D place(Point point) {
        return new Point2D.Double(chart.getScreenXFromChart(point.x()), chart.getScreenYFromChart(point.y()));
    }

    /** The chart, with whatever the overlay paints on it. */
    Drawing drawing(Consumer<Graphics2D> overlay) {
        int fullHeight = height + NOTE_HEIGHT * notes.size();
        return new Drawing(width, fullHeight, graphics -> {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, width, fullHeight);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            chart.paint(graphics, width, height);
            graphics.setColor(INK);
            graphics.setFont(TEXT);
            for (int i = 0; i < notes.size(); i++) {
                graphics.drawString(notes.get(i), PADDING, height + NOTE_HEIGHT * i + NOTE_HEIGHT / 3);
            }
            overlay.accept(graphics);
        });
    }

    private Point along(double fraction) {
        return new Point(x.min() + fraction * x.length(), y.min() + fraction * y.length());
    }
}
