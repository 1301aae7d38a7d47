package dev.eigsh.io.internal.table;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.internal.Columns;
import dev.eigsh.io.internal.arrays.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns a grid into a matrix with labels, under the reading that has been chosen. */
final class Table {

    private static final Pattern EDGE_NAMES = Pattern.compile(
            "(?i)(source|src|from|node1|u|head)[ _]?\\w* (target|dst|to|node2|v|tail)[ _]?\\w*( (weight|w|value|count))?");
    private static final Pattern TRIPLET_NAMES = Pattern.compile("(?i)(i|row) (j|col|column) (x|v|val|value|data)");

    private final Grid grid;
    private final Frame frame;
    private final LoadOptions options;
    private final Reading reading;
    private final Triangle triangle;

    /** The header's cells above the entries and any later column of labels; none without a header. */
    private final List<String> names;

    /** The grid's column of labels, or -1; and its columns of entries, in the order in which they are wanted. */
    private final int labelColumn;

    private final int[] columns;

    private Table(Grid grid, Frame frame) {
        this.grid = grid;
        this.frame = frame;
        this.options = grid.source.options();
        reading = Readings.choose(grid, frame);
        names = reading.header()
                ? Readings.names(grid, reading).stream().map(Labels::unescape).toList()
                : List.of();
        labelColumn = reading.labelled() ? frame.left : laterLabels();
        triangle = Triangle.of(grid, reading);
        columns = IntStream.of(Columns.chosen(grid.source, names, reading.cols()))
                .map(j -> reading.firstCol() + j)
                .filter(c -> c != labelColumn)
                .toArray();
    }

    static Matrix of(Grid given) {
        Grid grid = WrappedBlocks.joined(given);
        return new Table(grid, new Frame(grid)).toMatrix();
    }

    /** The column that the option names, or else the only one that has nothing but words. */
    private int laterLabels() {
        if (options.labelColumn().isPresent()) {
            return reading.firstCol()
                    + Columns.named(grid.source, names, options.labelColumn().get());
        }
        int[] worded = IntStream.range(reading.firstCol() + 1, frame.right)
                .filter(c -> options.labels().isEmpty()
                        && reading.rows() > 1
                        && IntStream.range(reading.firstRow(), frame.bottom)
                                .allMatch(r -> grid.kind(r, c) == Cells.Kind.WORD
                                        && !grid.text(r, c).matches("[-+.]?\\d.*")))
                .toArray();
        return worded.length == 1 ? worded[0] : -1;
    }

    private Matrix toMatrix() {
        if (columns.length == 0) {
            throw grid.error(frame.top, frame.left, "there are only labels and no numbers; check columns: and labels:");
        }
        refuseProse();
        checkTriangle();
        for (int r = reading.firstRow(); r < frame.bottom; r++) {
            checkLength(r);
            for (int k = 0; k < columns.length && grid.plainFrom(r) > reading.firstCol(); k++) {
                grid.learn(r, columns[k]);
            }
        }
        Matrix matrix = entries();
        List<String> rowLabels = labelColumn < 0
                ? List.of()
                : shown(grid.column(labelColumn, reading.firstRow(), frame.bottom).stream()
                        .map(Labels::unescape)
                        .toList());
        List<String> colLabels = names.isEmpty()
                ? names
                : shown(IntStream.of(columns)
                        .mapToObj(c -> names.get(c - reading.firstCol()))
                        .toList());
        noteOtherReadings(matrix);
        return Totals.settled(grid, reading, columns, matrix.withLabels(rowLabels, colLabels));
    }

    private static List<String> shown(List<String> labels) {
        return labels.stream().allMatch(Cells::isPlaceholder) ? List.of() : labels;
    }

    /** Any text can end in a word and a number. That is a table only if it is all that the file has, and was meant as one. */
    private void refuseProse() {
        boolean binaryName = grid.source.name().matches("(?i).*\\.(mat|np[yz]|xls[xm]?|h5|zip)(\\.gz)?");
        boolean surrounded = frame.top > 0 || frame.bottom < grid.rows();
        if (reading.rows() > 1
                || !reading.labelled()
                || options.format().isPresent()
                || options.labels().isPresent()) {
            return;
        }
        String advice = "; if that number is the matrix, add labels: true";
        if (binaryName || (surrounded && !reading.header() && reading.cols() == 1)) {
            throw grid.error(frame.top, frame.left, "this is text with a number in it, and no table" + advice);
        }
        if (surrounded && reading.cols() == 1) {
            grid.warn(frame.top, frame.left, "this may be text with a number in it, and no table" + advice);
        }
    }

