package dev.eigsh.dsl.spi;

import dev.eigsh.dsl.internal.picture.PictureOutput;
import org.jspecify.annotations.Nullable;

/** What a prompt has to do with the methods that draw. */
public final class Drawing {
    private Drawing() {}

    /** Fits later pictures to a terminal of this size. */
    public static void resize(int columns, int lines) {
        PictureOutput.resize(columns, lines);
    }

    /** Whether the value is what such a method returns, which is not a result to show or to keep. */
    public static boolean isPlaceholder(@Nullable Object value) {
        return PictureOutput.SHOWN.equals(value);
    }
}
