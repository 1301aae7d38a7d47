package dev.eigsh.internal.text;

import dev.eigsh.Iteration;
import dev.eigsh.Matrix;
import java.util.Map;
import java.util.StringJoiner;

/** Lays out a result: a title, then each part under the name that gets it. The residual costs too much to show. */
public final class ResultText {
    /** Scrolling is better than cutting up a small matrix. */
    private static final int FEWEST_LINES_FOR_A_PART = 11;

    /** A part that lays itself out, in the room that it is given. */
    public interface Part {
        String text(Style style);
    }

    private ResultText() {}

    public static String of(String title, Map<String, Object> parts, Style style) {
        int lines = Math.max((style.height() - 1) / parts.size(), Math.min(FEWEST_LINES_FOR_A_PART, style.height()));
        StringJoiner text = new StringJoiner("\n").add(title);
        parts.forEach((name, part) -> text.add(name + ": " + part(part, style.within(style.width(), lines))));
        return text.toString();
    }

    /** The method, and how it went. */
    public static String title(Iteration result) {
        int steps = result.iterations();
        String outcome = (result.converged() ? ": converged in " : ": not converged after ")
                + steps
                + (steps == 1 ? " step" : " steps");
        return result.method().startsWith("dense") ? result.method() : result.method() + outcome;
    }

    /** What follows the parts, if steps were kept. */
    public static String history(Iteration result, Style style) {
        return result.history().isEmpty() ? "" : "\nhistory:\n" + HistoryText.of(result.history(), style);
    }

    private static String part(Object part, Style style) {
        if (part instanceof Matrix matrix) {
            return MatrixText.of(matrix, style);
        }
        if (part instanceof Part own) {
            return own.text(style);
        }
        return part instanceof Double number ? Numbers.real(number, style.digits()) : part.toString();
    }
}
