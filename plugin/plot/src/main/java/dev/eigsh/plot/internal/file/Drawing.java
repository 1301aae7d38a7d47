package dev.eigsh.plot.internal.file;

import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Figure;
import dev.eigsh.plot.internal.figure.Heatmap;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Plot;
import java.util.function.Consumer;

/** A figure that is laid out and ready to be encoded. */
record Drawing(int width, int height, Consumer<Surface> painter) {

    static Drawing of(Figure figure, Captions captions) {
        String title = captions.title(figure.title());
        if (figure instanceof Plot plot) {
            return PlotChart.draw(plot.labelled(captions), title);
        }
        return figure instanceof Heatmap map
                ? HeatmapChart.draw(map, title, captions)
                : MagnitudesChart.draw((Magnitudes) figure, title, captions);
    }
}
