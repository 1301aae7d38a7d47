package dev.eigsh.io.internal;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.boeing.HarwellBoeing;
import dev.eigsh.io.internal.matlab.Mat;
import dev.eigsh.io.internal.matlab.OctaveText;
import dev.eigsh.io.internal.matrixmarket.MatrixMarket;
import dev.eigsh.io.internal.numpy.Npy;
import dev.eigsh.io.internal.numpy.Npz;
import dev.eigsh.io.internal.table.DelimitedText;
import dev.eigsh.io.internal.table.EdgeList;
import dev.eigsh.io.internal.table.TripletList;
import dev.eigsh.io.internal.table.Xlsx;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** All formats, and the choice among them. */
public final class Formats {
    /** In the order in which they are asked whether they recognize a file. */
    private static final List<MatrixFormat> ALL = List.of(
            new MatrixMarket(),
            new Npy(),
            new Npz(),
            new Mat(),
            new OctaveText(),
            new Xlsx(),
            new HarwellBoeing(),
            new EdgeList(),
            new TripletList(),
            DelimitedText.CSV,
            DelimitedText.TSV);

    /** A compressed member of a compressed archive takes four rounds. */
    private static final int MOST_LAYERS = 4;

    private Formats() {}

    public static List<String> keys() {
        return ALL.stream().map(MatrixFormat::key).distinct().toList();
    }

    /** Reads the matrix in a source, through any compression and one archive. */
    public static Loaded read(Source outermost) throws IOException {
        Source source = outermost;
        for (int layers = 0; layers < MOST_LAYERS; layers++) {
            if (source.isEmpty()) {
                throw new MatrixFileException(source.name(), "the file is empty");
            }
            Unread.refuse(source);
            InputStream inflated = Compression.inflating(source);
            if (inflated != null) {
                source = source.inner(source.name(), inflated, source.options());
            } else if (isArchive(source)) {
                source = Archives.member(source);
            } else {
                MatrixFormat format = toRead(source);
                return Adjustments.apply(format, source, format.read(source));
            }
        }
        throw new MatrixFileException(
                source.name(), "it is packed more than " + (MOST_LAYERS - 1) + " times; unpack it first");
    }

    /** Workbooks and NumPy's archives are zip files too. */
    private static boolean isArchive(Source source) {
        List<MatrixFormat> zipped = List.of(named("npz"), named("xlsx"));
        boolean asked = source.options()
                .format()
                .map(Formats::named)
                .filter(zipped::contains)
                .isPresent();
        return Archives.isTar(source)
                || (Archives.isZip(source) && !asked && zipped.stream().noneMatch(format -> format.recognizes(source)));
    }

    /** The option decides, or else the content. The extension only picks who can best say what is wrong. */
    private static MatrixFormat toRead(Source source) {
        if (source.options().format().isPresent()) {
            return named(source.options().format().get());
        }
        for (MatrixFormat format : ALL) {
            if (format.recognizes(source)) {
                return format;
            }
        }
        return byExtension(source.name(), "\\.(gz|bz2|xz)$")
                .orElseThrow(() -> new MatrixFileException(
                        source.name(),
                        "the content is in no format that can be read; use " + listed(MatrixFormat.class)));
    }

    /** The values of the option {@code format} that {@code save} takes. */
    public static List<String> writableKeys() {
        return ALL.stream()
                .filter(format -> format instanceof WritableFormat || format instanceof SparseWriter)
                .map(MatrixFormat::key)
                .toList();
    }

    /** The format to write, which has to be of this kind. */
    public static <F extends MatrixFormat> F toWrite(String file, Optional<String> key, Class<F> kind) {
        MatrixFormat format =
                key.map(Formats::named).or(() -> byExtension(file)).orElse(null);
        if (kind.isInstance(format)) {
            return kind.cast(format);
        }
        String problem = (key.isPresent() ? "the option" : "the extension") + " names no format that ";
        throw new MatrixFileException(
                file,
                kind == SparseWriter.class
                        ? problem + "holds a sparse matrix; use " + listed(kind) + ", or save its dense()"
                        : problem + "can be written; use " + listed(kind));
    }

    private static MatrixFormat named(String key) {
        String lower = key.toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(format -> format.key().equals(lower))
                .findFirst()
                .or(() -> byExtension("." + lower))
                .orElseThrow(() -> new InvalidOptionException(
                        "format is one of " + String.join(", ", keys()) + ", not '" + key + "'."));
    }

    private static Optional<MatrixFormat> byExtension(String file) {
        return byExtension(file, "\\.gz$");
    }

    private static Optional<MatrixFormat> byExtension(String file, String compressions) {
        String name = file.toLowerCase(Locale.ROOT).replaceFirst(compressions, "");
        return ALL.stream()
                .filter(format -> format.extensions().stream().anyMatch(name::endsWith))
                .findFirst();
    }

    private static String listed(Class<?> kind) {
        return ALL.stream()
                .filter(kind::isInstance)
                .map(format -> format.name()
                        + (format.extensions().isEmpty()
                                ? ""
                                : " (" + format.extensions().get(0) + ")"))
                .collect(Collectors.joining(", "));
    }
}
