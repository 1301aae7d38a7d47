package dev.eigsh.internal.storage;

import dev.eigsh.ShapeException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/** The names of a matrix's rows and of its columns. Either list may be empty. */
public record Labels(List<String> rows, List<String> cols) {
    public static final Labels NONE = new Labels(List.of(), List.of());

    public static Labels checked(List<String> rows, List<String> cols, int rowCount, int colCount) {
        if ((!rows.isEmpty() && rows.size() != rowCount) || (!cols.isEmpty() && cols.size() != colCount)) {
            throw new ShapeException(rows.size() + " row labels and " + cols.size() + " column labels do not fit a "
                    + rowCount + "x" + colCount + " matrix; give one for each, or none.");
        }
        return new Labels(List.copyOf(rows), List.copyOf(cols));
    }

    public Labels transposed() {
        return new Labels(cols, rows);
    }

    public Labels select(int[] rowIndices, int[] colIndices) {
        return new Labels(select(rows, rowIndices), select(cols, colIndices));
    }

    private static List<String> select(List<String> names, int[] indices) {
        return names.isEmpty()
                ? names
                : Arrays.stream(indices).mapToObj(names::get).toList();
    }

    /** An eigenvector's entries belong to the columns, which in a square table are usually named as the rows are. */
    public Labels ofEigenvectors() {
        return cols.isEmpty() ? this : new Labels(cols, List.of());
    }

    /** For a result of this shape, the names of whichever operand has them, this one first. */
    public Labels or(Labels other, int rowCount, int colCount) {
        return new Labels(fitting(rows, other.rows, rowCount), fitting(cols, other.cols, colCount));
    }

    private static List<String> fitting(List<String> first, List<String> second, int count) {
        return first.size() == count ? first : second.size() == count ? second : List.of();
    }

    public static boolean arePermuted(List<String> first, List<String> second) {
        return first.size() == second.size()
                && !first.equals(second)
                && new HashSet<>(first).equals(new HashSet<>(second));
    }
}
