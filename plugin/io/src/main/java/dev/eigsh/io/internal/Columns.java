package dev.eigsh.io.internal;

import dev.eigsh.io.MatrixFileException;
import java.util.List;
import java.util.stream.Collectors;

/** Resolves the option {@code columns} against a matrix, by position or by name. */
public final class Columns {

    private static final int NAMES_SHOWN = 12;

    private Columns() {}

    /** The positions that are wanted among so many columns with these names, or none; all if the option is not set. */
    public static int[] chosen(Source source, List<String> names, int count) {
        try {
            return source.options().columnPositions(count, name -> named(source, names, name));
        } catch (IndexOutOfBoundsException outside) {
            throw new MatrixFileException(
                    source.name(),
                    "columns: has " + outside.getMessage() + ", but there are " + count
                            + " columns, which count from 0 after a first column of labels");
        }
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
