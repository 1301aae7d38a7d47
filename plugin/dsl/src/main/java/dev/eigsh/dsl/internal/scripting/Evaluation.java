package dev.eigsh.dsl.internal.scripting;

import dev.eigsh.dsl.internal.picture.PictureOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** One call from the host into script code. While it lasts, what this thread prints goes to the caller's context. */
final class Evaluation {
    private static final ThreadLocal<ScriptContext> CALLER = new ThreadLocal<>();

    private Evaluation() {}

    /** A failure gets its line from the innermost frame whose file name starts with {@code unit}. */
    static @Nullable Object run(ScriptContext context, String unit, Callable<@Nullable Object> code)
            throws ScriptException {
        ScriptContext outer = CALLER.get();
        CALLER.set(context);
        Consumer<String> outerPictures = PictureOutput.redirect(text -> print(context, text + System.lineSeparator()));
        try {
            Object value = code.call();
            return PictureOutput.SHOWN.equals(value) ? null : value;
        } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
            throw Failures.ofRun(e, unit, context);
        } finally {
            PictureOutput.redirect(outerPictures);
            if (outer == null) {
                CALLER.remove();
            } else {
                CALLER.set(outer);
            }
        }
    }

    /** Outside any evaluation, as in a closure that the host kept, text goes to the context that made the script. */
    static void print(ScriptContext origin, String text) {
        Writer writer = Objects.requireNonNullElse(CALLER.get(), origin).getWriter();
        if (writer == null) {
            return;
        }
        try {
            writer.write(text);
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether script code was running between the innermost evaluation and the place where this was thrown. */
    static boolean isInScript(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(Evaluation.class.getName()))
                .anyMatch(frame -> String.valueOf(frame.getFileName()).startsWith(Program.UNIT));
    }
}
