package dev.eigsh.io.internal.printout;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries in a stretch of a printout, and makes a matrix of rows of them. */
final class EntryText {

    /** With the exponents of Fortran, Julia's Float32 and Mathematica, and the latter's mark of precision. */
    private static final String DECIMAL = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:`[\\d.]*+)?(?:(?:[eEdDf]|\\*\\^)[-+]?\\d++)?";

    private static final String MAGNITUDE = "(?:" + DECIMAL + "(?://?" + DECIMAL + ")?|(?i:inf(?:inity)?|nan))";
    private static final String UNIT = "(?:im|[ijI])";
    private static final Pattern REAL = Pattern.compile("([-+]?" + MAGNITUDE + ")L?");
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?(?:([-+]?" + MAGNITUDE + ")(?=[-+]))?([-+]?)(" + MAGNITUDE + ")?\\*?" + UNIT + "\\)?");

    /** A sign with a blank after it joins the parts of a complex number. With one only before it, it starts an entry. */
    private static final Pattern SPACED_SIGN =
            Pattern.compile("(?<=[\\w.]) *+([-+]) ++(?=(?:" + MAGNITUDE + "[ *]?)?" + UNIT + "\\b)");

    /** NumPy alone pads between the parts, and its unit is j. */
    private static final Pattern PADDED_SIGN = Pattern.compile("(?<=[\\d.fn]) ++(?=[-+]" + MAGNITUDE + "j)");

    private static final Pattern SEPARATOR = Pattern.compile("\\s*+,\\s*+|\\s++");
    private static final Pattern ELLIPSIS = Pattern.compile("\\.\\.\\.|[…⋮⋱⋯]");
    private static final int SHOWN_CHARACTERS = 40;

    private final Optional<Double> missing;
    private final Function<String, RuntimeException> error;
    private boolean complex;

    EntryText(Optional<Double> missing, Function<String, RuntimeException> error) {
        this.missing = missing;
        this.error = error;
    }

    RuntimeException error(String problem) {
        return error.apply(problem);
    }

    static boolean isEntry(String word) {
        return REAL.matcher(word).matches() || COMPLEX.matcher(word).matches();
    }

    /** The same as {@link #row} for the inside of nested brackets. */
    List<Complex> nestedRow(String text, int row) {
        return row(text.indexOf('j') < 0 ? text : PADDED_SIGN.matcher(text).replaceAll(""), row);
    }

    /** The entries that blanks or commas separate. The number of the row is for errors. */
    List<Complex> row(String text, int row) {
        boolean imaginary = text.indexOf('i') >= 0 || text.indexOf('j') >= 0 || text.indexOf('I') >= 0;
        String joined =
                imaginary ? SPACED_SIGN.matcher(text).replaceAll("$1").replaceAll("(?<=[\\d.]) I\\b", "I") : text;
        List<Complex> entries = new ArrayList<>();
        for (String word : joined.isBlank() ? new String[0] : SEPARATOR.split(joined.strip(), 0)) {
            entries.add(entry(word, row, entries.size()));
        }
        return entries;
    }

    private Complex entry(String word, int row, int col) {
        Matcher real = REAL.matcher(word);
        if (real.matches()) {
            return Complex.of(real(real.group(1)));
        }
        Matcher parts = COMPLEX.matcher(word);
        if (parts.matches()) {
            complex = true;
            return new Complex(
                    parts.group(1) == null ? 0 : real(parts.group(1)),
                    real(parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1")));
        }
        String place = "entry [" + row + ", " + col + "]";
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true" -> Complex.ONE;
            case "false", "⋅", "·" -> Complex.ZERO;
            case "null", "none", "na", "missing" ->
                Complex.of(missing.orElseThrow(
                        () -> error(place + " is missing; write a number for it, or load it with missing:")));
            default ->
                throw error(
                        ELLIPSIS.matcher(word).find()
                                ? "the print leaves out entries at " + place
                                        + "; print the whole matrix, or save it to a file"
                                : place + " is '" + shown(word)
                                        + "', not a number; write numbers such as 2.5, 1/3 or 1+2i");
        };
    }

    static String shown(String text) {
        return (text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text)
                .replaceAll("\\p{C}", "?");
    }

    private static double real(String word) {
        int slash = word.indexOf('/');
        if (slash >= 0) {
            return real(word.substring(0, slash)) / real(word.substring(word.lastIndexOf('/') + 1));
        }
        String lower = word.toLowerCase(Locale.ROOT);
        if (lower.contains("n")) {
            return lower.contains("nan") ? Double.NaN : (lower.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY;
        }
        String plain = lower.indexOf('`') < 0 ? lower : lower.replaceFirst("`[\\d.]*", "");
        return JavaDoubleParser.parseDouble(
                plain.replace("*^", "e").replace('d', 'e').replace('f', 'e'));
    }

    /** It is complex if any entry was spelled so. */
    Matrix matrix(List<List<Complex>> rows) {
        int cols = rows.isEmpty() ? 0 : rows.get(0).size();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).size() != cols) {
                throw error("row " + i + " has " + rows.get(i).size() + " entries but row 0 has " + cols
                        + "; all rows of a matrix need the same length");
            }
        }
        Matrix re =
                Matrix.generate(rows.size(), cols, (i, j) -> rows.get(i).get(j).re());
        return complex
                ? Matrix.of(
                        re,
                        Matrix.generate(
                                rows.size(), cols, (i, j) -> rows.get(i).get(j).im()))
                : re;
    }
}
