package dev.eigsh.io.internal.table;

import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.table.Row.Quoting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the titles, the header and the labels of a table from its first rows, or refuses to guess. */
final class Layout {
    static final int SAMPLE_ROWS = 64;

    private final String file;
    private final LoadOptions options;
    private final List<Row> body;
    private final int left;
    private final int right;
    private final boolean labelled;
    private @Nullable Row header;
    private boolean headerLacksCorner;

    /** @param sample the first rows that are not empty */
    Layout(String file, LoadOptions options, List<Row> sample) {
        this.file = file;
        this.options = options;
        if (sample.stream().flatMap(row -> row.cells().stream()).allMatch(Cells::isText)) {
            throw new MatrixFileException(
                    file, "there is no row of numbers near the start; check delimiter:, encoding: and skip:");
        }
        body = new ArrayList<>(sample);
        right = rightEdge();
        while (body.size() > 1 && isTitle(body.get(0), body.get(1))) {
            body.remove(0);
        }
        left = options.missing().isPresent()
                        && body.get(0).stored().isEmpty()
                        && body.get(0).isNumeric()
                ? 0
                : body.stream().mapToInt(Row::start).min().orElseThrow();
        if (body.size() > 1) {
            findHeader();
        }
        labelled = options.labels().orElseGet(this::hasLabels);
        if (firstValue() >= right
                || (body.size() == 1 && header == null && options.header().orElse(false))) {
            throw error(
                    body.get(0), left, "there are only labels and no numbers; check delimiter:, header: and labels:");
        }
    }

    /** The sampled rows below the header. */
    List<Row> body() {
        return body;
    }

    boolean labelled() {
        return labelled;
    }

    int left() {
        return left;
    }

    int firstValue() {
        return labelled ? left + 1 : left;
    }

    int right() {
        return right;
    }

    List<String> columnLabels() {
        if (header == null) {
            return List.of();
        }
        int from = headerLacksCorner ? left : firstValue();
        return header.slice(from, from + right - firstValue()).stream()
                .map(Labels::unescape)
                .toList();
    }

    private int rightEdge() {
        Row last = body.get(body.size() - 1);
        int end = body.stream().filter(Row::isNumeric).mapToInt(Row::end).max().orElse(last.end());
        // A delimiter at the end of each row opens one more column only if a header names it.
        for (Row row : body) {
            if (row.isNumeric()) {
                break;
            }
            if (row.end() > end && row.end() <= last.cells().size() && row.end() - row.start() > 1) {
                return row.end();
            }
        }
        return end;
    }

    private boolean isTitle(Row row, Row next) {
        List<String> cells = row.slice(row.start(), row.end());
        long words = cells.stream().filter(Cells::isText).count();
        if (!Cells.isText(cells.get(0)) && words * 2 <= cells.size()) {
            return false;
        }
        boolean aboveNumbers =
                next.isNumeric() && next.start() == body.get(body.size() - 1).start();
        if (row.end() == right) {
            // Of two rows of words that both fit, the lower is the header, unless it looks like damaged numbers.
            return !next.isNumeric()
                    && words > 0
                    && !row.isNumeric()
                    && row.quoting() != Quoting.ALL
                    && next.cells().stream().noneMatch(cell -> cell.matches("[-+]?\\d.*"))
                    && body.size() > 2
                    && body.get(2).isNumeric();
        }
        if (!aboveNumbers) {
            return true;
        }
        boolean aboveLabel = Cells.isText(next.cell(next.start()));
        if (aboveLabel
                && words == 1
                && (cells.size() > 1 || options.missing().isPresent())
                && row.quoting() != Quoting.ALL) {
            return false;
        }
        return row.end() != right - 1 || row.start() != next.start() || !mayLackCorner(row);
    }

    /** Whether words one short of the table's width can be the header that R writes above labelled rows. */
    private boolean mayLackCorner(Row row) {
        List<Row> below = body.subList(1, body.size());
        List<String> column = column(below, row.start());
        if (options.labels().isPresent()) {
            return options.labels().get();
        }
        if (below.get(0).quoting() == Quoting.FIRST || column.stream().anyMatch(Cells::isText)) {
            return true;
        }
        boolean squareAsItIs = below.size() == right - row.start();
        if (!squareAsItIs && column.size() > 1 && Cells.isIndex(column) && row.end() - row.start() > 1) {
            return true;
        }
        boolean numbered =
                squareAsItIs ? Cells.isIndex(column) : column.stream().allMatch(Cells::isWhole);
        if (numbered && row.end() - row.start() > 1) {
            throw error(
                    row,
                    0,
                    "this line is a title, or a header above numbered rows; say which with skip: " + row.line()
                            + " or labels: true");
        }
        return false;
    }

