package dev.eigsh.plot.internal.file;

import dev.eigsh.EigshException;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.internal.file.AtomicFile;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Figure;
import dev.eigsh.plot.internal.figure.Film;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a figure or a film to a file, all at once, and says in plain words why if it cannot. */
public final class ImageFile {

    private static final String HEADLESS = "java.awt.headless";

    private ImageFile() {}

    public static void write(Figure figure, Captions captions, Path file) {
        if (endsIn(file, ".svg")) {
            replace(file, out -> out.write(SvgSurface.encode(Drawing.of(figure, captions))));
            return;
        }
        if (!endsIn(file, ".png")) {
            throw new InvalidOptionException(
                    "A picture cannot be saved as '" + file + "'; end the name in .png or .svg.");
        }
        // Otherwise a DISPLAY that nothing answers on would stop AWT.
        System.getProperties().putIfAbsent(HEADLESS, "true");
        try {
            replace(file, out -> out.write(PngSurface.encode(Drawing.of(figure, captions))));
        } catch (LinkageError | InternalError e) {
            throw new EigshException(
                    "This Java cannot draw a PNG (" + e
                            + "); install java.desktop, fontconfig and a font, or save an .svg file.",
                    e);
        }
    }

    public static void write(Film film, Captions captions, Path file) {
        if (!endsIn(file, ".html") && !endsIn(file, ".htm")) {
            throw new InvalidOptionException("An animation cannot be saved as '" + file + "'; end the name in .html.");
        }
        replace(file, out -> out.write(FilmPage.of(film, captions).getBytes(StandardCharsets.UTF_8)));
    }

    private static boolean endsIn(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static void replace(Path file, AtomicFile.Content content) {
        try {
            AtomicFile.write(file, content);
        } catch (IOException e) {
            throw new EigshException(file + " cannot be written: " + AtomicFile.reason(file, e) + ".", e);
        }
    }
}
