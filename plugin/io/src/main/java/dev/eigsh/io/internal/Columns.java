package dev.eigsh.io.internal;

import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Resolves the option {@code columns} against a matrix, by position or by name. */
public final class Columns {

    private static final int NAMES_SHOWN = 12;

    private Columns() {}

    public static boolean areChosen(LoadOptions options) {
        return options.columnPositions().isPresent()
                || options.columnRange().isPresent()
                || options.columnNames().isPresent();
    }

    /** The positions that are wanted among so many columns with these names, or none; all if the option is not set. */
    public static int[] chosen(Source source, List<String> names, int count) {
        LoadOptions options = source.options();
        IntUnaryOperator place = typed -> position(source, typed, count);
        return options.columnNames()
                .map(wanted -> wanted.stream().mapToInt(name -> named(source, names, name)))
                .or(() ->
                        options.columnPositions().map(wanted -> wanted.stream().mapToInt(place::applyAsInt)))
                .or(() -> options.columnRange()
                        .map(range -> span(place.applyAsInt(range.first()), place.applyAsInt(range.last()))))
                .orElseGet(() -> IntStream.range(0, count))
                .toArray();
    }

    private static IntStream span(int first, int last) {
        return IntStream.rangeClosed(0, Math.abs(last - first)).map(k -> last < first ? first - k : first + k);
    }

    private static int position(Source source, int typed, int count) {
        if (typed < -count || typed >= count) {
            throw new MatrixFileException(
                    source.name(),
                    "columns: has " + typed + ", but there are " + count
                            + " columns, which count from 0 after a first column of labels");
        }
        return typed < 0 ? typed + count : typed;
    }

    public static int named(Source source, List<String> names, String name) {
        int place = names.indexOf(name);
        if (place >= 0 && place == names.lastIndexOf(name)) {
            return place;
        }
        String known = names.stream()
                .limit(NAMES_SHOWN)
                .map(Failures::printable)
                .collect(Collectors.joining("', '", "they are '", names.size() > NAMES_SHOWN ? "' and more" : "'"));
        throw new MatrixFileException(
                source.name(),
                (place < 0 ? "no column is" : "several columns are") + " named '" + Failures.printable(name) + "'; "
                        + (names.isEmpty() ? "the columns have no names, so give their positions" : known));
    }
}
