package dev.eigsh.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the cells of an edge or a triplet by the names in a header, so that their order in the file does not matter. */
final class ListHeader {

    private static final Pattern VALUE = role("weights?|w|values?|vals?|data|count");

    /** The source, the target and the weight. */
    static final List<Pattern> EDGE = List.of(
            role("(source|src|from|start|origin)([ _]?node)?([ _]?id)?"),
            role("(target|dst|to|end|destination)([ _]?node)?([ _]?id)?"),
            VALUE);

    /** The row, the column, the value and its imaginary part. */
    static final List<Pattern> TRIPLET =
            List.of(role("rows?|i"), role("cols?|columns?|j"), VALUE, role("im|imag|imaginary"));

    private ListHeader() {}

    private static Pattern role(String names) {
        return Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    /** 1 if the first column only numbers the lines, as pandas and R write it, and else 0. */
    static int indexColumns(Row header) {
        return header.cell(0).isEmpty() || header.cell(0).equals("Unnamed: 0") ? 1 : 0;
    }

    /** The cell of each role. Those that the header does not name take the remaining cells in order. */
    static int[] cells(Row header, List<Pattern> roles) {
        int first = indexColumns(header);
        List<Integer> free = new ArrayList<>(
                IntStream.range(first, first + roles.size()).boxed().toList());
        int[] cells = new int[roles.size()];
        Arrays.setAll(
                cells,
                k -> free.stream()
                        .filter(cell -> roles.get(k).matcher(header.cell(cell)).matches())
                        .findFirst()
                        .orElse(-1));
        IntStream.of(cells).boxed().forEach(free::remove);
        Arrays.setAll(cells, k -> cells[k] < 0 ? free.remove(0) : cells[k]);
        return cells;
    }
}
