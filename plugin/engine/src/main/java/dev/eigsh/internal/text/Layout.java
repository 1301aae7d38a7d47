package dev.eigsh.internal.text;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What tables of matrices and of steps have in common. */
final class Layout {
    static final String GAP = "  ";

    /** Stands among indices for those that are left out. */
    static final int OMITTED = -1;

    private static final int FEWEST_LINES = 3;

    private Layout() {}

    /** All of {@code count} indices if there are enough lines, and otherwise the first and the last few. */
    static int[] ends(int count, int lines) {
        int room = Math.max(lines, FEWEST_LINES);
        if (count <= room) {
            return IntStream.range(0, count).toArray();
        }
        return IntStream.range(0, room)
                .map(i -> i < room / 2 ? i : i == room / 2 ? OMITTED : count - room + i)
                .toArray();
    }

    /** Joins columns, each of strings of one length, into lines. */
    static String sideBySide(List<List<String>> columns) {
        StringJoiner text = new StringJoiner("\n");
        for (int line = 0; line < columns.get(0).size(); line++) {
            StringBuilder row = new StringBuilder();
            for (List<String> column : columns) {
                row.append(GAP).append(column.get(line));
            }
            text.add(row.toString().stripTrailing());
        }
        return text.toString();
    }
}
