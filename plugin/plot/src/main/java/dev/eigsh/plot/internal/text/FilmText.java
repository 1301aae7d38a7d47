package dev.eigsh.plot.internal.text;

import dev.eigsh.Complex;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Convergence;
import dev.eigsh.plot.internal.figure.Film;
import dev.eigsh.plot.internal.figure.Heatmap;
import dev.eigsh.plot.internal.figure.Magnitudes;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One shot of a film as text. All shots have the same number of lines, so that each can replace the last. */
public final class FilmText {

    private static final int OTHER_LINES = 9;
    private static final int DECADES_A_SHADE = 4;

    private FilmText() {}

    public static String of(Film film, Film.Shot shot, Captions captions, int columns, int lines, Pen pen) {
        int n = shot.matrix().rows();
        int tile = Magnitudes.ceilDiv(n, Math.max(4, Math.min(lines - OTHER_LINES, (columns - 6) / 2)));
        int side = Magnitudes.ceilDiv(n, tile);
        double[][] sizes = Magnitudes.of(shot.matrix()).tiles(tile, tile);
        Canvas canvas = new Canvas(2 * side, side, pen);
        String ramp = pen.unicode() ? "█▓▒░" : "#*+-";
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                int shade = (int) Math.max(
                        0, Math.min(ramp.length() - 1, Math.log10(film.largest / sizes[i][j]) / DECADES_A_SHADE));
                boolean active = (Math.min(i, j) + 1) * tile > shot.step().firstActive()
                        && Math.max(i, j) * tile <= shot.step().lastActive();
                char glyph = sizes[i][j] == 0 ? pen.either('·', '.') : ramp.charAt(shade);
                canvas.put(2 * j, i, glyph, active && sizes[i][j] != 0 ? Pen.BLUE : Pen.FAINT);
                canvas.put(
                        2 * j + 1,
                        i,
                        sizes[i][j] == 0 ? ' ' : glyph,
                        active && sizes[i][j] != 0 ? Pen.BLUE : Pen.FAINT);
            }
        }
        for (int row = 0; row < n; row++) {
            for (int col = 0; col <= row; col++) {
                boolean done = row == col && shot.converged().get(row);
                for (int half = 0; half < 2 && (done || shot.isBulge(row, col)); half++) {
                    canvas.put(2 * (col / tile) + half, row / tile, done ? 'D' : 'B', done ? Pen.GREEN : Pen.RED);
                }
            }
        }
        Frame.Ruler across = Frame.Ruler.counting("", n, side / 3, col -> 2 * (col / tile));
        List<String> text = Frame.around(canvas, across, Frame.Ruler.counting("", n, side / 3, row -> row / tile), pen);
        String shifts = shot.step().shifts().stream().map(FilmText::brief).collect(Collectors.joining(", "));
        text.add(0, Captions.shortened(captions.title(film.run.method()), columns - 1));
        Stream.of(
                        shot.caption(),
                        captions.y(Convergence.quantity(List.of(film.run))) + " "
                                + Heatmap.brief(shot.step().subdiagonal(), 2)
                                + (shifts.isEmpty() ? "" : ", shifts " + shifts),
                        String.join(
                                "; ",
                                Stream.concat(Stream.of("B bulge, D deflated"), film.notes.stream())
                                        .toList()))
                .forEach(line -> text.add(Captions.shortened(line, columns - 1)));
        return String.join("\n", text);
    }

    private static String brief(Complex z) {
        return Heatmap.brief(z.re(), 4) + (z.im() == 0 ? "" : (z.im() < 0 ? "" : "+") + Heatmap.brief(z.im(), 4) + "i");
    }
}
