package dev.eigsh.plot.internal.text;

import dev.eigsh.Matrix;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Heatmap;
import dev.eigsh.plot.internal.figure.Magnitudes;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Signed values as characters: blocks above zero and strokes below, so that the sign shows without colour too. */
final class HeatmapText {

    private static final int WIDEST_CELL = 8;
    private static final int LONGEST_ROW_LABEL = 9;
    private static final int LINES_OF_LEGEND = 2;
    private static final int ROWS_WORTH_SCROLLING = 32;

    /** The levels on each side of zero. */
    private static final int LEVELS = 4;

    private HeatmapText() {}

    static List<String> lines(Heatmap map, Captions captions, int width, int height, Pen pen) {
        Matrix a = map.entries;
        if (a.rows() == 0 || a.cols() == 0) {
            return List.of("no entries");
        }
        int tileRows = a.rows() <= ROWS_WORTH_SCROLLING ? 1 : Magnitudes.ceilDiv(a.rows(), height - LINES_OF_LEGEND);
        int tileCols = Magnitudes.ceilDiv(a.cols(), width);
        double[][] tiles = map.tiles(tileRows, tileCols);
        int cell = Math.min(a.colLabels().isEmpty() ? 3 : WIDEST_CELL, width / tiles[0].length);
        Canvas canvas = new Canvas(cell * tiles[0].length, tiles.length, pen);
        boolean finite = true;
        for (int line = 0; line < canvas.lines; line++) {
            for (int column = 0; column < canvas.columns; column++) {
                double entry = tiles[line][column / cell];
                int level = (int) (Math.signum(entry) * Math.round(LEVELS * Math.abs(map.share(entry))));
                finite &= Double.isFinite(entry);
                canvas.put(
                        column,
                        line,
                        Double.isFinite(entry) ? glyph(level, pen) : '!',
                        Double.isFinite(entry) ? color(level) : Pen.PLAIN);
            }
        }
        List<String> lines = Frame.around(
                canvas,
                ruler(
                        captions.x(""),
                        a.cols(),
                        cell > 2 ? a.colLabels() : List.of(),
                        cell - 1,
                        canvas.columns / 6,
                        col -> col / tileCols * cell + (cell - 1) / 2),
                ruler(
                        captions.y(""),
                        a.rows(),
                        tileRows == 1 ? a.rowLabels() : List.of(),
                        LONGEST_ROW_LABEL,
                        canvas.lines / 3,
                        row -> row / tileRows),
                pen);
        lines.add(legend(map, pen) + (finite ? "" : "  ! not finite"));
        if (tileRows * tileCols > 1) {
            lines.add(Magnitudes.tileNote(tileRows, tileCols));
        }
        return lines;
    }

    private static Frame.Ruler ruler(
            String title, int count, List<String> names, int longest, int intervals, IntUnaryOperator place) {
        SortedMap<Integer, String> labels = new TreeMap<>();
        IntStream.range(0, names.size())
                .forEach(k -> labels.put(place.applyAsInt(k), Captions.shortened(names.get(k), longest)));
        return names.isEmpty() ? Frame.Ruler.counting(title, count, intervals, place) : new Frame.Ruler(title, labels);
    }

    private static String legend(Heatmap map, Pen pen) {
        String scale = IntStream.rangeClosed(map.low < 0 ? -LEVELS : 0, map.high > 0 ? LEVELS : 0)
                .mapToObj(level -> pen.paint(String.valueOf(glyph(level, pen)).repeat(3), color(level)))
                .collect(Collectors.joining());
        return Heatmap.brief(map.low < 0 ? -map.limit() : 0, 3) + " " + scale + " "
                + Heatmap.brief(map.high > 0 ? map.limit() : 0, 3);
    }

    private static char glyph(int level, Pen pen) {
        return (pen.unicode() ? "≡═━─·░▒▓█" : "%=~-.+*#@").charAt(LEVELS + level);
    }

    private static int color(int level) {
        return level < 0 ? Pen.BLUE : level > 0 ? Pen.RED : Pen.FAINT;
    }
}
