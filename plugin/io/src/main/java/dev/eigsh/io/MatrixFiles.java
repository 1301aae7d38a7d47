package dev.eigsh.io;

import dev.eigsh.EigshException;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.TooLargeException;
import dev.eigsh.internal.file.AtomicFile;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Formats;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.SparseWriter;
import dev.eigsh.io.internal.WritableFormat;
import dev.eigsh.io.internal.printout.Printout;
import dev.eigsh.io.internal.table.DelimitedText;
import dev.eigsh.sparse.SparseMatrix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Loads and saves matrices: Matrix Market, delimited text, NumPy and MATLAB files, and for loading also Excel
 * workbooks, Octave text, Harwell-Boeing files, lists of edges or entries, and what other programs print.
 *
 * <pre>{@code
 * Matrix a = MatrixFiles.load(Path.of("stiffness.mtx"));
 * MatrixFiles.save(a.eig().vectors(), Path.of("modes.mtx"));
 * }</pre>
 */
public final class MatrixFiles {
    private MatrixFiles() {}

    /**
     * Reads the matrix in a file, which may be compressed with gzip, bzip2 or xz, or be the one in a zip or tar archive. The content decides the format. The path - is
     * standard input.
     *
     * @throws MatrixFileException if the file cannot be read, is malformed, or holds a matrix too large for the heap
     */
    public static Matrix load(Path file) {
        return load(file, LoadOptions.defaults());
    }

    /** The same, with what the file does not say about itself. */
    public static Matrix load(Path file, LoadOptions options) {
        return read(file, options, source -> source, Loaded::dense);
    }

    /** Reads a matrix as a sparse one. If the file lists entries by their positions, the dense matrix is never formed. */
    public static SparseMatrix loadSparse(Path file) {
        return loadSparse(file, LoadOptions.defaults());
    }

    /** The same, with what the file does not say about itself. */
    public static SparseMatrix loadSparse(Path file, LoadOptions options) {
        return read(file, options, Source::sparse, Loaded::sparse);
    }

    private static <M> M read(Path file, LoadOptions options, UnaryOperator<Source> wish, Function<Loaded, M> storage) {
        try (Source source = wish.apply(Source.open(file, options))) {
            M matrix = storage.apply(Formats.read(source));
            source.warnings().forEach(Engine.current()::warn);
            return matrix;
        } catch (IOException e) {
            throw Failures.reading(file, e);
        } catch (TooLargeException | OutOfMemoryError e) {
            throw Failures.tooLarge(file, e);
        }
    }

    /**
     * The matrix that a text spells, such as "1 2; 3 4", or as NumPy, MATLAB, Octave, R, Julia, Mathematica or JSON print it.
     *
     * @throws EigshException if it spells none
     */
    public static Matrix parse(String text) {
        if (!Printout.hasHeader(text)) {
            return Printout.parse(text, problem -> {
                String sentence = Character.toUpperCase(problem.charAt(0)) + problem.substring(1) + ".";
                return problem.startsWith("row") ? new ShapeException(sentence) : new EigshException(sentence);
            });
        }
        try (Source source = Source.of("the text", text)) {
            return DelimitedText.CSV.read(source).dense();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The values that the option {@code format} takes. */
    public static List<String> formats() {
        return Formats.keys();
    }

    /** Those of them that a dense or a sparse matrix can be saved in. */
    public static List<String> writableFormats() {
        return Formats.writableKeys();
    }

    /**
     * Writes a matrix in the format that the file's extension names, compressed if .gz follows, so that it reads back
     * bit for bit. A write that fails leaves an existing file as it was.
     *
     * @throws MatrixFileException if the extension is unknown or the file cannot be written
     */
    public static void save(Matrix matrix, Path file) {
        save(matrix, file, null, null);
    }

    /** The same in a given format, and for a MATLAB file with a given name for the variable instead of A. */
    public static void save(Matrix matrix, Path file, @Nullable String format, @Nullable String name) {
        WritableFormat writer = Formats.toWrite(file.toString(), Optional.ofNullable(format), WritableFormat.class);
        write(file, out -> writer.write(matrix, name == null ? "A" : name, out));
    }

    /** Writes the nonzero entries to a Matrix Market, MATLAB or .npz file, as {@link #save(Matrix, Path)} does. */
    public static void save(SparseMatrix matrix, Path file) {
        save(matrix, file, null, null);
    }

    /** The same in a given format, and for a MATLAB file with a given name for the variable instead of A. */
    public static void save(SparseMatrix matrix, Path file, @Nullable String format, @Nullable String name) {
        SparseWriter writer = Formats.toWrite(file.toString(), Optional.ofNullable(format), SparseWriter.class);
        write(file, out -> writer.write(matrix, name == null ? "A" : name, out));
    }

    private static void write(Path file, AtomicFile.Content plain) {
        try {
            AtomicFile.write(
                    file, file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? compressed(plain) : plain);
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }

    private static AtomicFile.Content compressed(AtomicFile.Content content) {
        return out -> {
            GZIPOutputStream gzip = new GZIPOutputStream(out, 1 << 16);
            content.writeTo(gzip);
            gzip.finish();
        };
    }
}