    private void findHeader() {
        Row first = body.get(0);
        List<Row> below = body.subList(1, body.size());
        boolean isShort = first.end() == right - 1
                && first.start() == left
                && first.cells().size() < below.get(0).cells().size();
        List<String> names = first.slice(isShort ? left : left + 1, isShort ? right - 1 : right);
        if (options.header().orElseGet(() -> isHeader(first, names, below))) {
            header = body.remove(0);
            headerLacksCorner = isShort && options.labels().orElse(true);
        }
    }

    private boolean isHeader(Row first, List<String> names, List<Row> below) {
        String corner = first.cell(left);
        List<String> column = column(below, left);
        if (first.quoting() == Quoting.ALL
                && below.get(0).quoting() != Quoting.ALL
                && !hasCommaNumber(first)
                && (below.get(0).quoting() != Quoting.SOME || !first.isNumeric())) {
            return true;
        }
        if (names.isEmpty()) {
            return Cells.isText(corner);
        }
        if (names.stream().anyMatch(Cells::isText)) {
            return corner.isEmpty()
                    || repeats(names, column)
                    || (!Cells.isNumeric(corner) && names.stream().noneMatch(Cells::isNumeric));
        }
        if (Cells.isText(corner) && names.stream().allMatch(Cells::isMissing)) {
            return false;
        }
        if (corner.isEmpty()) {
            return column.stream().anyMatch(Cells::isText)
                    || options.labels().orElse(false)
                    || repeats(names, column)
                    || (Cells.isIndex(names) && Cells.isIndex(column))
                    || (names.size() > 1
                            && Cells.countFrom(0, names)
                            && column.stream().allMatch(Cells::isWhole));
        }
        if (Cells.isText(corner) || first.end() == right - 1) {
            return names.size() > 1 && repeats(names, column) && (Cells.isText(corner) || Cells.countFrom(0, names));
        }
        // A writer that spells a whole number 2.0 did not write 0,1,2 as numbers.
        return Cells.countFrom(0, first.slice(left, right))
                && below.stream()
                        .allMatch(row -> row.slice(left, right).stream().noneMatch(Cells::isWhole))
                && below.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.matches("-?\\d+[.,]0"));
    }

    private boolean hasLabels() {
        List<String> column = column(body, left);
        if (headerLacksCorner
                || body.stream().allMatch(row -> row.quoting() == Quoting.FIRST && !hasCommaNumber(row))) {
            return true;
        }
        if (header != null
                && right - left > 1
                && (header.cell(left).isEmpty()
                        || header.cell(left).equals("Unnamed: 0")
                        || repeats(header.slice(left + 1, right), column))) {
            return true;
        }
        return right - left > 1
                && column.stream().anyMatch(Cells::isText)
                && column.stream().noneMatch(Cells::isNumeric);
    }

    /** Refuses a first row or column that counts, where the finished table's shape suggests that it is an index. */
    void checkShape(int rows) {
        int cols = right - firstValue();
        Row first = body.get(0);
        if (header == null && options.header().isEmpty() && cols > 1 && rows > 1 && rows != cols) {
            List<String> cells = first.slice(firstValue(), right);
            int start = Cells.isWhole(cells.get(0)) ? Integer.parseInt(cells.get(0)) : 0;
            boolean unlikeTheRest = body.size() > 1
                    && body.get(1).slice(firstValue(), right).stream().noneMatch(Cells::isWhole);
            boolean suspect = start == 0 || (labelled && (start > 1000 || (start == 1 && cols > 2)));
            if (suspect && Cells.countFrom(start, cells) && (rows == cols + 1 || unlikeTheRest || start > 1000)) {
                throw error(
                        first,
                        firstValue(),
                        "this row counts up, so it may be a header or numbers; "
                                + "say which with header: true or header: false");
            }
        }
        if (!labelled && options.labels().isEmpty() && cols == rows + 1 && rows > 1) {
            List<String> column = column(body, left);
            boolean suspect = header == null ? rows > 2 && Cells.countFrom(0, column) : Cells.isIndex(column);
            if (suspect) {
                throw error(
                        first,
                        left,
                        "this column counts up beside a square table, so it may be labels or numbers; "
                                + "say which with labels: true or labels: false");
            }
        }
    }

    /** Whether the first column says what the header says, as far as it was sampled. */
    private static boolean repeats(List<String> names, List<String> column) {
        return names.equals(column)
                || (column.size() > 8
                        && names.size() > column.size()
                        && names.subList(0, column.size()).equals(column));
    }

    private static boolean hasCommaNumber(Row row) {
        return row.cells().stream()
                .limit(row.quoting() == Quoting.FIRST ? 1 : Long.MAX_VALUE)
                .anyMatch(cell -> cell.contains(",") && Numbers.isWellFormed(Numbers.normalize(cell)));
    }

    private static List<String> column(List<Row> rows, int index) {
        return rows.stream().map(row -> row.cell(index)).toList();
    }

    private MatrixFileException error(Row row, int cell, String problem) {
        return new MatrixFileException(file, row.line(), cell + 1L, problem);
    }
}
