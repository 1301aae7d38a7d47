package dev.eigsh.internal.text;

import dev.eigsh.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays out a matrix under a line with its size. If it is too large for the style, only its corners appear. */
public final class MatrixText {
    private static final int LONGEST_LABEL = 24;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final Matrix matrix;
    private final Style style;
    private final EntryCells entries;
    private final int[] shownLines;

    private MatrixText(Matrix matrix, Style style) {
        this.matrix = matrix;
        this.style = style;
        this.entries = new EntryCells(matrix, style);
        this.shownLines = Layout.ends(
                entries.lines(), style.height() - (matrix.colLabels().isEmpty() ? 1 : 2));
    }

    static String header(Matrix matrix, Style style) {
        String kind = (matrix.isComplex() ? "complex " : "")
                + (matrix.cols() == 1 && matrix.rows() != 1 ? "vector" : "matrix");
        return matrix.rows() + style.glyphs().times() + matrix.cols() + " " + kind;
    }

    public static String of(Matrix matrix, Style style) {
        String header = header(matrix, style);
        return matrix.rows() == 0 || matrix.cols() == 0
                ? header
                : header + "\n" + Layout.sideBySide(new MatrixText(matrix, style).fittingColumns());
    }

    /** Takes columns from the left and the right in turn, for as long as there is room. */
    private List<List<String>> fittingColumns() {
        List<List<String>> columns = new ArrayList<>();
        List<String> ellipsis = ellipsis();
        List<String> names = matrix.rowLabels().isEmpty() ? List.of() : rowLabels();
        long used = names.isEmpty() ? 0 : width(names);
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
        if (!names.isEmpty()) {
            columns.add(0, names);
        }
        return columns;
    }

    private List<String> column(int col) {
        List<String> cells = cells(style.glyphs().down(), line -> entries.cell(line, col));
        return under(
                matrix.colLabels().isEmpty() ? "" : printable(matrix.colLabels().get(col)), cells);
    }

    private List<String> ellipsis() {
        return under(
                "",
                cells(style.glyphs().diagonal(), line -> Cell.of(style.glyphs().across())));
    }

    /** As the part of a cell that is padded on its right. */
    private List<String> rowLabels() {
        return under(
                "", cells("", line -> new Cell("", printable(matrix.rowLabels().get(line)), "")));
    }

    private List<String> cells(String omitted, IntFunction<Cell> cell) {
        return Cell.align(IntStream.of(shownLines)
                .mapToObj(line -> line == Layout.OMITTED ? Cell.of(omitted) : cell.apply(line))
                .toList());
    }

    private List<String> under(String heading, List<String> cells) {
        return matrix.colLabels().isEmpty() ? cells : Cell.under(heading, cells);
    }

    /** Labels come from files, and must not be able to steer a terminal. */
    private String printable(String label) {
        String safe = UNPRINTABLE.matcher(label).replaceAll("?");
        return safe.codePointCount(0, safe.length()) <= LONGEST_LABEL
                ? safe
                : safe.substring(0, safe.offsetByCodePoints(0, LONGEST_LABEL - 1))
                        + style.glyphs().across();
    }

    private static int width(List<String> column) {
        return Layout.GAP.length() + column.get(0).length();
    }
}
