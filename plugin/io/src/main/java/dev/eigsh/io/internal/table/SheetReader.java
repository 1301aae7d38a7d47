package dev.eigsh.io.internal.table;

import dev.eigsh.Matrix;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads the cells of a worksheet as a table. */
final class SheetReader {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_FIELD = Pattern.compile("(?i)[ydh]|mm");

    private final String file;
    private final LoadOptions options;

    SheetReader(String file, LoadOptions options) {
        this.file = file;
        this.options = options;
    }

    static boolean hasCells(Sheet sheet) throws IOException {
        try (var rows = sheet.openStream()) {
            return rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent());
        }
    }

    Matrix read(Sheet sheet) throws IOException {
        try (Stream<Row> stream = sheet.openStream()
                .filter(row -> row.getRowNum() > options.skip().orElse(0))
                .map(row -> row(row.getRowNum(), row.stream().toList()))
                .filter(row -> row.end() > 0)) {
            Iterator<Row> rows = stream.iterator();
            List<Row> sample = new ArrayList<>();
            while (sample.size() < Layout.SAMPLE_ROWS && rows.hasNext()) {
                sample.add(rows.next());
            }
            int width = sample.stream().mapToInt(Row::end).max().orElse(0);
            Table table = new Table(
                    file,
                    options,
                    sample.stream().map(row -> padded(row, width)).toList(),
                    false);
            rows.forEachRemaining(row -> table.add(padded(row, width)));
            return table.toMatrix();
        }
    }

    /** A sheet leaves out the empty cells at the end of a row. */
    private static Row padded(Row row, int width) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        return new Row(row.line(), cells, row.quoting(), row.stored(), 0);
    }

    private Row row(int line, List<Cell> cells) {
        List<String> texts = new ArrayList<>();
        BitSet stored = new BitSet();
        for (Cell cell : cells) {
            if (cell == null) {
                texts.add("");
            } else if (cell.getValue() instanceof BigDecimal) {
                boolean date = isDate(cell);
                stored.set(texts.size(), !date);
                texts.add(date ? date(cell) : cell.getRawValue().strip());
            } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
                throw new MatrixFileException(
                        file,
                        line,
                        texts.size() + 1L,
                        "this formula has no saved result; open the workbook in a spreadsheet and save it again");
            } else {
                Object value = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue();
                texts.add(Objects.toString(value, "").strip());
            }
        }
        Row row = new Row(line, texts, Row.Quoting.NONE, stored, 0);
        return new Row(line, texts.subList(0, row.end()), row.quoting(), stored, 0);
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "General");
        return (id >= 14 && id <= 22)
                || (id > 22
                        && DATE_FIELD
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }

    private static String date(Cell cell) {
        LocalDateTime time = cell.asDate();
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
