package dev.eigsh.io.internal.table;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Source;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every cell of a file, before anything is decided about its table. The first rows are kept as text. Of the others, a cell
 * that is plainly a number is kept as one, and any other as text, so that memory stays near that of the matrix.
 */
final class Grid {

    /** The rows whose spelling is kept, unless they are so long that their text would crowd the heap. */
    static final int SPELLED_ROWS = 32;

    private static final long MEMORY = Runtime.getRuntime().maxMemory() / 4 * 3;
    private static final int BYTES_PER_TEXT = 64;
    private static final int BYTES_PER_ROW = 16;

    final Source source;
    final Numbers numbers;
    private final List<Row> head;
    private final Cells.Kind[][] headKinds;
    private final Entries re = new Entries();
    private final Entries im = new Entries();
    private final BitSet gaps = new BitSet();
    private final Map<Integer, Integer> emptyRows = new HashMap<>();

    /** For each later row: its line, where its cells end, and its texts up to the last one, if it has any. */
    private int[] lines = new int[64];

    private int[] ends = new int[65];
    private @Nullable String[] @Nullable [] texts = new String[64][];
    private int later;
    private long textBytes;

    /** A column that may hold labels, whose numbers keep their spelling; or -1. */
    final int spelledColumn;

    /** How many rows of nothing but delimiters end the file. */
    int emptyRowsBelow;

    Grid(Source source, List<Row> head, Numbers numbers) {
        this.source = source;
        this.head = head;
        this.numbers = numbers;
        for (int r = 0; r < head.size(); r++) {
            noteGap(r, head.get(r));
        }
        headKinds = new Cells.Kind[head.size()][];
        Arrays.setAll(
                headKinds,
                r -> IntStream.range(0, width(r)).mapToObj(c -> classify(r, c)).toArray(Cells.Kind[]::new));
        spelledColumn = spelledColumn(source.options(), head);
        // The first row and column may be labels, so they teach nothing about the marks until that is known.
        for (Row row : head.subList(Math.min(1, head.size()), head.size())) {
            for (int c = row.start() + 1, end = row.isNumeric() ? row.end() : 0; c < end; c++) {
                if (!row.stored().get(c)) {
                    numbers.learn(row.cell(c));
                }
            }
        }
    }

    private static int spelledColumn(LoadOptions options, List<Row> head) {
        if (options.labelColumn().isPresent()) {
            String name = options.labelColumn().get();
            return head.stream()
                    .mapToInt(row -> row.cells().indexOf(name))
                    .filter(c -> c >= 0)
                    .findFirst()
                    .orElse(-1);
        }
        boolean bare = head.stream()
                .allMatch(row -> (row.quoting() == Row.Quoting.NONE || row.quoting() == Row.Quoting.SHEET)
                        && Cells.isNumeric(row.cell(0))
                        && !Cells.isFraction(row.cell(0))
                        && row.cells().size() == head.get(0).cells().size());
        return options.labels().orElse(!bare) && !head.isEmpty()
                ? head.get(head.size() - 1).start()
                : -1;
    }

    private void noteGap(int r, Row row) {
        gaps.set(r, row.gap().exists());
        if (row.gap().emptyRows() > 0) {
            emptyRows.put(r, row.gap().emptyRows());
        }
    }

    void add(Row row) {
        noteGap(rows(), row);
        @Nullable String[] kept = new String[row.cells().size()];
        int length = 0;
        for (int c = 0; c < kept.length; c++) {
            Complex value = c == spelledColumn
                    ? null
                    : row.stored().get(c) ? Complex.of(Double.parseDouble(row.cell(c))) : numbers.tryRead(row.cell(c));
            if (value == null) {
                kept[c] = row.stored().get(c) ? Row.STORED + row.cell(c) : row.cell(c);
                length = c + 1;
            } else {
                set(c, value.re());
                if (numbers.sawComplex()) {
                    im.set(ends[later] + c, value.im());
                }
            }
        }
        endRow(row.line(), kept.length, length == 0 ? null : Arrays.copyOf(kept, length));
    }

    /** Sets a cell of the row that {@link #endRow} will complete. */
    void set(int col, double value) {
        re.set(ends[later] + col, value);
    }

    void endRow(long line, int width, @Nullable String @Nullable [] kept) {
        if (later == lines.length) {
            lines = Arrays.copyOf(lines, later * 3 / 2);
            ends = Arrays.copyOf(ends, lines.length + 1);
            texts = Arrays.copyOf(texts, lines.length);
        }
        long cells = (long) ends[later] + width;
        for (int c = 0; kept != null && c < kept.length; c++) {
            String text = kept[c];
            textBytes += text == null ? 4 : BYTES_PER_TEXT + text.length();
        }
        if (cells + width > Integer.MAX_VALUE - 8
                || cells * (numbers.sawComplex() ? 32 : 16) + textBytes + (long) BYTES_PER_ROW * later > MEMORY) {
            throw new MatrixFileException(
                    source.name(), line, 1, "the table is too large for the heap; give Java more with -Xmx");
        }
        lines[later] = (int) Math.min(line, Integer.MAX_VALUE);
        texts[later] = kept;
        ends[++later] = (int) cells;
    }