    private void checkTriangle() {
        if (triangle == Triangle.NONE) {
            return;
        }
        int first = reading.firstRow();
        if (options.mirror()) {
            if (reading.labelled()
                    && names.size() > 1
                    && names.subList(1, names.size()).equals(grid.column(frame.left, first, frame.bottom - 1))) {
                throw grid.error(
                        first,
                        frame.left,
                        "the labels show that this triangle lacks its diagonal; print the whole matrix, or the diagonal too");
            }
            return;
        }
        boolean correlation = IntStream.range(0, reading.rows())
                .allMatch(i -> Cells.agree(
                        "1",
                        grid.text(first + i, reading.firstCol() + i - triangle.shift(i))
                                .replace(',', '.')));
        boolean ragged = grid.width(first) < frame.right || grid.width(frame.bottom - 1) < frame.right;
        int r = triangle == Triangle.LOWER ? first : first + 1;
        int c = reading.firstCol() + (triangle == Triangle.LOWER ? 1 : 0);
        if (options.missing().isEmpty() && (reading.rows() > 2 || correlation && reading.header())) {
            throw grid.error(
                    r,
                    c,
                    "one triangle of the table is empty; if it stands for a symmetric matrix, add mirror: true"
                            + (correlation || ragged ? "" : ", and only if the matrix is triangular, missing: 0"));
        }
        if (options.missing().isPresent() && correlation && reading.rows() > 2) {
            grid.warn(
                    r,
                    c,
                    "one triangle is empty and is filled with the number for missing cells; if these are correlations, use mirror: true");
        }
    }

    private void checkLength(int r) {
        if (grid.end(r) > frame.right && !frame.endsInNote(r)) {
            throw grid.error(
                    r,
                    grid.end(r) - 1,
                    Cells.shown(grid.text(r, grid.end(r) - 1)) + " lies outside the table; make all rows equally long");
        }
        if (r > reading.firstRow()
                && !frame.isData(r)
                && grid.count(r, Cells.Kind.WORD) > grid.count(r, Cells.Kind.NUMBER)
                && (grid.hasGapAbove(r) || grid.count(r, Cells.Kind.WORD) > 1)
                && r + 1 < frame.bottom
                && frame.isData(r + 1)) {
            throw grid.error(
                    r,
                    grid.start(r),
                    "a second table starts here; give each a file of its own, or pass over the first with skip: "
                            + (grid.line(r) - 1));
        }
        if (grid.width(r) < frame.right
                && !(options.mirror() && triangle != Triangle.NONE)
                && grid.quoting(0) != Row.Quoting.SHEET) {
            throw grid.error(
                    r,
                    grid.width(r),
                    "this row ends after %d of the table's %d cells; complete it, %s"
                            .formatted(
                                    grid.width(r),
                                    frame.right,
                                    r == reading.firstRow()
                                            ? "or if it is no part of the table, pass over it with skip: "
                                                    + grid.line(r)
                                            : "or start it with # if it is a note"));
        }
    }

    /** With a number for missing cells, a row of nothing but delimiters between unlabelled rows is a row of them. */
    private int missingRowsAbove(int r) {
        return r > reading.firstRow()
                        && labelColumn < 0
                        && options.missing().isPresent()
                        && grid.quoting(0) != Row.Quoting.SHEET
                ? grid.emptyRowsAbove(r)
                : 0;
    }

    private Matrix entries() {
        long rows = reading.rows()
                + IntStream.range(reading.firstRow(), frame.bottom)
                        .mapToLong(this::missingRowsAbove)
                        .sum();
        Matrix matrix =
                Matrices.zeros(rows, columns.length, false, problem -> grid.error(frame.top, frame.left, problem));
        int[] places = new int[frame.right];
        Arrays.fill(places, -1);
        for (int j = 0; j < columns.length; j++) {
            places[columns[j]] = j;
        }
        boolean copies = !grid.numbers.sawComplex()
                && triangle == Triangle.NONE
                && IntStream.of(columns).distinct().count() == columns.length;
        for (int r = reading.firstRow(), i = 0; r < frame.bottom; r++, i++) {
            for (int blank = missingRowsAbove(r); blank > 0; blank--, i++) {
                for (int j = 0; j < columns.length; j++) {
                    matrix.set(i, j, options.missing().orElseThrow());
                }
            }
            boolean whole = copies && grid.width(r) >= frame.right;
            if (whole) {
                grid.copyPlain(r, places, matrix, i);
            }
            for (int c = 0; whole && c < Math.min(grid.plainFrom(r), frame.right); c++) {
                if (places[c] >= 0) {
                    set(matrix, i, places[c], value(r, c));
                }
            }
            for (int j = 0; !whole && j < columns.length; j++) {
                set(matrix, i, j, value(r, columns[j]));
            }
        }
        return matrix;
    }

