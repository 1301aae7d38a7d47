package dev.eigsh.internal.text;

import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lays out eigenvalues with their bounds, and says what a user should know before relying on them. */
public final class SpectrumText {
    private SpectrumText() {}

    public static String of(Eigen eigen, Style style) {
        List<String> lines = new ArrayList<>();
        boolean table = eigen.hasBounds() && eigen.values().rows() > 0;
        lines.add(table ? table(eigen, style) : MatrixText.of(eigen.values(), style));
        if (eigen.isNearlyDefective()) {
            lines.add("The vectors are nearly dependent: the matrix is defective or close to it. Prefer schur().");
        }
        if (Double.isNaN(eigen.values().sum().re()) && eigen.isPencil()) {
            lines.add("The pencil is singular: det(A - x B) is zero for every x, so no value here can be relied on.");
        }
        return String.join("\n", lines);
    }

    private static String table(Eigen eigen, Style style) {
        EntryCells values = new EntryCells(eigen.values(), style);
        int[] shown = Layout.ends(values.lines(), style.height() - 2);
        Matrix bounds = eigen.errorBounds();
        Matrix conditions = eigen.conditionNumbers();
        return MatrixText.header(eigen.values(), style) + "\n"
                + Layout.sideBySide(List.of(
                        column("value", shown, style, line -> values.cell(line, 0)),
                        column("error bound", shown, style, line -> rough(bounds.get(values.row(line)))),
                        column("condition", shown, style, line -> rough(conditions.get(values.row(line))))));
    }

    private static Cell rough(double size) {
        return Cell.of(String.format(Locale.ROOT, "%.1e", size));
    }

    private static List<String> column(String heading, int[] shown, Style style, IntFunction<Cell> cell) {
        return Cell.under(
                heading,
                Cell.align(IntStream.of(shown)
                        .mapToObj(line ->
                                line == Layout.OMITTED ? Cell.of(style.glyphs().down()) : cell.apply(line))
                        .toList()));
    }
}
