package dev.eigsh.io;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.AtomicFile;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.MatrixFormat;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.matrixmarket.MatrixMarket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Loads and saves matrices in the Matrix Market format.
 *
 * <pre>{@code
 * Matrix a = MatrixFiles.load(Path.of("stiffness.mtx"));
 * MatrixFiles.save(a.eig().vectors(), Path.of("modes.mtx"));
 * }</pre>
 */
public final class MatrixFiles {
    private static final List<MatrixFormat> FORMATS = List.of(new MatrixMarket());

    private MatrixFiles() {}

    /**
     * Reads the matrix in a file, which may be compressed with gzip. The content decides the format.
     *
     * @throws MatrixFileException if the file cannot be read, is malformed, or holds a matrix too large for the heap
     */
    public static Matrix load(Path file) {
        try (Source source = Source.open(file)) {
            return formatOf(file, source).read(source);
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    /**
     * Writes a matrix in the format that the file's extension names, so that it reads back bit for bit. A write that
     * fails leaves an existing file as it was.
     *
     * @throws MatrixFileException if the extension is unknown or the file cannot be written
     */
    public static void save(Matrix matrix, Path file) {
        MatrixFormat format = byExtension(file)
                .orElseThrow(() -> new MatrixFileException(
                        file.toString(), "the extension names no format that can be written; use " + formats()));
        try {
            AtomicFile.write(file, out -> format.write(matrix, out));
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }

    private static MatrixFormat formatOf(Path file, Source source) {
        if (source.isEmpty()) {
            throw new MatrixFileException(source.name(), "the file is empty");
        }
        // The extension only picks the reader that can best say what is wrong with the content.
        return FORMATS.stream()
                .filter(format -> format.recognizes(source))
                .findFirst()
                .or(() -> byExtension(file))
                .orElseThrow(() -> new MatrixFileException(
                        source.name(), "the content is in no format that can be read; use " + formats()));
    }

    private static Optional<MatrixFormat> byExtension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return FORMATS.stream()
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    private static String formats() {
        return FORMATS.stream()
                .map(format -> format.name() + " (" + format.extension() + ")")
                .collect(Collectors.joining(", "));
    }
}
