package dev.eigsh.plot.internal.file;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import dev.eigsh.plot.internal.figure.Figure;
import dev.eigsh.plot.internal.figure.Magnitudes;
import dev.eigsh.plot.internal.figure.Plot;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** A figure that is laid out and ready to be encoded. */
record Drawing(int width, int height, Consumer<Graphics2D> painter) {
    /** Pixels to a unit of the layout, for screens of high density. */
    private static final int DENSITY = 2;

    static Drawing of(Figure figure, String title) {
        return figure instanceof Plot plot
                ? PlotChart.draw(plot, title)
                : MagnitudesChart.draw((Magnitudes) figure, title);
    }

    byte[] png() throws IOException {
        BufferedImage image = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        painter.accept(graphics);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    byte[] svg() throws IOException {
        VectorGraphics2D graphics = new VectorGraphics2D();
        painter.accept(graphics);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new SVGProcessor()
                .getDocument(graphics.getCommands(), new PageSize(width, height))
                .writeTo(bytes);
        return bytes.toByteArray();
    }
}
