package dev.eigsh.plot.internal.file;

import dev.eigsh.EigshException;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.plot.internal.figure.Figure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a figure to a file, and says in plain words why if it cannot. */
public final class ImageFile {
    private static final String HEADLESS = "java.awt.headless";

    private ImageFile() {}

    public static void write(Figure figure, String title, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean png = name.endsWith(".png");
        if (!png && !name.endsWith(".svg")) {
            throw new InvalidOptionException(
                    "A picture cannot be saved as '" + file + "'; end the name in .png or .svg.");
        }
        // Otherwise a DISPLAY that nothing answers on would stop AWT.
        System.getProperties().putIfAbsent(HEADLESS, "true");
        try {
            Drawing drawing = Drawing.of(figure, title);
            Files.write(file, png ? drawing.png() : drawing.svg());
        } catch (IOException e) {
            throw new EigshException(file + " cannot be written: " + reason(file, e) + ".", e);
        } catch (LinkageError | InternalError e) {
            throw new EigshException(
                    "This Java cannot draw images (" + e + "); it needs XChart, java.desktop, fontconfig and a font.",
                    e);
        }
    }

    private static String reason(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return "it is a folder, not a file";
        }
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(cause instanceof FileSystemException e ? e.getReason() : cause.getMessage());
    }
}
