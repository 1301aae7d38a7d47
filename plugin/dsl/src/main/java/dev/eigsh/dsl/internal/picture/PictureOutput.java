package dev.eigsh.dsl.internal.picture;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.plot.Picture;
import dev.eigsh.plot.Screen;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sends a picture to standard output, to a host that asked for it, or to a file. */
public final class PictureOutput {
    /** What a method that draws returns. It prints as nothing, so that {@code println e.plot()} does no harm. */
    public static final Object SHOWN = new Object() {
        @Override
        public String toString() {
            return "";
        }
    };

    private static final ThreadLocal<Consumer<String>> REDIRECTION = new ThreadLocal<>();

    private static volatile UnaryOperator<Screen> sizing = UnaryOperator.identity();

    private PictureOutput() {}

    /** Fits later pictures to a terminal of this size. */
    public static void resize(int columns, int lines) {
        sizing = screen -> screen.size(columns, lines);
    }

    /** Gives this thread's pictures to a receiver, or with null to standard output. Returns the receiver so far. */
    public static @Nullable Consumer<String> redirect(@Nullable Consumer<String> receiver) {
        Consumer<String> previous = REDIRECTION.get();
        if (receiver == null) {
            REDIRECTION.remove();
        } else {
            REDIRECTION.set(receiver);
        }
        return previous;
    }

    /** Saves the picture to each of the files, or prints it if there is none. */
    static Object send(Picture picture, List<?> files) {
        if (files.isEmpty()) {
            print(picture);
        }
        files.stream().map(PictureOutput::path).toList().forEach(picture::save);
        return SHOWN;
    }

    private static void print(Picture picture) {
        Consumer<String> receiver = REDIRECTION.get();
        if (receiver == null) {
            System.out.println(picture.text(sizing.apply(Screen.standardOutput())));
        } else {
            Screen console = Screen.standardOutput();
            receiver.accept(picture.text(new Screen(console.columns(), console.lines(), console.unicode(), false)));
        }
    }

    private static Path path(@Nullable Object file) {
        if (file instanceof Path path) {
            return path;
        }
        if (file instanceof CharSequence || file instanceof File) {
            return UserPaths.of(file.toString());
        }
        throw new InvalidOptionException(
                "A picture goes to a .png or .svg file, given as a string, File or Path, not to "
                        + Scalars.describe(file) + ".");
    }
}
