package dev.eigsh.io.internal.table;

import dev.eigsh.Matrix;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one file of delimited text: a sample settles the delimiter and the layout, and the rest streams. */
final class DelimitedReader {
    private static final int SAMPLE_CHARACTERS = 1 << 16;
    private static final int MIN_SAMPLE_LINES = 4;
    private static final BitSet NOTHING_STORED = new BitSet();
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\s]*");
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:[#%](?![,;][^,;])|//)");
    private static final Pattern TRAILING_COMMENT =
            Pattern.compile("(?<=\\d)\\s++#(?:\\s[^\",;\\t]*+|\\p{L}[^\",;\\t]*+)?$");
    private static final Pattern ONE_NUMBER = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d+)?|-?\\d+,\\d+");
    private static final Pattern PADDED_TAIL = Pattern.compile(".*,0\\d+(\\.\\d+)?");

    private record Line(long number, String text) {}

    private final String file;
    private final LoadOptions options;
    private final Lines lines;
    private int emptyRows;

    DelimitedReader(Source source) throws IOException {
        file = source.name();
        options = source.options();
        lines = new Lines(source);
    }

    Matrix read() throws IOException {
        List<Line> sample = sample();
        Delimiter delimiter = delimiter(sample);
        List<Row> rows = new ArrayList<>();
        sample.forEach(line -> row(line, delimiter).ifPresent(rows::add));
        Table table = new Table(file, options, rows, delimiter.character() == ';');
        sample.forEach(line -> checkComment(line, delimiter, table));
        PlainRows plain = new PlainRows(lines, table, delimiter.character());
        while (lines.next()) {
            if (emptyRows > 0 || !plain.read()) {
                Line line = new Line(lines.number(), lines.text());
                checkComment(line, delimiter, table);
                row(line, delimiter).ifPresent(table::add);
            }
        }
        return table.toMatrix();
    }

    private List<Line> sample() throws IOException {
        List<Line> sample = new ArrayList<>();
        int rows = 0;
        long characters = 0;
        while (rows < Layout.SAMPLE_ROWS
                && (rows < MIN_SAMPLE_LINES || characters < SAMPLE_CHARACTERS)
                && lines.next()) {
            String text = lines.text();
            if (lines.number() <= options.skip().orElse(0) || text.isBlank()) {
                continue;
            }
            boolean isRow = !isComment(text) && text.chars().anyMatch(c -> ",;|\t ".indexOf(c) < 0);
            if (isRow || characters < SAMPLE_CHARACTERS) {
                sample.add(new Line(lines.number(), text));
                characters += text.length();
                rows += isRow ? 1 : 0;
            }
        }
        return sample;
    }

    private Delimiter delimiter(List<Line> sample) {
        Optional<Character> named = options.delimiter();
        Matcher declaration =
                DECLARATION.matcher(sample.isEmpty() ? "" : sample.get(0).text());
        if (declaration.matches()) {
            sample.remove(0);
            named = named.or(() -> Optional.of(declaration.group(1).charAt(0)));
        }
        if (named.isPresent()) {
            if ("\"\r\n".indexOf(named.get()) >= 0) {
                throw new MatrixFileException(
                        file, "a quote or a line end cannot separate cells; choose another delimiter:");
            }
            return new Delimiter(named.get());
        }
        List<Line> rows =
                sample.stream().filter(line -> !isComment(line.text())).toList();
        Delimiter detected = Delimiter.detect(
                rows.stream().map(line -> uncommented(line.text())).toList(), options);
        if (detected.character() == ',') {
            checkCommasSeparate(rows);
        }
        return detected;
    }

    /** Refuses lines such as 1,234 or 0,05, which are as likely to be one column as several. */
    private void checkCommasSeparate(List<Line> rows) {
        List<Line> numeric =
                rows.stream().dropWhile(line -> !line.text().contains(",")).toList();
        List<String> texts = numeric.stream().map(line -> line.text().strip()).toList();
        if (!texts.isEmpty()
                && texts.stream().allMatch(ONE_NUMBER.asMatchPredicate())
                && (texts.stream().allMatch(text -> text.matches("-?\\d{1,3},\\d{3}"))
                        || texts.stream().anyMatch(PADDED_TAIL.asMatchPredicate()))) {
            throw new MatrixFileException(
                    file,
                    numeric.get(0).number(),
                    1,
                    Cells.shown(texts.get(0))
                            + " may be one number or several; say which with delimiter: ',', decimal: ',' or thousands: ','");
        }
    }

    private Optional<Row> row(Line line, Delimiter delimiter) {
        if (isComment(line.text())) {
            return Optional.empty();
        }
        // In a single column, pandas writes a missing value as a pair of quotes.
        String text = line.text().equals("\"\"") ? "NA" : uncommented(line.text());
        List<String> cells = delimiter
                .split(text)
                .orElseThrow(() -> new MatrixFileException(
                        file,
                        line.number(),
                        1,
                        "text follows a closing quote; double each quote within a cell, or check delimiter:"));
        if (cells.stream().allMatch(String::isEmpty)) {
            emptyRows += cells.size() > 1 ? 1 : 0;
            return Optional.empty();
        }
        Row row = new Row(line.number(), cells, Delimiter.quoting(text, cells), NOTHING_STORED, emptyRows);
        emptyRows = 0;
        return Optional.of(row);
    }

    /** Refuses a comment that is also a whole row with a label such as #1 or %change. */
    private void checkComment(Line line, Delimiter delimiter, Table table) {
        if (!table.layout().labelled() || !isComment(line.text()) || line.text().matches("\\s*(#+|//)\\s.*")) {
            return;
        }
        List<String> cells = delimiter.split(line.text()).orElse(List.of());
        if (cells.size() == table.layout().right() && cells.stream().skip(1).allMatch(Cells::isNumeric)) {
            throw new MatrixFileException(
                    file,
                    line.number(),
                    1,
                    Cells.shown(cells.get(0))
                            + " may be a label or start a comment; put the label in quotes, or start the comment with '# '");
        }
    }

    private static boolean isComment(String text) {
        return COMMENT.matcher(text).lookingAt() && !Cells.startsWithSheetError(text);
    }

    private static String uncommented(String text) {
        // A file from DOS may end in Ctrl-Z.
        String line = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        return line.indexOf('#') < 0 ? line : TRAILING_COMMENT.matcher(line).replaceFirst("");
    }
}
