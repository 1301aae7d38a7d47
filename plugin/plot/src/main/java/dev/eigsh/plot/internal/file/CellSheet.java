package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Stream;

/** A sheet whose axes are the rows and columns of a matrix, in tiles that are large enough to see. */
final class CellSheet {

    private static final int SIDE = 480;
    private static final int SHORTEST_SIDE = 200;
    private static final int MOST_TILES = 240;
    private static final int MOST_LABELS = 60;
    private static final int LABEL_SPACING = 15;
    private static final int LONGEST_LABEL = 28;

    /** The rows or the columns: how many, their labels if they have any, and the title of their axis. */
    record Direction(int count, List<String> labels, String title) {

        int tile() {
            return Math.max(Magnitudes.ceilDiv(count, MOST_TILES), 1);
        }

        /** Rows count downwards, so their coordinates have the sign -1. */
        private Sheet.Side side(double entry, int sign) {
            double last = sign * (Math.max(count, 1) - 0.5);
            Axis axis = new Axis(title, Math.min(last, -0.5 * sign), Math.max(last, -0.5 * sign), Axis.Kind.COUNT);
            boolean named = !labels.isEmpty() && count <= MOST_LABELS;
            double length = Math.max(Math.max(entry * axis.length(), SHORTEST_SIDE), named ? LABEL_SPACING * count : 0);
            Map<Double, String> shown = new TreeMap<>();
            for (double tick : axis.ticks(named ? count : (int) (length / 48))) {
                int index = (int) Math.abs(tick);
                shown.put(
                        tick,
                        labels.isEmpty()
                                ? Integer.toString(index)
                                : Captions.shortened(labels.get(index), LONGEST_LABEL));
            }
            return new Sheet.Side(axis, length, 0, shown);
        }
    }

    final Sheet sheet;
    final Direction rows;
    final Direction cols;

    CellSheet(String title, Direction rows, Direction cols, List<String> notes) {
        this.rows = rows;
        this.cols = cols;
        double entry = (double) SIDE / Math.max(1, Math.max(rows.count(), cols.count()));
        Stream<String> merging = isMerged() ? Stream.of(Magnitudes.tileNote(rows.tile(), cols.tile())) : Stream.empty();
        sheet = new Sheet(
                title,
                cols.side(entry, 1),
                rows.side(entry, -1),
                Stream.concat(merging, notes.stream()).toList());
    }

    boolean isMerged() {
        return rows.tile() > 1 || cols.tile() > 1;
    }

    /** Neighbours of one colour are one rectangle, which keeps an SVG file small. */
    void paint(Surface surface, double[][] tiles, DoubleToIntFunction colorOf) {
        for (int row = 0; row < tiles.length; row++) {
            int[] colors = Arrays.stream(tiles[row]).mapToInt(colorOf).toArray();
            for (int start = 0, end = 1; end <= colors.length; end++) {
                if (end == colors.length || colors[end] != colors[start]) {
                    Point from = corner(row, start);
                    Point to = corner(row + 1, end);
                    surface.rectangle(from.x(), from.y(), to.x(), to.y(), colors[start]);
                    start = end;
                }
            }
        }
    }

    private Point corner(long tileRow, long tileCol) {
        return sheet.place(new Point(
                (double) Math.min(tileCol * cols.tile(), cols.count()) - 0.5,
                0.5 - (double) Math.min(tileRow * rows.tile(), rows.count())));
    }
}
