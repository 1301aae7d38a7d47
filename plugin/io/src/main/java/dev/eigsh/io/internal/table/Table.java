package dev.eigsh.io.internal.table;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import java.util.ArrayList;
import java.util.List;

/** Turns rows into a matrix with labels, one at a time, once the first rows have shown the layout. */
final class Table {
    private static final long MEMORY = Runtime.getRuntime().maxMemory() / 4 * 3;
    private static final int BYTES_PER_LABEL = 64;

    private final String file;
    private final LoadOptions options;
    private final Layout layout;
    private final Numbers numbers;
    private final int cols;
    private final Entries re = new Entries();
    private final Entries im = new Entries();
    private final List<String> labels = new ArrayList<>();
    private long labelBytes;
    private long lastLine;
    private int rows;

    Table(String file, LoadOptions options, List<Row> sample, boolean pointMayGroup) {
        this.file = file;
        this.options = options;
        layout = new Layout(file, options, sample);
        numbers = new Numbers(options, pointMayGroup);
        cols = layout.right() - layout.firstValue();
        for (Row row : layout.body()) {
            for (int i = layout.firstValue(); i < layout.right(); i++) {
                if (!row.stored().get(i)) {
                    numbers.learn(row.cell(i));
                }
            }
        }
        layout.body().forEach(this::add);
    }

    Layout layout() {
        return layout;
    }

    int cols() {
        return cols;
    }

    char decimal() {
        return numbers.decimal();
    }

    void add(Row row) {
        if (row.end() > layout.right() || row.start() < layout.left()) {
            int stray = row.end() > layout.right() ? row.end() - 1 : row.start();
            throw error(
                    row, stray, Cells.shown(row.cell(stray)) + " lies outside the table; make all rows equally long");
        }
        if (row.cells().size() < layout.right()) {
            throw error(
                    row,
                    row.cells().size(),
                    "this row ends after %d of the table's %d cells; complete it, %s"
                            .formatted(
                                    row.cells().size(),
                                    layout.right(),
                                    rows == 0
                                            ? "or pass over it with skip: " + row.line()
                                            : "or start it with # if it is a note"));
        }
        if (rows > 0 && options.missing().isPresent()) {
            addMissingRows(row, options.missing().get());
        }
        for (int col = 0; col < cols; col++) {
            Complex value = value(row, layout.firstValue() + col);
            re.set(rows * cols + col, value.re());
            if (numbers.sawComplex()) {
                im.set(rows * cols + col, value.im());
            }
        }
        endRow(row.line(), row.cell(layout.left()));
    }

    /** Sets an entry of the row that {@link #endRow} will complete. */
    void set(int col, double value) {
        re.set(rows * cols + col, value);
    }

    void endRow(long line, String label) {
        if (layout.labelled()) {
            labels.add(Labels.unescape(label));
            labelBytes += BYTES_PER_LABEL + 2L * label.length();
        }
        rows++;
        lastLine = line;
        long entries = (rows + 1L) * cols;
        if (entries > Integer.MAX_VALUE - 8 || entries * (numbers.sawComplex() ? 32 : 16) + labelBytes > MEMORY) {
            throw new MatrixFileException(
                    file, line, 1, "the table is too large for the heap; give Java more with -Xmx");
        }
    }

    Matrix toMatrix() {
        layout.checkShape(rows);
        checkTotals();
        Matrix real = re.drain(rows, cols);
        Matrix matrix = numbers.sawComplex() ? Matrix.of(real, im.drain(rows, cols)) : real;
        List<String> columnLabels = layout.columnLabels();
        return labels.isEmpty() && columnLabels.isEmpty() ? matrix : matrix.withLabels(labels, columnLabels);
    }

    /** A square matrix may well have a variable named Total; below any other, it is a spreadsheet's summary. */
    private void checkTotals() {
        String last = labels.isEmpty() ? "" : labels.get(rows - 1);
        if (rows != cols && options.labels().isEmpty() && last.matches("(?i)(grand )?totals?:?|sum")) {
            throw new MatrixFileException(
                    file,
                    lastLine,
                    layout.left() + 1L,
                    Cells.shown(last)
                            + " looks like a summary of the rows above; remove it, or keep it with labels: true");
        }
    }

    private void addMissingRows(Row below, double missing) {
        for (int i = 0; i < below.emptyRowsAbove() && !layout.labelled(); i++) {
            for (int col = 0; col < cols; col++) {
                set(col, missing);
            }
            endRow(below.line(), "");
        }
    }

    private Complex value(Row row, int index) {
        String cell = row.cell(index);
        if (row.stored().get(index)) {
            return new Complex(Double.parseDouble(cell), 0);
        }
        if (Cells.isMissing(cell)) {
            String cause = cell.isEmpty() ? "this cell is empty" : Cells.shown(cell) + " marks a missing value";
            String corner = rows == 0 && index == layout.left() ? ", or use header: true if this row is a header" : "";
            return new Complex(
                    options.missing()
                            .orElseThrow(() ->
                                    error(row, index, cause + "; give a number for such cells with missing:" + corner)),
                    0);
        }
        try {
            return numbers.read(cell);
        } catch (Numbers.Unreadable e) {
            throw error(
                    row,
                    index,
                    e.getMessage() + (String.valueOf(e.getMessage()).contains("; ") ? "" : wayOut(row, index)));
        }
    }

    private String wayOut(Row row, int index) {
        if (rows == 0 && layout.columnLabels().isEmpty()) {
            return "; correct it, or use header: true if this row is a header, or skip: " + row.line()
                    + " to pass over it"
                    + (index == layout.left() ? ", or labels: true if this column holds labels" : "");
        }
        return index == layout.left()
                ? "; correct it, or use labels: true if this column holds labels"
                : "; correct it, since only the first row and the first column may hold text";
    }

    private MatrixFileException error(Row row, int cell, String problem) {
        return new MatrixFileException(file, row.line(), cell + 1L, problem);
    }
}
