package dev.eigsh.plot.internal.text;

import dev.eigsh.plot.internal.figure.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** The box around a canvas, with its ticks, their labels and the titles of the axes. */
final class Frame {
    /** The columns that the box and the labels take at most. */
    static final int COLUMNS = 12;

    /** The lines that the box, the labels and the picture's title take. */
    static final int LINES = 4;

    private Frame() {}

    /** An axis's title, and its labels by column or line of the canvas. */
    record Ruler(String title, SortedMap<Integer, String> labels) {

        /** For so many rows or columns of a matrix. */
        static Ruler counting(String title, int count, int intervals, IntUnaryOperator place) {
            SortedMap<Integer, String> labels = new TreeMap<>();
            for (double tick : new Axis("", 0, count - 0.5, Axis.Kind.COUNT).ticks(Math.max(intervals, 2))) {
                labels.put(place.applyAsInt((int) tick), String.valueOf((int) tick));
            }
            return new Ruler(title, labels);
        }
    }

    static List<String> around(Canvas canvas, Ruler across, Ruler down, Pen pen) {
        int margin =
                down.labels.values().stream().mapToInt(String::length).max().orElse(0) + 1;
        String indent = " ".repeat(margin);
        char side = pen.either('│', '|');
        List<String> lines = new ArrayList<>();
        lines.add(indent + pen.either('┌', '+') + edge(canvas.columns, down.title, pen) + pen.either('┐', '+'));
        for (int line = 0; line < canvas.lines; line++) {
            String label = down.labels.get(line);
            String left = label == null
                    ? indent + side
                    : indent.substring(label.length() + 1) + label + " " + pen.either('┤', '+');
            lines.add(left + canvas.line(line) + side);
        }
        StringBuilder bottom = edge(canvas.columns, "", pen);
        StringBuilder labels = new StringBuilder();
        for (Map.Entry<Integer, String> tick : across.labels.entrySet()) {
            int start = margin + 1 + tick.getKey() - tick.getValue().length() / 2;
            if (start > labels.length()) {
                bottom.setCharAt(tick.getKey(), pen.either('┬', '+'));
                labels.append(" ".repeat(start - labels.length())).append(tick.getValue());
            }
        }
        lines.add(indent + pen.either('└', '+') + bottom + pen.either('┘', '+'));
        lines.add(labels.toString());
        if (!across.title.isEmpty()) {
            lines.add(" ".repeat(Math.max(margin + 1 + (canvas.columns - across.title.length()) / 2, 0))
                    + across.title);
        }
        return lines;
    }

    private static StringBuilder edge(int length, String title, Pen pen) {
        String start = title.isEmpty() ? "" : " " + title + " ";
        return new StringBuilder(start)
                .append(String.valueOf(pen.either('─', '-')).repeat(Math.max(length - start.length(), 0)));
    }
}
