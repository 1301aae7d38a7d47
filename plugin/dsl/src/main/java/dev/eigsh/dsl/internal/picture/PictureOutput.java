package dev.eigsh.dsl.internal.picture;

import dev.eigsh.CancelledException;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.plot.Picture;
import dev.eigsh.plot.Screen;
import dev.eigsh.plot.animation.Animation;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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

    private static final long PLAYING_MILLIS = 30_000;
    private static final long SHORTEST_PAUSE_MILLIS = 40;
    private static final long LONGEST_PAUSE_MILLIS = 300;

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
            print(picture::text);
        }
        files.stream().map(PictureOutput::path).toList().forEach(picture::save);
        return SHOWN;
    }

    static Object send(Animation animation, List<?> files) {
        if (files.isEmpty()) {
            play(animation);
        }
        files.stream().map(PictureOutput::path).toList().forEach(animation::save);
        return SHOWN;
    }

    /** In a terminal each frame replaces the last. Anywhere else they follow one another, without a pause. */
    @SuppressWarnings("SystemConsoleNull")
    private static void play(Animation animation) {
        if (REDIRECTION.get() != null
                || System.console() == null
                || System.getenv().getOrDefault("TERM", "").equals("dumb")) {
            print(screen -> animation.frames(screen).collect(Collectors.joining("\n\n")));
            return;
        }
        List<String> frames =
                animation.frames(sizing.apply(Screen.standardOutput())).toList();
        long pause = Math.max(SHORTEST_PAUSE_MILLIS, Math.min(LONGEST_PAUSE_MILLIS, PLAYING_MILLIS / frames.size()));
        String rewind = "";
        try {
            for (String frame : frames) {
                System.out.println(rewind + frame.replace("\n", "\033[K\n") + "\033[K");
                rewind = "\r\033[" + frame.lines().count() + "A";
                Thread.sleep(pause);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException("The animation was interrupted.");
        }
    }

    /** Groovy passes a lone null as the array itself. */
    static List<?> listOf(Object @Nullable [] arguments) {
        return arguments == null ? Collections.singletonList(null) : Arrays.asList(arguments);
    }

    private static void print(Function<Screen, String> text) {
        Consumer<String> receiver = REDIRECTION.get();
        if (receiver == null) {
            System.out.println(text.apply(sizing.apply(Screen.standardOutput())));
        } else {
            Screen console = Screen.standardOutput();
            receiver.accept(text.apply(new Screen(console.columns(), console.lines(), console.unicode(), false)));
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
                "A picture goes to a .png or .svg file and an animation to an .html file, given as a string, File or Path, not to "
                        + Scalars.describe(file) + ".");
    }
}