    int rows() {
        return head.size() + later;
    }

    long line(int r) {
        return r < head.size() ? head.get(r).line() : lines[r - head.size()];
    }

    /** The cells of a row, empty ones included. */
    int width(int r) {
        return r < head.size() ? head.get(r).cells().size() : ends[r - head.size() + 1] - ends[r - head.size()];
    }

    /** Whether a blank line, a comment or an empty row comes before this row. */
    boolean hasGapAbove(int r) {
        return gaps.get(r);
    }

    int emptyRowsAbove(int r) {
        return emptyRows.isEmpty() ? 0 : emptyRows.getOrDefault(r, 0);
    }

    Row.Quoting quoting(int r) {
        return r < head.size() ? head.get(r).quoting() : Row.Quoting.UNKNOWN;
    }

    /** The columns from here on hold only numbers, which makes a look at a long row cheap. */
    int plainFrom(int r) {
        if (r < head.size()) {
            return width(r);
        }
        @Nullable String[] kept = texts[r - head.size()];
        return kept == null ? 0 : kept.length;
    }

    /** The cell as it was spelled; null if only its value has been kept. */
    private @Nullable String spelling(int r, int c) {
        if (r < head.size()) {
            return head.get(r).stored().get(c)
                    ? Row.STORED + head.get(r).cell(c)
                    : head.get(r).cell(c);
        }
        @Nullable String[] kept = texts[r - head.size()];
        return c >= width(r) ? "" : kept == null || c >= kept.length ? null : kept[c];
    }

    String text(int r, int c) {
        String text = spelling(r, c);
        if (text != null) {
            return text.startsWith(Row.STORED) ? text.substring(Row.STORED.length()) : text;
        }
        double value = re.get(ends[r - head.size()] + c);
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    Cells.Kind kind(int r, int c) {
        return r < head.size() && c < headKinds[r].length ? headKinds[r][c] : classify(r, c);
    }

    private Cells.Kind classify(int r, int c) {
        String text = spelling(r, c);
        return text == null || text.startsWith(Row.STORED) ? Cells.Kind.NUMBER : Cells.kind(text);
    }

    /** Takes note of the marks in a cell that has turned out to be an entry. */
    void learn(int r, int c) {
        String text = spelling(r, c);
        if (text != null && !text.startsWith(Row.STORED)) {
            numbers.learn(text);
        }
    }

    Complex value(int r, int c) throws Numbers.Unreadable {
        String text = spelling(r, c);
        if (text != null) {
            return text.startsWith(Row.STORED) ? Complex.of(Double.parseDouble(text(r, c))) : numbers.read(text);
        }
        int at = ends[r - head.size()] + c;
        return new Complex(re.get(at), im.get(at));
    }

    /** Copies the real cells from {@link #plainFrom} on into a row of a matrix, where {@code places} has a column for them. */
    void copyPlain(int r, int[] places, Matrix target, int row) {
        for (int c = plainFrom(r), end = Math.min(width(r), places.length), at = ends[Math.max(0, r - head.size())];
                c < end;
                c++) {
            if (places[c] >= 0) {
                target.set(row, places[c], re.get(at + c));
            }
        }
    }

    /** The first cell that is not empty. */
    int start(int r) {
        int start = 0;
        while (start < plainFrom(r) && "".equals(spelling(r, start))) {
            start++;
        }
        return start;
    }

    /** The place after the last cell that is not empty. */
    int end(int r) {
        int end = width(r);
        while (end > 0 && "".equals(spelling(r, end - 1))) {
            end--;
        }
        return end;
    }

    /** How many cells of a row, between two columns, are of a kind. */
    int count(int r, int from, int to, Cells.Kind kind) {
        int plain = Math.max(from, Math.min(to, plainFrom(r)));
        int count = kind == Cells.Kind.NUMBER ? Math.max(0, Math.min(to, width(r)) - plain) : 0;
        for (int c = from; c < plain; c++) {
            count += kind(r, c) == kind ? 1 : 0;
        }
        return count;
    }

    int count(int r, Cells.Kind kind) {
        return count(r, 0, width(r), kind);
    }

    List<String> row(int r, int from, int to) {
        return IntStream.range(from, to).mapToObj(c -> text(r, c)).toList();
    }

    /** A view, so that a test which fails early on a long column costs little. */
    List<String> column(int c, int from, int to) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return text(from + index, c);
            }

            @Override
            public int size() {
                return to - from;
            }
        };
    }

    MatrixFileException error(int r, int c, String problem) {
        return new MatrixFileException(source.name(), line(r), c + 1L, problem);
    }

    void warn(int r, int c, String problem) {
        source.warn(error(r, c, problem));
    }
}
