package dev.eigsh.plot.internal.text;

import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Figure;
import dev.eigsh.plot.internal.figure.Heatmap;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Plot;
import java.util.ArrayList;
import java.util.List;

/** A whole picture as text: title, drawing, legend and notes. */
public final class FigureText {
    private static final int FEWEST_COLUMNS = 40;
    private static final int MOST_COLUMNS = 140;
    private static final int FEWEST_LINES = 12;
    private static final int MOST_LINES = 60;

    private FigureText() {}

    public static String of(Figure figure, Captions captions, int columns, int lines, Pen pen) {
        String title = captions.title(figure.title());
        int width = Math.min(Math.max(columns, FEWEST_COLUMNS), MOST_COLUMNS) - Frame.COLUMNS;
        int height = Math.min(Math.max(lines - figure.notes().size(), FEWEST_LINES), MOST_LINES) - Frame.LINES;
        List<String> text = new ArrayList<>(title.isEmpty() ? List.of() : List.of(title));
        text.addAll(
                figure instanceof Plot plot
                        ? PlotText.lines(plot.labelled(captions), width, height, pen)
                        : figure instanceof Heatmap map
                                ? HeatmapText.lines(map, captions, width, height, pen)
                                : MagnitudesText.lines((Magnitudes) figure, captions, width, height, pen));
        text.addAll(figure.notes());
        return String.join("\n", text.stream().map(String::stripTrailing).toList());
    }
}
