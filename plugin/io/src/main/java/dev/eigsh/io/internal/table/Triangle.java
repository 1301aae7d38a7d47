package dev.eigsh.io.internal.table;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A square table that has one side of its diagonal left blank, as correlations and distances are often given. */
enum Triangle {
    NONE,
    LOWER,
    UPPER,
    /** The upper one, with each row starting at the left: all that blanks between the cells leave of it. */
    SHIFTED_UPPER;

    static Triangle of(Grid grid, Reading reading) {
        int n = reading.rows();
        if (n != reading.cols() || n < 2) {
            return NONE;
        }
        if (isBlank(grid, reading, i -> i + 1, i -> n)) {
            return LOWER;
        }
        if (isBlank(grid, reading, i -> 0, i -> i)) {
            return UPPER;
        }
        return IntStream.range(0, n).allMatch(i -> grid.width(reading.firstRow() + i) == reading.frame().right - i)
                ? SHIFTED_UPPER
                : NONE;
    }

    private static boolean isBlank(Grid grid, Reading reading, IntUnaryOperator from, IntUnaryOperator to) {
        return IntStream.range(0, reading.rows())
                .allMatch(i -> IntStream.range(from.applyAsInt(i), to.applyAsInt(i))
                        .allMatch(
                                j -> grid.kind(reading.firstRow() + i, reading.firstCol() + j) == Cells.Kind.MISSING));
    }

    /** Whether the file leaves this entry to its mirror image. */
    boolean omits(int i, int j) {
        return this == LOWER ? j > i : this != NONE && j < i;
    }

    /** How far to the left the cells of row i stand. */
    int shift(int i) {
        return this == SHIFTED_UPPER ? i : 0;
    }
}
