package dev.eigsh.plot.internal.file;

import dev.eigsh.Matrix;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Heatmap;
import dev.eigsh.plot.internal.figure.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Signed values as cells from blue through white to red, with a colour bar, and with their numbers if there is room. */
final class HeatmapChart {

    private static final int[] RAMP = {0x124B8C, 0x5FA2CE, 0xF7F7F7, 0xE8825F, 0xA11527};
    private static final int NOT_FINITE = 0x777777;
    private static final int BAR_WIDTH = 14;
    private static final int BAR_STEPS = 100;
    private static final int MOST_NUMBERED = 16;

    private HeatmapChart() {}

    static Drawing draw(Heatmap map, String title, Captions captions) {
        Matrix a = map.entries;
        CellSheet cells = new CellSheet(
                title,
                new CellSheet.Direction(
                        a.rows(), a.rowLabels(), captions.y(a.rowLabels().isEmpty() ? "row" : "")),
                new CellSheet.Direction(
                        a.cols(), a.colLabels(), captions.x(a.colLabels().isEmpty() ? "column" : "")),
                Arrays.stream(a.toColumnMajor()).allMatch(Double::isFinite)
                        ? List.of()
                        : List.of("grey: infinite or NaN"));
        double[][] tiles = map.tiles(cells.rows.tile(), cells.cols.tile());
        double legend = BAR_WIDTH + 6 + Sheet.LEFT.width(Heatmap.brief(-map.limit() / 2, 3) + "0");
        return cells.sheet.drawing(legend, 0, surface -> {
            cells.paint(surface, tiles, entry -> Double.isFinite(entry) ? color(map.share(entry)) : NOT_FINITE);
            paintBar(surface, map, cells.sheet);
            if (Math.max(a.rows(), a.cols()) <= MOST_NUMBERED) {
                paintNumbers(surface, map, cells.sheet);
            }
        });
    }

    private static void paintBar(Surface surface, Heatmap map, Sheet sheet) {
        double lowest = map.low < 0 ? -1 : 0;
        double highest = map.high > 0 || map.low == 0 ? 1 : 0;
        DoubleUnaryOperator level =
                share -> sheet.bottom - (share - lowest) / (highest - lowest) * (sheet.bottom - sheet.top);
        double step = (highest - lowest) / BAR_STEPS;
        for (int k = 0; k < BAR_STEPS && map.limit() > 0; k++) {
            double share = lowest + k * step;
            surface.rectangle(
                    sheet.legendLeft(),
                    level.applyAsDouble(share + step),
                    sheet.legendLeft() + BAR_WIDTH,
                    level.applyAsDouble(share),
                    color(share + step / 2));
        }
        for (double share = lowest; share <= highest && map.limit() > 0; share += 0.5) {
            surface.text(
                    Heatmap.brief(share * map.limit(), 3),
                    sheet.legendLeft() + BAR_WIDTH + 6,
                    level.applyAsDouble(share),
                    Sheet.LEFT);
        }
    }

    private static void paintNumbers(Surface surface, Heatmap map, Sheet sheet) {
        Matrix a = map.entries;
        double room = (sheet.right - sheet.left) / a.cols() - 4;
        Surface.Lettering dark = new Surface.Lettering(11, false, Surface.Lettering.INK, Surface.Anchor.MIDDLE, 0);
        Surface.Lettering light = new Surface.Lettering(11, false, 0xFFFFFF, Surface.Anchor.MIDDLE, 0);
        int digits = room > 60 ? 3 : 2;
        if (Arrays.stream(a.toColumnMajor()).anyMatch(entry -> dark.width(Heatmap.brief(entry, digits)) > room)) {
            return;
        }
        for (int row = 0; row < a.rows(); row++) {
            for (int col = 0; col < a.cols(); col++) {
                Point at = sheet.place(new Point(col, -row));
                surface.text(
                        Heatmap.brief(a.get(row, col), digits),
                        at.x(),
                        at.y(),
                        Math.abs(map.share(a.get(row, col))) < 0.6 ? dark : light);
            }
        }
    }

    private static int color(double share) {
        double place = (share + 1) / 2 * (RAMP.length - 1);
        int below = Math.min((int) place, RAMP.length - 2);
        int color = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (RAMP[below] >> shift) & 0xFF;
            color |= (int) Math.round(from + (place - below) * (((RAMP[below + 1] >> shift) & 0xFF) - from)) << shift;
        }
        return color;
    }
}
