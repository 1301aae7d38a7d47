package dev.eigsh.dsl.internal.value;

import dev.eigsh.Complex;
import dev.eigsh.EigshException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads matrices typed as text, such as {@code 2 1/3; 1-2i 4}. */
final class MatrixLiteral {
    private static final String DECIMAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final String MAGNITUDE = "(?:" + DECIMAL + "(?:/" + DECIMAL + ")?|Inf|NaN)";
    private static final Pattern REAL = Pattern.compile("[-+]?" + MAGNITUDE);
    private static final Pattern COMPLEX =
            Pattern.compile("(?:(" + REAL + ")(?=[-+]))?([-+]?)(" + MAGNITUDE + ")?[ij]");

    private MatrixLiteral() {}

    /** Rows end at a semicolon or a line break; blanks or commas separate entries; outer brackets are optional. */
    static List<List<Object>> rows(CharSequence text) {
        String body = text.toString().replace('\u2212', '-').strip();
        if (body.startsWith("[") && body.endsWith("]")) {
            body = body.substring(1, body.length() - 1);
        }
        List<List<Object>> rows = new ArrayList<>();
        for (String line : body.split("[;\\r\\n]", -1)) {
            if (!line.isBlank()) {
                List<Object> row = new ArrayList<>();
                for (String word : line.strip().split("\\s*,\\s*|\\s+", 0)) {
                    row.add(number(word, rows.size(), row.size()));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private static Object number(String word, int row, int col) {
        if (REAL.matcher(word).matches()) {
            return real(word);
        }
        Matcher parts = COMPLEX.matcher(word);
        if (!parts.matches()) {
            throw new EigshException("Entry [" + row + ", " + col + "] is " + Scalars.describe(word)
                    + ", not a number; write numbers such as 2.5, 1/3 or 1+2i, with no blank inside.");
        }
        double re = parts.group(1) == null ? 0 : real(parts.group(1));
        return new Complex(re, real(parts.group(2) + (parts.group(3) == null ? "1" : parts.group(3))));
    }

    private static double real(String word) {
        int slash = word.indexOf('/');
        return slash < 0
                ? Double.parseDouble(word.replace("Inf", "Infinity"))
                : real(word.substring(0, slash)) / real(word.substring(slash + 1));
    }
}
