package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Landmark;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Point;
import dev.eigsh.plot.internal.figure.Shades;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Magnitudes as coloured cells. */
final class MagnitudesChart {

    private static final int[] RAMP = {0x0B2559, 0x1B4A94, 0x2272B5, 0x2E9BC0, 0x5DBDBB, 0x9AD6B0, 0xCFE8A0, 0xF3EC9A};
    private static final int ALERT = 0xE0301E;
    private static final int RING = 9;
    private static final int KEY = 13;

    private MagnitudesChart() {}

    static Drawing draw(Magnitudes matrix, String title, Captions captions) {
        CellSheet cells = new CellSheet(
                title,
                new CellSheet.Direction(matrix.rows(), List.of(), captions.y("row")),
                new CellSheet.Direction(matrix.cols(), List.of(), captions.x("column")),
                matrix.notes());
        double[][] tiles = matrix.tiles(cells.rows.tile(), cells.cols.tile());
        Shades shades = Shades.of(tiles, RAMP.length);
        Map<String, Integer> keys = new LinkedHashMap<>();
        IntStream.range(0, shades.count()).forEach(shade -> keys.put(shades.label(shade, "≥"), color(shades, shade)));
        if (!Arrays.stream(tiles).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            keys.put("not finite", ALERT);
        }
        double legend = keys.keySet().stream()
                .mapToDouble(label -> Sheet.LINE_HEIGHT + Sheet.LEFT.width(label))
                .max()
                .orElse(0);
        return cells.sheet.drawing(legend, keys.size(), surface -> {
            cells.paint(
                    surface,
                    tiles,
                    size -> size == 0 ? 0xFFFFFF : Double.isFinite(size) ? color(shades, shades.shade(size)) : ALERT);
            paintKeys(surface, keys, cells.sheet);
            List<Landmark> marked = cells.isMerged() ? matrix.landmarks() : List.of();
            surface.lines(
                    marked.stream()
                            .map(landmark ->
                                    ring(cells.sheet.place(new Point(landmark.firstRow() - 1, -landmark.firstRow()))))
                            .toList(),
                    ALERT,
                    1.6,
                    /* dashed= */ false);
        });
    }

    private static void paintKeys(Surface surface, Map<String, Integer> keys, Sheet sheet) {
        double top = sheet.top;
        for (Map.Entry<String, Integer> key : keys.entrySet()) {
            surface.rectangle(sheet.legendLeft(), top, sheet.legendLeft() + KEY, top + KEY, key.getValue());
            surface.text(key.getKey(), sheet.legendLeft() + Sheet.LINE_HEIGHT, top + KEY / 2.0, Sheet.LEFT);
            top += Sheet.LINE_HEIGHT;
        }
    }

    private static List<Point> ring(Point centre) {
        return IntStream.rangeClosed(0, 24)
                .mapToObj(k -> new Point(
                        centre.x() + RING * Math.cos(k * Math.PI / 12), centre.y() + RING * Math.sin(k * Math.PI / 12)))
                .toList();
    }

    private static int color(Shades shades, int shade) {
        return RAMP[shade * Math.min((RAMP.length - 1) / Math.max(shades.count() - 1, 1), 2)];
    }
}
