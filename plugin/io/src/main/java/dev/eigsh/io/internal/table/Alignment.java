package dev.eigsh.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts labels such as "New York" together again, in a print whose cells only blanks part. */
final class Alignment {

    private static final Pattern WORD = Pattern.compile("\\S+");

    private Alignment() {}

    /** The numbers at the end of a labelled row, which most rows agree on; 0 if the rows have no labels. */
    static int entries(List<Row> rows) {
        List<Row> labelled = rows.stream()
                .filter(row -> Cells.isText(row.cell(0)) && tail(row) > 0)
                .toList();
        if (2 * labelled.size() <= rows.stream().filter(row -> tail(row) > 0).count()) {
            return 0;
        }
        return labelled.stream().map(Alignment::tail).sorted().toList().get(labelled.size() / 2);
    }

    private static int tail(Row row) {
        int from = row.cells().size();
        while (from > 0 && !Cells.isText(row.cell(from - 1))) {
            from--;
        }
        return row.cells().size() - from;
    }

    /** A row with several words before its entries has one label, unless it reads as a note. */
    static Row withWholeLabel(Row row, int entries) {
        int words = row.cells().size() - entries;
        if (entries == 0
                || words < 2
                || tail(row) != entries
                || !Cells.isText(row.cell(0))
                || row.quoting() != Row.Quoting.NONE) {
            return row;
        }
        String label = String.join(" ", row.slice(0, words));
        return entries == 1 || label.contains(":") || label.contains("=")
                ? row
                : with(
                        row,
                        Stream.concat(Stream.of(label), row.slice(words, words + entries).stream())
                                .toList());
    }

    /** The same for the first rows. The names of a header are told apart by where the columns below them end. */
    static List<Row> withWholeLabels(List<Row> rows, LongFunction<String> textOfLine) {
        int entries = entries(rows);
        List<Row> joined = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            Row row = withWholeLabel(rows.get(r), entries);
            if (r + 1 < rows.size()
                    && entries > 1
                    && tail(row) < entries
                    && row.cells().size() > entries
                    && tail(rows.get(r + 1)) == entries
                    && row.quoting() == Row.Quoting.NONE) {
                row = underEnds(
                        row,
                        textOfLine.apply(row.line()),
                        textOfLine.apply(rows.get(r + 1).line()),
                        entries);
            }
            joined.add(row);
        }
        return joined;
    }

    private static Row underEnds(Row header, String text, String below, int entries) {
        List<Integer> ends = WORD.matcher(below).results().map(MatchResult::end).toList();
        List<Integer> own = WORD.matcher(text).results().map(MatchResult::end).toList();
        List<Integer> columns = ends.subList(Math.max(0, ends.size() - entries), ends.size());
        if (!own.containsAll(columns)
                || !text.startsWith(" ")
                || !own.get(own.size() - 1).equals(ends.get(ends.size() - 1))) {
            return header;
        }
        return with(
                header,
                IntStream.range(0, columns.size())
                        .mapToObj(j -> text.substring(j == 0 ? 0 : columns.get(j - 1), columns.get(j))
                                .strip())
                        .toList());
    }

    private static Row with(Row row, List<String> cells) {
        return new Row(row.line(), cells, row.quoting(), row.stored(), row.gap());
    }
}
