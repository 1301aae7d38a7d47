package dev.eigsh.internal.text;

import dev.eigsh.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out a matrix under a line with its size. If it is too large for the style, only its corners appear. */
public final class MatrixText {
    private final Matrix matrix;
    private final Style style;
    private final Entries entries;
    private final int[] shownLines;

    private MatrixText(Matrix matrix, Style style) {
        this.matrix = matrix;
        this.style = style;
        this.entries = new Entries(matrix, style);
        this.shownLines = Layout.ends(entries.lines(), style.height() - 1);
    }

    public static String of(Matrix matrix, Style style) {
        String kind = (matrix.isComplex() ? "complex " : "")
                + (matrix.cols() == 1 && matrix.rows() != 1 ? "vector" : "matrix");
        String header = matrix.rows() + style.glyphs().times() + matrix.cols() + " " + kind;
        return matrix.rows() == 0 || matrix.cols() == 0
                ? header
                : header + "\n" + Layout.sideBySide(new MatrixText(matrix, style).fittingColumns());
    }

    /** Takes columns from the left and the right in turn, for as long as there is room. */
    private List<List<String>> fittingColumns() {
        List<List<String>> columns = new ArrayList<>();
        List<String> ellipsis = ellipsis();
        long used = 0;
        for (int taken = 0; taken < matrix.cols(); taken++) {
            int middle = (taken + 1) / 2;
            List<String> next = column(taken % 2 == 0 ? taken / 2 : matrix.cols() - middle);
            used += width(next);
            boolean last = taken == matrix.cols() - 1;
            if (taken > 0 && used + (last ? 0 : width(ellipsis)) > style.width()) {
                columns.add(middle, ellipsis);
                break;
            }
            columns.add(middle, next);
        }
        return columns;
    }

    private List<String> column(int col) {
        return Cell.align(IntStream.of(shownLines)
                .mapToObj(
                        line -> line == Layout.OMITTED ? Cell.of(style.glyphs().down()) : entries.cell(line, col))
                .toList());
    }

    private List<String> ellipsis() {
        Glyphs glyphs = style.glyphs();
        return Cell.align(IntStream.of(shownLines)
                .mapToObj(line -> Cell.of(line == Layout.OMITTED ? glyphs.diagonal() : glyphs.across()))
                .toList());
    }

    private static int width(List<String> column) {
        return Layout.GAP.length() + column.get(0).length();
    }
}
