package dev.eigsh;

import dev.eigsh.internal.problem.OptionChecks;
import dev.eigsh.internal.text.Digits;
import dev.eigsh.internal.text.Glyphs;
import dev.eigsh.internal.text.HistoryText;
import dev.eigsh.internal.text.MatrixText;
import dev.eigsh.internal.text.Numbers;
import dev.eigsh.internal.text.ResultText;
import dev.eigsh.internal.text.SparseText;
import dev.eigsh.internal.text.SpectrumText;
import dev.eigsh.internal.text.Style;
import dev.eigsh.sparse.SparseMatrix;
import java.util.List;

/**
 * Turns matrices and results into text, the same in every locale. Immutable: each setter returns a new value.
 *
 * <pre>{@code System.out.println(Display.defaults().digits(Display.LONG).size(200, 60).format(a));}</pre>
 */
public final class Display {
    /** The usual number of significant digits. */
    public static final int SHORT = 6;

    /** As many digits as it takes to identify each double. */
    public static final int LONG = Numbers.ALL_DIGITS;

    private static final Display DEFAULTS = new Display(new Style(SHORT, 120, 50, Glyphs.forStandardOutput()));

    private final Style style;

    private Display(Style style) {
        this.style = style;
    }

    /** What {@code toString} uses: six digits, 120 columns by 50 lines, and Unicode if standard output can show it. */
    public static Display defaults() {
        return DEFAULTS;
    }

    /** Sets the number of significant digits; more than {@link #LONG} add nothing. */
    public Display digits(int digits) {
        int checked = Math.min(positive("digits", digits), LONG);
        return new Display(new Style(checked, style.width(), style.height(), style.glyphs()));
    }

    /** Sets the columns and lines of text beyond which a matrix shows only its corners. */
    public Display size(int width, int height) {
        return new Display(style.within(positive("width", width), positive("height", height)));
    }

    /** Shows every entry, however many there are. */
    public Display whole() {
        return size(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** {@code false} keeps to ASCII. */
    public Display unicode(boolean unicode) {
        return new Display(
                new Style(style.digits(), style.width(), style.height(), unicode ? Glyphs.UNICODE : Glyphs.ASCII));
    }

    /** A matrix under its size, with dots for its zeros. Conjugate neighbours in a column vector share a line. */
    public String format(Matrix matrix) {
        return MatrixText.of(matrix, style);
    }

    /** A small sparse matrix in full, and a large one as its first and last entries. */
    public String format(SparseMatrix matrix) {
        return SparseText.of(matrix, style);
    }

    /** Each entry by itself, down one column after another, with as many digits as {@link #format(Matrix)} would give it. */
    public List<String> formatEntries(Matrix matrix) {
        int digits = Digits.toTellApart(matrix, style.digits());
        return matrix.complexEntries().stream()
                .map(z -> Numbers.real(z.re(), digits)
                        + (z.im() == 0
                                ? ""
                                : (z.im() < 0 ? " - " : " + ") + Numbers.real(Math.abs(z.im()), digits) + "i"))
                .toList();
    }

    /** A result, part by part, and its history if it has one. */
    public String format(Decomposition result) {
        if (result instanceof Result stored) {
            return stored.text(style);
        }
        if (result instanceof Iteration iteration) {
            return ResultText.of(ResultText.title(iteration), result.parts(), style)
                    + ResultText.history(iteration, style);
        }
        String title = result instanceof Reflection
                ? Reflection.TITLE
                : result instanceof PlaneRotation
                        ? PlaneRotation.TITLE
                        : result.getClass().getSimpleName();
        return ResultText.of(title, result.parts(), style);
    }

    /** The values of a result without its vectors: with their bounds if it has them, and any warning about them. */
    public String formatValues(Eigen result) {
        return SpectrumText.of(result, style);
    }

    /** A history as a table, with the order of convergence that each three steps on one block show. */
    public String format(List<Step> history) {
        return HistoryText.of(history, style);
    }

    private static int positive(String name, int value) {
        return OptionChecks.atLeast(name, value, 1).getAsInt();
    }
}
