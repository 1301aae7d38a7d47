package dev.eigsh.io.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of cells, as text.
 *
 * @param stored the cells that a workbook holds as numbers, whose spelling is never in doubt
 * @param gap what was passed over just above
 */
record Row(long line, List<String> cells, Quoting quoting, BitSet stored, Gap gap) {

    /** Marks the text of a stored number where no flag goes with it. It is no character of Unicode. */
    static final String STORED = "\uffff";

    /** Whether there were blank lines, comments or empty rows, and how many rows of nothing but delimiters. */
    record Gap(boolean exists, int emptyRows) {
        static final Gap NONE = new Gap(false, 0);
    }

    /** R quotes labels and never numbers, which tells the label "1" from the number 1. */
    enum Quoting {
        NONE,
        FIRST,
        ALL,
        SOME,
        /** The row is of a workbook, which has no quotes. */
        SHEET,
        UNKNOWN
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The index of the first cell that is not empty. */
    int start() {
        int start = 0;
        while (start < cells.size() && cells.get(start).isEmpty()) {
            start++;
        }
        return start;
    }

    /** The index after the last cell that is not empty. */
    int end() {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    List<String> slice(int from, int to) {
        return IntStream.range(from, to).mapToObj(this::cell).toList();
    }

    /** Whether the row holds numbers, and no text beyond a label. */
    boolean isNumeric() {
        List<String> filled = slice(start(), end());
        return filled.stream().skip(1).noneMatch(Cells::isText)
                && filled.stream().anyMatch(Cells::isNumeric);
    }
}
