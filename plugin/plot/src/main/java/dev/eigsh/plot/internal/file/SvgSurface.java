package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Point;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes SVG 1.1, in which text stays text. */
final class SvgSurface implements Surface {

    private final StringBuilder svg = new StringBuilder();

    static byte[] encode(Drawing drawing) {
        SvgSurface surface = new SvgSurface();
        drawing.painter().accept(surface);
        String size = "width=\"" + drawing.width() + "\" height=\"" + drawing.height() + "\" viewBox=\"0 0 "
                + drawing.width() + " " + drawing.height();
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" " + size
                        + "\" font-family=\"sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
                        + surface.svg + "</svg>\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void rectangle(double left, double top, double right, double bottom, int color) {
        svg.append("<path shape-rendering=\"crispEdges\" fill=\"" + hex(color) + "\" d=\"M" + pair(left, top) + "H"
                + number(right) + "V" + number(bottom) + "H" + number(left) + "z\"/>\n");
    }

    @Override
    public void lines(List<List<Point>> curves, int color, double width, boolean dashed) {
        String dashes = dashed ? " stroke-dasharray=\"5 4\"" : "";
        path(
                stroke(color, width) + dashes,
                curves.stream()
                        .map(curve -> curve.stream()
                                .map(at -> pair(at.x(), at.y()))
                                .collect(Collectors.joining(" ", "M", ""))));
    }

    @Override
    public void polygons(List<Point> outline, List<Point> places, int color) {
        path(
                "fill=\"" + hex(color) + "\"",
                places.stream()
                        .map(at -> outline.stream()
                                .map(corner -> pair(at.x() + corner.x(), at.y() + corner.y()))
                                .collect(Collectors.joining(" ", "M", "z"))));
    }

    /** A line of no length with round ends is the shortest way to write a disc. */
    @Override
    public void discs(double diameter, List<Point> places, int color) {
        path(stroke(color, diameter), places.stream().map(at -> "M" + pair(at.x(), at.y()) + "h0"));
    }

    private void path(String style, Stream<String> parts) {
        String data = parts.collect(Collectors.joining());
        svg.append(data.isEmpty() ? "" : "<path " + style + " d=\"" + data + "\"/>\n");
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        String turn =
                lettering.turn() == 0 ? "" : " transform=\"rotate(" + -lettering.turn() + " " + pair(x, y) + ")\"";
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y + lettering.baseline()) + "\" font-size=\""
                + lettering.size() + "\" fill=\"" + hex(lettering.color())
                + "\" text-anchor=\"" + lettering.anchor().name().toLowerCase(Locale.ROOT) + "\""
                + (lettering.bold() ? " font-weight=\"bold\"" : "") + turn + ">"
                + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</text>\n");
    }

    private static String stroke(int color, double width) {
        return "fill=\"none\" stroke=\"" + hex(color) + "\" stroke-width=\"" + number(width) + "\"";
    }

    private static String pair(double x, double y) {
        return number(x) + " " + number(y);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String hex(int color) {
        return "#" + Integer.toHexString(0x1000000 | color).substring(1);
    }
}
