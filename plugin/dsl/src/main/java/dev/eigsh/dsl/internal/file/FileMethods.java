package dev.eigsh.dsl.internal.file;

import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.INTEGER;
import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;
import static dev.eigsh.dsl.internal.options.ValueType.oneOf;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFiles;
import dev.eigsh.sparse.SparseMatrix;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code save}, and the options of files. {@code eigsh eig} reads those of {@code load}, so no Groovy class is used. */
public final class FileMethods {
    private FileMethods() {}

    public static void save(Matrix self, CharSequence file) {
        save(self, UserPaths.of(file.toString()));
    }

    public static void save(Matrix self, Map<String, ?> options, Object file) {
        Tables.SaveArguments given = Tables.SAVE.read(options);
        MatrixFiles.save(self, UserPaths.of(file.toString()), given.format(), given.name());
    }

    public static void save(Matrix self, File file) {
        save(self, file.toPath());
    }

    public static void save(Matrix self, Path file) {
        MatrixFiles.save(self, file);
    }

    public static void save(SparseMatrix self, Object file) {
        save(self, Map.of(), file);
    }

    public static void save(SparseMatrix self, Map<String, ?> options, Object file) {
        Tables.SaveArguments given = Tables.SAVE.read(options);
        MatrixFiles.save(
                self, file instanceof Path path ? path : UserPaths.of(file.toString()), given.format(), given.name());
    }

    static final class Tables {
        /** The arguments of {@code save}. */
        record SaveArguments(
                @Nullable String format, @Nullable String name) {}

        private static final ValueType<String> TEXT =
                ValueType.instanceOf(CharSequence.class, "text").map(Object::toString);

        private static final ValueType<Character> CHARACTER = new ValueType<>(
                "one character",
                List.of(),
                value -> Optional.of(value.toString().replace("\\t", "\t"))
                        .filter(text -> text.length() == 1)
                        .map(text -> text.charAt(0)));

        private static final ValueType<Charset> ENCODING =
                new ValueType<>("a name such as 'UTF-8'", List.of("UTF-8", "UTF-16", "windows-1252"), Tables::charset);

        private static final ValueType<UnaryOperator<LoadOptions>> LABELS = FLAG.<UnaryOperator<LoadOptions>>map(
                        first -> options -> options.labels(first))
                .or(TEXT.map(name -> options -> options.labels(name)));

        private static final ValueType<UnaryOperator<LoadOptions>> COLUMNS =
                new ValueType<>("a range such as 0..3, or a list of positions or names", List.of(), ColumnChoice::of);

        static final OptionTable<LoadOptions> LOAD = OptionTable.of("load", LoadOptions.defaults())
                .with(
                        "format",
                        format(MatrixFiles.formats()),
                        LoadOptions::format,
                        "overrides the content and the extension")
                .with(
                        "name",
                        TEXT,
                        LoadOptions::name,
                        "the variable, a field such as 'Problem.A', or a file of an archive")
                .with(
                        "sheet",
                        TEXT.or(INTEGER.map(Object::toString)),
                        LoadOptions::sheet,
                        "the sheet, by name or from 0")
                .with("delimiter", CHARACTER, LoadOptions::delimiter, "what separates cells")
                .with("decimal", CHARACTER, LoadOptions::decimal, "the decimal mark")
                .with("thousands", CHARACTER, LoadOptions::thousands, "the mark between groups of digits")
                .with("header", FLAG, LoadOptions::header, "whether the first row names the columns")
                .with(
                        "labels",
                        LABELS,
                        (options, change) -> change.apply(options),
                        "whether the first column names the rows, or the name of the column that does")
                .with(
                        "columns",
                        COLUMNS,
                        (options, change) -> change.apply(options),
                        "only these columns, by position from 0 or by name")
                .with("mirror", FLAG, LoadOptions::mirror, "whether one triangle stands for a symmetric matrix")
                .with("directed", FLAG, LoadOptions::directed, "whether the edges of format 'edges' go one way")
                .with("base", INTEGER, LoadOptions::base, "the first index of format 'triplets', 1 or 0")
                .with("missing", NUMBER, LoadOptions::missing, "stands for an empty or NA cell")
                .with("encoding", ENCODING, LoadOptions::encoding, "the encoding of a table")
                .with("skip", INTEGER, LoadOptions::skip, "the number of lines before a table")
                .with(
                        "sparse",
                        FLAG,
                        (options, sparse) -> options,
                        "gives a sparse matrix, without forming the dense one");

        static final OptionTable<SaveArguments> SAVE = OptionTable.of("save", new SaveArguments(null, null))
                .with(
                        "format",
                        format(MatrixFiles.writableFormats()),
                        (given, format) -> new SaveArguments(format, given.name),
                        "overrides the extension")
                .with(
                        "name",
                        TEXT,
                        (given, name) -> new SaveArguments(given.format, name),
                        "the variable in a .mat file");

        /** Any extension of a format names it too, so the library judges the text. */
        private static ValueType<String> format(List<String> keys) {
            return new ValueType<>(oneOf(keys).description(), keys, TEXT.reader());
        }

        private static Optional<Charset> charset(Object name) {
            try {
                return Optional.of(Charset.forName(name.toString()));
            } catch (IllegalArgumentException unknown) {
                return Optional.empty();
            }
        }
    }
}
