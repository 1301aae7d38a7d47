package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What all pictures have around their content: a title, two axes, room for a legend, and notes. */
final class Sheet {

    static final int RULE = 0xAAAAAA;
    static final int LINE_HEIGHT = 18;
    static final Surface.Lettering LEFT = Surface.Lettering.plain(Surface.Anchor.START);

    private static final Surface.Lettering CENTRED = Surface.Lettering.plain(Surface.Anchor.MIDDLE);
    private static final Surface.Lettering RIGHT = Surface.Lettering.plain(Surface.Anchor.END);
    private static final Surface.Lettering TITLE =
            new Surface.Lettering(14, true, Surface.Lettering.INK, Surface.Anchor.MIDDLE, 0);
    private static final int PADDING = 14;
    private static final int TICK = 4;
    private static final int LONGEST_TITLE = 200;

    /** An axis with its length, the blank that it has at each end, and its labels by their coordinates. */
    record Side(Axis axis, double length, int inset, Map<Double, String> labels) {

        static Side ticked(Axis axis, double length, int inset, int spacing) {
            Map<Double, String> labels = new TreeMap<>();
            axis.ticks(Math.max(2, (int) (length / spacing))).forEach(tick -> labels.put(tick, axis.label(tick)));
            return new Side(axis, length, inset, labels);
        }

        double offset(double coordinate) {
            return inset + (coordinate - axis.min()) / axis.length() * length;
        }

        double whole() {
            return length + 2 * inset;
        }

        double widestLabel() {
            return labels.values().stream().mapToDouble(LEFT::width).max().orElse(0);
        }
    }

    final double left;
    final double top;
    final double right;
    final double bottom;

    private final String title;
    private final Side x;
    private final Side y;
    private final List<String> notes;

    /** Labels below the picture that would touch are turned. */
    private final boolean slanted;

    Sheet(String title, Side x, Side y, List<String> notes) {
        this.title = Captions.shortened(title, LONGEST_TITLE);
        this.x = x;
        this.y = y;
        this.notes = notes;
        slanted = x.labels().size() * (x.widestLabel() + 4) > x.whole();
        double beside = PADDING + (y.axis().title().isEmpty() ? 0 : LINE_HEIGHT + TICK) + y.widestLabel() + 2 * TICK;
        left = Math.ceil(Math.max(
                Math.max(beside, slanted ? 0.71 * x.widestLabel() : 0),
                PADDING + (TITLE.width(this.title) - x.whole()) / 2));
        top = PADDING + (title.isEmpty() ? TICK : 2 * PADDING);
        right = left + x.whole();
        bottom = top + y.whole();
    }

    Point place(Point point) {
        return new Point(left + x.offset(point.x()), bottom - y.offset(point.y()));
    }

    /** Where the legend starts. */
    double legendLeft() {
        return right + PADDING;
    }

    void paintGrid(Surface surface) {
        x.labels()
                .keySet()
                .forEach(at ->
                        surface.rectangle(left + x.offset(at) - 0.5, top, left + x.offset(at) + 0.5, bottom, 0xE8E8E8));
        y.labels()
                .keySet()
                .forEach(at -> surface.rectangle(
                        left, bottom - y.offset(at) - 0.5, right, bottom - y.offset(at) + 0.5, 0xE8E8E8));
    }

    Drawing drawing(double legendWidth, int legendLines, Consumer<Surface> content) {
        double labels = bottom + 2 * TICK + (slanted ? 0.71 * x.widestLabel() + PADDING : LINE_HEIGHT);
        double end = Math.max(labels + (x.axis().title().isEmpty() ? 0 : LINE_HEIGHT), top + legendLines * LINE_HEIGHT);
        double widest = Math.max(
                notes.stream().mapToDouble(LEFT::width).max().orElse(0) + PADDING,
                (left + right + TITLE.width(title)) / 2);
        int width = (int) Math.ceil(Math.max(legendLeft() + legendWidth, widest) + PADDING);
        int height = (int) Math.ceil(end + LINE_HEIGHT * notes.size() + PADDING);
        return new Drawing(width, height, surface -> {
            surface.rectangle(0, 0, width, height, 0xFFFFFF);
            content.accept(surface);
            paintAxes(surface);
            write(surface, title, (left + right) / 2, PADDING + 2 * TICK, TITLE);
            write(surface, x.axis().title(), (left + right) / 2, labels + 2 * TICK, CENTRED);
            write(
                    surface,
                    y.axis().title(),
                    left - y.widestLabel() - LINE_HEIGHT - TICK,
                    (top + bottom) / 2,
                    CENTRED.turned(90));
            for (int k = 0; k < notes.size(); k++) {
                surface.text(notes.get(k), PADDING, end + LINE_HEIGHT * (k + 0.6), LEFT);
            }
        });
    }

    private static void write(Surface surface, String text, double across, double down, Surface.Lettering lettering) {
        if (!text.isEmpty()) {
            surface.text(text, across, down, lettering);
        }
    }

    private void paintAxes(Surface surface) {
        Point corner = new Point(left - 0.5, top - 0.5);
        List<List<Point>> rules = new ArrayList<>();
        rules.add(List.of(
                corner,
                new Point(right + 0.5, top - 0.5),
                new Point(right + 0.5, bottom + 0.5),
                new Point(left - 0.5, bottom + 0.5),
                corner));
        x.labels().forEach((coordinate, label) -> {
            double at = left + x.offset(coordinate);
            rules.add(List.of(new Point(at, bottom + 1), new Point(at, bottom + TICK)));
            surface.text(label, at, bottom + (slanted ? 10 : PADDING), slanted ? RIGHT.turned(45) : CENTRED);
        });
        y.labels().forEach((coordinate, label) -> {
            double at = bottom - y.offset(coordinate);
            rules.add(List.of(new Point(left - TICK, at), new Point(left - 1, at)));
            surface.text(label, left - 2 * TICK, at, RIGHT);
        });
        surface.lines(rules, RULE, 1, /* dashed= */ false);
    }
}
