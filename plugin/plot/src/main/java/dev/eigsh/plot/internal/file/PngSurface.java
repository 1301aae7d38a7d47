package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;

/** Paints pixels. This is the only class that loads AWT. */
final class PngSurface implements Surface {

    /** Pixels to a unit of the layout, for screens of high density. */
    private static final int DENSITY = 2;

    private final Graphics2D graphics;

    private PngSurface(Graphics2D graphics) {
        this.graphics = graphics;
    }

    static byte[] encode(Drawing drawing) throws IOException {
        BufferedImage image =
                new BufferedImage(DENSITY * drawing.width(), DENSITY * drawing.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.painter().accept(new PngSurface(graphics));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    @Override
    public void rectangle(double left, double top, double right, double bottom, int color) {
        graphics.setColor(new Color(color));
        graphics.fill(new Rectangle2D.Double(
                onPixel(left), onPixel(top), onPixel(right) - onPixel(left), onPixel(bottom) - onPixel(top)));
    }

    private static double onPixel(double coordinate) {
        return Math.rint(DENSITY * coordinate) / DENSITY;
    }

    @Override
    public void lines(List<List<Point>> curves, int color, double width, boolean dashed) {
        graphics.setColor(new Color(color));
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {5, 4} : null,
                0));
        curves.forEach(curve -> graphics.draw(path(curve, new Point(0, 0))));
    }

    @Override
    public void polygons(List<Point> outline, List<Point> places, int color) {
        graphics.setColor(new Color(color));
        places.forEach(place -> graphics.fill(path(outline, place)));
    }

    private static Path2D path(List<Point> points, Point origin) {
        Path2D path = new Path2D.Double();
        path.moveTo(origin.x() + points.get(0).x(), origin.y() + points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(origin.x() + point.x(), origin.y() + point.y()));
        return path;
    }

    @Override
    public void discs(double diameter, List<Point> places, int color) {
        graphics.setColor(new Color(color));
        places.forEach(at ->
                graphics.fill(new Ellipse2D.Double(at.x() - diameter / 2, at.y() - diameter / 2, diameter, diameter)));
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.setColor(new Color(lettering.color()));
        turned.setFont(new Font(Font.SANS_SERIF, lettering.bold() ? Font.BOLD : Font.PLAIN, lettering.size()));
        double width = turned.getFontMetrics().getStringBounds(text, turned).getWidth();
        turned.rotate(-Math.toRadians(lettering.turn()), x, y);
        double left = switch (lettering.anchor()) {
            case START -> x;
            case MIDDLE -> x - width / 2;
            case END -> x - width;
        };
        turned.drawString(text, (float) left, (float) (y + lettering.baseline()));
        turned.dispose();
    }
}
