package dev.eigsh.io.internal;

import dev.eigsh.TooLargeException;
import dev.eigsh.internal.file.AtomicFile;
import dev.eigsh.io.MatrixFileException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Says in plain words why the operating system refused. */
public final class Failures {
    private static final int SHOWN_CHARACTERS = 64;

    private Failures() {}

    /** Text from a file, shortened and safe to show on a terminal. */
    public static String printable(String text) {
        String start = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
        return start.replaceAll("\\p{C}", "?");
    }

    public static void checkInterrupt() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
    }

    public static MatrixFileException reading(Path file, IOException cause) {
        return failure(file, cause instanceof NoSuchFileException ? "no such file" : reason(file, cause), cause);
    }

    public static MatrixFileException writing(Path file, IOException cause) {
        return failure(file, "cannot be written: " + AtomicFile.reason(file, cause), cause);
    }

    /** For what the heap could not hold. A file can claim any size, so not every allocation can be checked before. */
    public static MatrixFileException tooLarge(Path file, Throwable cause) {
        return failure(
                file,
                cause instanceof TooLargeException
                        ? cause.getMessage() + " If most entries are zero, load it with sparse: true."
                        : "its content does not fit in the heap; if the file is genuine, give Java more, as in JAVA_OPTS=-Xmx8g",
                cause);
    }

    private static String reason(Path file, IOException cause) {
        return cause instanceof ZipException || cause instanceof EOFException
                ? "the compressed data is damaged or cut short"
                : AtomicFile.reason(file, cause);
    }

    private static MatrixFileException failure(Path file, String problem, Throwable cause) {
        MatrixFileException failure = new MatrixFileException(file.toString(), problem);
        failure.initCause(cause);
        return failure;
    }
}
