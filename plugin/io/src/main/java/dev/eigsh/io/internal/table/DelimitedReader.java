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
    private static final int SAMPLE_CHARACTERS = 1 << 22;
    private static final int MIN_SAMPLE_LINES = 4;
    private static final BitSet NOTHING_STORED = new BitSet();
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\s]*");
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:[#%](?![,;][^,;])|//)");
    private static final Pattern TRAILING_COMMENT =
            Pattern.compile("(?<=\\d)\\s++#(?:\\s[^\",;\\t]*+|\\p{L}[^\",;\\t]*+)?$");
    private static final Pattern ONE_NUMBER = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d+)?|-?\\d+,\\d+");
    private static final Pattern PADDED_TAIL = Pattern.compile(".*,0\\d+(\\.\\d+)?");

    private static final Pattern ROW_END = Pattern.compile("\\s*;\\s*$");

    private record Line(long number, String text) {}

    private final Source source;
    private final String file;
    private final LoadOptions options;
    private final Lines lines;
    private final List<Line> suspectComments = new ArrayList<>();
    private int emptyRows;
    private long lastRowLine;
    private boolean semicolonsEndRows;

    DelimitedReader(Source source) throws IOException {
        this.source = source;
        file = source.name();
        options = source.options();
        lines = new Lines(source);
    }

    Matrix read() throws IOException {
        List<Line> sample = sample();
        semicolonsEndRows = doSemicolonsEndRows(sample);
        Delimiter delimiter = delimiter(sample);
        List<Row> rows = new ArrayList<>();
        sample.forEach(line -> row(line, delimiter).ifPresent(rows::add));
        Grid grid = new Grid(
                source,
                delimiter.character() == ' ' ? Alignment.withWholeLabels(rows, number -> textOf(sample, number)) : rows,
                new Numbers(options, delimiter.character() == ';'));
        boolean spaced = delimiter.character() == ' ' && !rows.isEmpty();
        int entries = spaced ? Alignment.entries(rows) : 0;
        PlainRows plain = rows.isEmpty()
                ? null
                : new PlainRows(
                        lines,
                        grid,
                        spaced
                                ? Alignment.withWholeLabel(rows.get(rows.size() - 1), entries)
                                : rows.get(rows.size() - 1),
                        delimiter.character());
        while (lines.next()) {
            if (plain != null && lastRowLine == lines.number() - 1 && plain.read()) {
                lastRowLine = lines.number();
            } else {
                row(new Line(lines.number(), lines.text()), delimiter)
                        .ifPresent(row -> grid.add(spaced ? Alignment.withWholeLabel(row, entries) : row));
            }
        }
        grid.emptyRowsBelow = emptyRows;
        Matrix matrix = Table.of(grid);
        suspectComments.forEach(line -> checkComment(line, delimiter, matrix));
        return matrix;
    }

    private static String textOf(List<Line> sample, long number) {
        return sample.stream()
                .filter(line -> line.number() == number)
                .findFirst()
                .orElseThrow()
                .text();
    }

    /** Whether the only semicolons are at the ends of lines. A line such as 4,1; can also be one number with a decimal comma. */
    private boolean doSemicolonsEndRows(List<Line> sample) {
        List<Line> ended = sample.stream()
                .filter(line -> !isComment(line.text()) && line.text().contains(";"))
                .toList();
        List<String> bare = ended.stream()
                .map(line -> ROW_END.matcher(line.text()).replaceFirst("").strip())
                .toList();
        if (ended.isEmpty()
                || bare.stream().anyMatch(text -> text.contains(";"))
                || options.delimiter().equals(Optional.of(';'))) {
            return false;
        }
        boolean single = bare.stream()
                .filter(text -> !Cells.isText(text))
                .allMatch(text -> Numbers.isWellFormed(Numbers.normalize(text)));
        if (!single || options.delimiter().isPresent()) {
            return true;
        }
        if (options.decimal().isEmpty()
                && options.thousands().isEmpty()
                && bare.stream().allMatch(text -> text.contains(","))) {
            source.warn(
                    new MatrixFileException(
                            file,
                            ended.get(0).number(),
                            1,
                            Cells.shown(bare.get(0))
                                    + " is read as one number, but may be a row; say which with decimal: ',' or delimiter: ','"));
        }
        return false;
    }

    private List<Line> sample() throws IOException {
        List<Line> sample = new ArrayList<>();
        int rows = 0;
        long characters = 0;
        while (rows < Grid.SPELLED_ROWS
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
        if (line.text().isBlank() || isComment(line.text())) {
            if (suspectComments.size() < Grid.SPELLED_ROWS && !line.text().matches("\\s*((#+|//)\\s.*)?")) {
                suspectComments.add(line);
            }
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
        Row row = new Row(
                line.number(),
                cells,
                Delimiter.quoting(text, cells),
                NOTHING_STORED,
                new Row.Gap(lastRowLine < line.number() - 1, emptyRows));
        emptyRows = 0;
        lastRowLine = line.number() + line.text().chars().filter(c -> c == '\n').count();
        return Optional.of(row);
    }

    /** Refuses a comment that is also a whole row with a label such as #1 or %change. */
    private void checkComment(Line line, Delimiter delimiter, Matrix table) {
        List<String> cells = delimiter.split(line.text()).orElse(List.of());
        if (!table.rowLabels().isEmpty()
                && cells.size() == table.cols() + 1
                && cells.stream().skip(1).allMatch(Cells::isNumeric)) {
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

    private String uncommented(String text) {
        // A file from DOS may end in Ctrl-Z.
        String line = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        line = line.indexOf('#') < 0 ? line : TRAILING_COMMENT.matcher(line).replaceFirst("");
        // pandas ends a line in a backslash where a print goes on.
        line = line.endsWith("  \\") ? line.substring(0, line.length() - 1) : line;
        return semicolonsEndRows ? ROW_END.matcher(line).replaceFirst("") : line;
    }
}
