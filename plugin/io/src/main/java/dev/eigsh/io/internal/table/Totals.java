package dev.eigsh.io.internal.table;

import dev.eigsh.Matrix;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.internal.Columns;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the row and the column of sums that a spreadsheet adds to a table. */
final class Totals {

    private static final Pattern NAME =
            Pattern.compile("(?iu)(grand |row |col(umn)? )?(totals?|sums?):?|all|summe|gesamt(ergebnis)?|Σ");

    /** Totals are often rounded as their terms are. */
    private static final double ROUNDING = 1e-3;

    private Totals() {}

    /**
     * A row that is called a total and is one is left out, with its column. But a variable can be the sum of the others, as a
     * total score is, so a symmetric table keeps them.
     */
    static Matrix settled(Grid grid, Reading reading, int[] columns, Matrix a) {
        LoadOptions options = grid.source.options();
        int m = a.rows() - 1;
        int n = a.cols() - 1;
        int last = reading.frame().bottom - 1;
        int left = reading.frame().left;
        if (options.labels().isPresent() || a.isComplex() || m < 2) {
            return a;
        }
        boolean rowNamed =
                !a.rowLabels().isEmpty() && NAME.matcher(a.rowLabels().get(m)).matches();
        boolean colNamed =
                !a.colLabels().isEmpty() && NAME.matcher(a.colLabels().get(n)).matches();
        boolean rowSums = sumsUp(a.cols(), m, (line, k) -> a.get(k, line));
        boolean colSums = n > 1 && sumsUp(a.rows(), n, a::get);
        String keep = "labels: " + reading.labelled();
        if (Columns.areChosen(options)) {
            boolean lastLeftOut = IntStream.of(columns).noneMatch(c -> c == reading.frame().right - 1);
            return rowSums && (rowNamed || (lastLeftOut && m == a.cols() && reading.cols() == m + 1))
                    ? a.slice(0, m, 0, a.cols())
                    : a;
        }
        if (rowNamed && rowSums && !(m == n && a.isSymmetric())) {
            grid.warn(last, left, "the totals are left out; keep them with " + keep);
            return a.slice(0, m, 0, colNamed && colSums ? n : a.cols());
        }
        if (rowNamed && m != n && !a.rowLabels().get(m).equalsIgnoreCase("all")) {
            throw grid.error(
                    last,
                    left,
                    Cells.shown(a.rowLabels().get(m))
                            + " looks like a summary of the rows above; remove it, or keep it with " + keep);
        }
        if (colSums && (colNamed || (rowSums && m > 2))) {
            grid.warn(
                    reading.firstRow(),
                    columns[n],
                    "the last " + (rowSums ? "row and column are" : "column is")
                            + " read as entries, but may be totals;" + " leave them out with columns: 0.." + (n - 1)
                            + ", or keep them with " + keep);
        }
        return a;
    }

    private interface Lines {
        double entry(int line, int k);
    }

    /** Whether in each line the entry after so many others is their sum, and not all of those sums are zero. */
    private static boolean sumsUp(int lines, int terms, Lines table) {
        boolean nonzero = false;
        for (int line = 0; line < lines; line++) {
            double sum = 0;
            double size = 0;
            for (int k = 0; k < terms; k++) {
                sum += table.entry(line, k);
                size += Math.abs(table.entry(line, k));
            }
            if (!(Math.abs(sum - table.entry(line, terms)) <= ROUNDING * size)) {
                return false;
            }
            nonzero |= Math.abs(sum) > 2 * ROUNDING * size;
        }
        return nonzero;
    }
}
