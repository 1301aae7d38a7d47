package dev.eigsh.dsl.internal.options;

import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.INTEGER;
import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;

import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFiles;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The named arguments of {@code load} and {@code save}. The command line has them too, so no Groovy class is used. */
public final class FileTables {
    /** The arguments of {@code save}. */
    public record Saving(@Nullable String format, @Nullable String name) {}

    private static final ValueType<String> TEXT =
            ValueType.instanceOf(CharSequence.class, "text").map(Object::toString);

    private static final ValueType<String> FORMAT =
            new ValueType<>(ValueType.oneOf(MatrixFiles.formats()).description(), MatrixFiles.formats(), TEXT.reader());

    private static final ValueType<Character> CHARACTER = new ValueType<>(
            "one character",
            List.of(),
            value -> Optional.of(value.toString().replace("\\t", "\t"))
                    .filter(text -> text.length() == 1)
                    .map(text -> text.charAt(0)));

    private static final ValueType<Charset> ENCODING =
            new ValueType<>("a name such as 'UTF-8'", List.of("UTF-8", "UTF-16", "windows-1252"), FileTables::charset);

    public static final OptionTable<LoadOptions> LOAD = OptionTable.of("load", LoadOptions.defaults())
            .with("format", FORMAT, LoadOptions::format, "overrides the content and the extension")
            .with("name", TEXT, LoadOptions::name, "the variable, in a file that has several")
            .with("sheet", TEXT.or(INTEGER.map(Object::toString)), LoadOptions::sheet, "the sheet, by name or from 0")
            .with("delimiter", CHARACTER, LoadOptions::delimiter, "what separates cells")
            .with("decimal", CHARACTER, LoadOptions::decimal, "the decimal mark")
            .with("thousands", CHARACTER, LoadOptions::thousands, "the mark between groups of digits")
            .with("header", FLAG, LoadOptions::header, "whether the first row names the columns")
            .with("labels", FLAG, LoadOptions::labels, "whether the first column names the rows")
            .with("missing", NUMBER, LoadOptions::missing, "stands for an empty or NA cell")
            .with("encoding", ENCODING, LoadOptions::encoding, "the encoding of a table")
            .with("skip", INTEGER, LoadOptions::skip, "the number of lines before a table");

    public static final OptionTable<Saving> SAVE = OptionTable.of("save", new Saving(null, null))
            .with("format", FORMAT, (saving, format) -> new Saving(format, saving.name), "overrides the extension")
            .with("name", TEXT, (saving, name) -> new Saving(saving.format, name), "the variable in a .mat file");

    private FileTables() {}

    private static Optional<Charset> charset(Object name) {
        try {
            return Optional.of(Charset.forName(name.toString()));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
