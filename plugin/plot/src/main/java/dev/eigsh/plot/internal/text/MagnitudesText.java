package dev.eigsh.plot.internal.text;

import static dev.eigsh.plot.internal.figure.Magnitudes.ceilDiv;

import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Landmark;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Shades;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Magnitudes as shaded blocks. */
final class MagnitudesText {
    /** Up to this many rows, to scroll is better than to merge entries. */
    private static final int ROWS_WORTH_SCROLLING = 32;

    private static final int LINES_OF_LEGEND = 2;

    private final Magnitudes matrix;
    private final Pen pen;
    private final int tileRows;
    private final int tileCols;

    /** A character is twice as high as wide, so a square takes two of them. */
    private final int columnsATile;

    private final double[][] tiles;
    private final Shades shades;

    private MagnitudesText(Magnitudes matrix, int width, int height, Pen pen) {
        this.matrix = matrix;
        this.pen = pen;
        boolean fits = 2 * matrix.cols() <= width && matrix.rows() <= Math.max(height, ROWS_WORTH_SCROLLING);
        int across = Math.max(ceilDiv(matrix.cols(), width), ceilDiv(matrix.rows(), 2 * height));
        tileRows = fits ? 1 : Math.min(2 * across, matrix.rows());
        tileCols = fits ? 1 : Math.min(across, matrix.cols());
        columnsATile = fits ? 2 : 1;
        tiles = matrix.tiles(tileRows, tileCols);
        shades = Shades.of(tiles, ramp().length());
    }

    static List<String> lines(Magnitudes matrix, Captions captions, int width, int height, Pen pen) {
        return matrix.rows() == 0 || matrix.cols() == 0
                ? List.of("no entries")
                : new MagnitudesText(matrix, width, height - LINES_OF_LEGEND, pen).draw(captions);
    }

    private List<String> draw(Captions captions) {
        Canvas canvas = new Canvas(tiles[0].length * columnsATile, tiles.length, pen);
        for (int line = 0; line < canvas.lines; line++) {
            for (int column = 0; column < canvas.columns; column++) {
                double size = tiles[line][column / columnsATile];
                if (size == 0) {
                    canvas.put(column, line, column % 2 == 0 ? zero() : ' ', Pen.FAINT);
                } else if (Double.isFinite(size)) {
                    canvas.put(column, line, ramp().charAt(shades.shade(size)), Pen.PLAIN);
                } else {
                    canvas.put(column, line, '!', Pen.RED);
                }
            }
        }
        boolean merged = tileRows * tileCols > 1;
        List<Landmark> marked = merged ? matrix.landmarks() : List.of();
        for (Landmark landmark : marked) {
            int row = landmark.firstRow();
            canvas.put((row - 1) / tileCols, row / tileRows, mark(landmark), Pen.RED);
        }
        List<String> lines = Frame.around(
                canvas,
                Frame.Ruler.counting(
                        captions.x(""), matrix.cols(), canvas.columns / 6, col -> col / tileCols * columnsATile),
                Frame.Ruler.counting(captions.y(""), matrix.rows(), canvas.lines / 3, row -> row / tileRows),
                pen);
        lines.add(legend(marked));
        if (merged) {
            lines.add(Magnitudes.tileNote(tileRows, tileCols));
        }
        return lines;
    }

    private String legend(List<Landmark> marked) {
        List<String> keys = new ArrayList<>();
        for (int shade = 0; shade < shades.count(); shade++) {
            keys.add(ramp().charAt(shade) + " " + shades.label(shade, pen.unicode() ? "≥" : ">="));
        }
        keys.add(zero() + " zero");
        if (!Arrays.stream(tiles).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            keys.add(pen.paint("!", Pen.RED) + " not finite");
        }
        marked.stream()
                .map(landmark -> pen.paint(String.valueOf(mark(landmark)), Pen.RED) + " "
                        + landmark.kind().word())
                .distinct()
                .forEach(keys::add);
        return String.join("  ", keys);
    }

    private static char mark(Landmark landmark) {
        return landmark.kind() == Landmark.Kind.BULGE ? 'B' : 'D';
    }

    private String ramp() {
        return pen.unicode() ? "█▓▒░" : "#*+-";
    }

    private char zero() {
        return pen.either('·', '.');
    }
}
