package dev.eigsh.io.internal.table;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a worksheet as a table. */
final class SheetReader {

    private static final int MOST_COLUMNS = 16_384;
    private static final String UNCOMPUTED =
            "this formula has no saved result; open the workbook in a spreadsheet and save it again";

    private final Source source;
    private final Workbook workbook;
    private final List<Row> head = new ArrayList<>();
    private @Nullable Grid grid;
    private List<String> cells = new ArrayList<>();
    private BitSet stored = new BitSet();
    private int line;
    private int lastFilledLine;
    private int nextColumn;

    /** Programs that cannot compute a formula save 0 as its result. That shows if no formula has another. */
    private @Nullable MatrixFileException firstZero;

    private boolean sawResult;

    SheetReader(Source source, Workbook workbook) {
        this.source = source;
        this.workbook = workbook;
    }

    Matrix read(Workbook.Sheet sheet) throws IOException, XMLStreamException {
        workbook.visit(sheet.part(), (element, xml) -> {
            if (element.equals("row")) {
                endRow();
                String number = Workbook.attribute(xml, "r");
                line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
            } else if (element.equals("c") && line > source.options().skip().orElse(0)) {
                readCell(xml);
            }
            return true;
        });
        endRow();
        if (firstZero != null && !sawResult && !workbook.computed) {
            throw firstZero;
        }
        return Table.of(grid());
    }

    private Grid grid() {
        if (grid == null) {
            // A sheet leaves out the empty cells at the end of a row.
            int width = head.stream().mapToInt(Row::end).max().orElse(0);
            grid = new Grid(
                    source,
                    head.stream()
                            .map(row ->
                                    new Row(row.line(), row.slice(0, width), row.quoting(), row.stored(), row.gap()))
                            .toList(),
                    new Numbers(source.options(), /* pointMayGroup= */ false));
        }
        return grid;
    }

    private void endRow() throws IOException {
        Failures.checkInterrupt();
        int empty = lastFilledLine == 0 ? 0 : line - lastFilledLine - 1;
        Row row = new Row(line, cells, Row.Quoting.SHEET, stored, new Row.Gap(empty > 0, empty));
        if (row.end() > 0) {
            lastFilledLine = line;
            if (head.size() < Grid.SPELLED_ROWS) {
                head.add(row);
            } else {
                int width = Math.max(row.end(), grid().width(0));
                grid().add(new Row(line, row.slice(0, width), row.quoting(), stored, row.gap()));
            }
        }
        cells = new ArrayList<>();
        stored = new BitSet();
        nextColumn = 0;
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException {
        int column = column(Workbook.attribute(xml, "r"));
        String type = Workbook.attribute(xml, "t");
        String style = Workbook.attribute(xml, "s");
        String value = null;
        boolean formula = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            String element = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("v") || element.equals("is")) {
                value = element.equals("v") ? xml.getElementText().strip() : Workbook.text(xml);
            } else {
                formula |= element.equals("f");
                depth += event == XMLStreamConstants.START_ELEMENT
                        ? 1
                        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            }
        }
        if (formula) {
            noteFormula(column, value == null || (value.isEmpty() && !type.equals("str")) ? null : value);
        }
        if (value != null && !value.isEmpty()) {
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            cells.add(text(column, type, !style.isEmpty() && workbook.dateStyles.get(Integer.parseInt(style)), value));
        }
        nextColumn = column + 1;
    }

    private void noteFormula(int column, @Nullable String result) {
        if (result == null) {
            throw new MatrixFileException(source.name(), line, column + 1L, UNCOMPUTED);
        }
        sawResult |= !result.matches("0(\\.0)?");
        if (firstZero == null && !sawResult) {
            firstZero = new MatrixFileException(source.name(), line, column + 1L, UNCOMPUTED);
        }
    }

    /** A cell without an address follows the one before. */
    private int column(String address) {
        int column = 0;
        for (int k = 0; k < address.length() && Character.isLetter(address.charAt(k)) && column <= MOST_COLUMNS; k++) {
            column = 26 * column + (address.charAt(k) & 31);
        }
        int place = column == 0 ? nextColumn : column - 1;
        return Objects.checkIndex(place, MOST_COLUMNS);
    }

    private String text(int column, String type, boolean date, String value) {
        return switch (type) {
            case "s" -> workbook.strings.get(Integer.parseInt(value));
            case "b" -> Boolean.toString(!value.equals("0"));
            case "", "n" -> {
                double number = Double.parseDouble(value);
                stored.set(column, !date);
                yield date && Math.abs(number) < 1e7 ? date(number) : value;
            }
            default -> value;
        };
    }

    private String date(double days) {
        // The calendar of 1900 has a 29 February that never was.
        double shifted = workbook.epoch.getYear() < 1900 && days < 61 ? days + 1 : days;
        LocalDateTime time = workbook.epoch.atStartOfDay().plus(Duration.ofMillis(Math.round(shifted * 86_400_000)));
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