    private void set(Matrix matrix, int i, int j, Complex value) {
        if (grid.numbers.sawComplex()) {
            matrix.set(i, j, value);
        } else {
            matrix.set(i, j, value.re());
        }
    }

    private Complex value(int r, int column) {
        int i = r - reading.firstRow();
        if (options.mirror() && triangle.omits(i, column - reading.firstCol())) {
            return Complex.ZERO;
        }
        int c = column - (options.mirror() ? triangle.shift(i) : 0);
        if (grid.kind(r, c) == Cells.Kind.MISSING) {
            String cell = grid.text(r, c);
            String cause = cell.isEmpty() ? "this cell is empty" : Cells.shown(cell) + " marks a missing value";
            return Complex.of(options.missing()
                    .orElseThrow(() -> grid.error(r, c, cause + "; give a number for such cells with missing:")));
        }
        try {
            return grid.value(r, c);
        } catch (Numbers.Unreadable e) {
            throw grid.error(
                    r, c, e.getMessage() + (String.valueOf(e.getMessage()).contains("; ") ? "" : wayOut(r, c)));
        }
    }

    /** Names only an option under which the cell is no entry, and nothing but its own row or column is lost. */
    private String wayOut(int r, int c) {
        boolean worded = IntStream.range(reading.firstRow(), frame.bottom)
                .noneMatch(each -> grid.kind(each, c) == Cells.Kind.NUMBER);
        if (worded && reading.rows() > 1 && c > frame.left) {
            return "; this column has no numbers, so name those that are wanted with columns:";
        }
        String header = r == frame.top ? ", or use header: true if this row is a header" : "";
        return "; correct it" + header
                + (c == frame.left && reading.cols() > 1 ? ", or use labels: true if this column holds labels" : "");
    }

    /** Files that read as one table, but look as if they were meant otherwise. */
    private void noteOtherReadings(Matrix matrix) {
        int first = reading.firstRow();
        int n = reading.cols();
        boolean settled = options.format().isPresent() || options.header().isPresent() || Columns.areChosen(options);
        String header = names.size() > 3 ? "" : String.join(" ", names);
        if (!settled
                && (EDGE_NAMES.matcher(header).matches()
                        || TRIPLET_NAMES.matcher(header).matches())) {
            grid.warn(
                    frame.top,
                    frame.left,
                    "the header suggests a list of entries, but it is read as a table; use format: '"
                            + (TRIPLET_NAMES.matcher(header).matches() ? "triplets" : "edges")
                            + "', or keep the table with header: true");
        }
        if (!settled
                && n > 1
                && matrix.rows() == reading.rows()
                && reading.rows() > n
                && grid.hasGapAbove(first + n)
                && IntStream.range(first + 1, first + n).noneMatch(grid::hasGapAbove)) {
            grid.warn(
                    first + n,
                    frame.left,
                    "a second table may start here, but all is read as one; pass over the first with skip: "
                            + (grid.line(first + n) - 1)
                            + ", give each a file of its own, or keep them together with header: " + reading.header());
        }
        int blank = grid.emptyRowsBelow
                + IntStream.range(reading.header() ? first : 0, frame.bottom)
                        .map(r -> grid.emptyRowsAbove(r) - missingRowsAbove(r))
                        .sum();
        if (!settled
                && options.missing().isPresent()
                && labelColumn < 0
                && blank > 0
                && (matrix.rows() + blank == n
                        || (matrix.rows() + blank == grid.width(first) - frame.left
                                && grid.quoting(0) != Row.Quoting.SHEET))) {
            grid.warn(
                    frame.bottom - 1,
                    frame.left,
                    "empty rows are passed over, though with them the table would be square;"
                            + " if missing: is to fill them, write NA in their last cells");
        }
    }
}
