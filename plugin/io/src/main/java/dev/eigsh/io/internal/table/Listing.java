package dev.eigsh.io.internal.table;

import dev.eigsh.Complex;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Columns;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of a file that lists edges or entries, as cells. One delimiter serves the whole file. */
final class Listing {

    private static final Pattern COMMENT = Pattern.compile("\\s*(#|%|//).*|\\s*");

    private final Source source;
    private final Lines lines;
    private final Numbers numbers;
    private @Nullable Delimiter delimiter;

    Listing(Source source) throws IOException {
        this.source = source;
        this.lines = new Lines(source);
        this.numbers = new Numbers(source.options(), /* pointMayGroup= */ false);
        this.delimiter = source.options().delimiter().map(Delimiter::new).orElse(null);
    }

    /** The next line that is no comment; null at the end. */
    @Nullable
    Row next() throws IOException {
        while (lines.next()) {
            String text = lines.text();
            if (lines.number() <= source.options().skip().orElse(0)
                    || (!text.isEmpty() && text.charAt(0) < '0' || text.isEmpty())
                            && COMMENT.matcher(text).matches()) {
                continue;
            }
            if (delimiter == null) {
                String bare = text.replaceAll("\"[^\"]*\"|\\{.*", "");
                delimiter = new Delimiter(Stream.of('\t', ';', '|', ',')
                        .filter(mark -> bare.indexOf(mark) >= 0
                                && !(mark == ',' && bare.matches("\\s*[^,\\s]+ +[^,\\s]+ +\\S+\\s*")))
                        .findFirst()
                        .orElse(' '));
            }
            List<String> cells = delimiter
                    .split(withoutAttributes(text))
                    .orElseThrow(() -> new MatrixFileException(
                            source.name(),
                            lines.number(),
                            1,
                            "text follows a closing quote; double each quote within a cell"));
            Row row = new Row(lines.number(), cells, Row.Quoting.NONE, new BitSet(0), Row.Gap.NONE);
            if (row.end() > 0) {
                return row;
            }
        }
        return null;
    }

    /** NetworkX writes the weight of an edge as {'weight': 2}, and its lack as {}. */
    private static String withoutAttributes(String text) {
        return text.endsWith("}") ? text.replaceFirst("\\{(?:.*'weight': *([^,}]+))?.*}$", "$1") : text;
    }

    Complex number(Row row, int index) {
        if (Cells.isMissing(row.cell(index))) {
            return Complex.of(source.options()
                    .missing()
                    .orElseThrow(() ->
                            error(row, index, "this value is missing; give a number for such cells with missing:")));
        }
        try {
            return numbers.read(row.cell(index));
        } catch (Numbers.Unreadable e) {
            throw error(row, index, String.valueOf(e.getMessage()));
        }
    }

    /** The cells that the option {@code columns} picks, by the names in a header or by position. */
    int[] chosen(List<String> names, int count) {
        return Columns.chosen(source, names, count);
    }

    MatrixFileException error(Row row, int index, String problem) {
        return new MatrixFileException(source.name(), row.line(), index + 1L, problem);
    }
}
