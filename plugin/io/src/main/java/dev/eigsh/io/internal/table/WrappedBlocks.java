package dev.eigsh.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** R and pandas print a wide table as blocks of columns, each with its own header and all with the same labels. */
final class WrappedBlocks {

    private WrappedBlocks() {}

    /** The blocks side by side, if the grid is such a print, and otherwise the grid itself. */
    static Grid joined(Grid grid) {
        for (int top = 0; top < Math.min(grid.rows() - 3, 4); top++) {
            int height = isHeader(grid, top) ? height(grid, top) : 0;
            if (height > 0) {
                return join(grid, top, height);
            }
        }
        return grid;
    }

    private static boolean isHeader(Grid grid, int r) {
        return r + 1 < grid.rows() && grid.width(r) == grid.width(r + 1) - 1 && grid.width(r) > 0;
    }

    /** The rows under each header, if at least two blocks have the same labels and other names; else 0. */
    private static int height(Grid grid, int top) {
        int next = top + 1;
        while (next < grid.rows() && grid.width(next) == grid.width(top + 1)) {
            next++;
        }
        int height = next - top - 1;
        return repeats(grid, top, next, height) && !grid.text(top, 0).equals(grid.text(next, 0)) ? height : 0;
    }

    private static boolean repeats(Grid grid, int top, int header, int height) {
        return header + height < grid.rows()
                && isHeader(grid, header)
                && IntStream.rangeClosed(1, height)
                        .allMatch(i -> grid.width(header + i) == grid.width(header + 1)
                                && grid.text(top + i, 0).equals(grid.text(header + i, 0)));
    }

    private static Grid join(Grid grid, int top, int height) {
        List<List<String>> cells = new ArrayList<>();
        for (int i = 0; i <= height; i++) {
            cells.add(new ArrayList<>(List.of(i == 0 ? "" : grid.text(top + i, 0))));
        }
        int header = top;
        for (; repeats(grid, top, header, height); header += height + 1) {
            for (int i = 0; i <= height; i++) {
                cells.get(i).addAll(grid.row(header + i, i == 0 ? 0 : 1, grid.width(header + i)));
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i <= height; i++) {
            rows.add(new Row(grid.line(top + i), cells.get(i), Row.Quoting.NONE, new BitSet(), Row.Gap.NONE));
        }
        for (int r = header; r < grid.rows(); r++) {
            rows.add(new Row(
                    grid.line(r), grid.row(r, 0, grid.width(r)), Row.Quoting.NONE, new BitSet(), new Row.Gap(true, 0)));
        }
        return new Grid(grid.source, rows, grid.numbers);
    }
}
