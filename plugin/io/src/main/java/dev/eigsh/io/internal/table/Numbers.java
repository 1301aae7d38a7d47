package dev.eigsh.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.eigsh.Complex;
import dev.eigsh.io.LoadOptions;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table, all with the same decimal and thousands marks. */
final class Numbers {
    static final char UNKNOWN = 0;

    private static final String UNSIGNED = "(?:(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[ed][-+]?\\d++)?|inf(?:inity)?|nan)";
    private static final Pattern REAL = pattern("[-+]?" + UNSIGNED + " ?%?|true|false");

    /** Not with a leading zero, which shows a date such as 01/02 or 2019/01. */
    private static final Pattern FRACTION = pattern("([-+]?(?:0|[1-9]\\d{0,17}))/([1-9]\\d{0,17})");

    private static final Pattern COMPLEX =
            pattern("(?:([-+]?" + UNSIGNED + ") ?(?=[-+]))?(\\+?-|\\+)? ?(" + UNSIGNED + ")\\*?(?:[ij]|im)");
    private static final Pattern GROUPED =
            pattern("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*+((?!\\1)[.,]\\d*+)? ?%?");

    /** Why a cell cannot be read; the table adds the place. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String problem) {
            super(problem, null, false, false);
        }
    }

    private final boolean pointMayGroup;
    private char decimal;
    private char thousands;
    private boolean complex;

    /** @param pointMayGroup whether the table comes from where 1.234 often means 1234 */
    Numbers(LoadOptions options, boolean pointMayGroup) {
        this.pointMayGroup = pointMayGroup;
        thousands = options.thousands().orElse(UNKNOWN);
        decimal = options.decimal().orElse(other(thousands));
    }

    char decimal() {
        return decimal;
    }

    /** Whether any number so far had an imaginary part. */
    boolean sawComplex() {
        return complex;
    }

    static String normalize(String cell) {
        return cell.replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\u2019', '\'')
                .strip();
    }

    /** Whether this is digits with at most a minus, a point and an exponent, which is quicker to see than any pattern. */
    static boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int at = afterDigits(text, start);
        if (at == start) {
            return false;
        }
        if (at < text.length() && text.charAt(at) == '.') {
            at = afterDigits(text, at + 1);
        }
        if (at + 1 < text.length() && (text.charAt(at) | 0x20) == 'e') {
            int digits = text.charAt(at + 1) == '-' || text.charAt(at + 1) == '+' ? at + 2 : at + 1;
            return digits < text.length() && afterDigits(text, digits) == text.length();
        }
        return at == text.length();
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    static boolean isWellFormed(String text) {
        return isPlain(text)
                || REAL.matcher(text).matches()
                || FRACTION.matcher(text).matches()
                || GROUPED.matcher(text).matches()
                || COMPLEX.matcher(unbracketed(text)).matches();
    }

    /** Notes the marks that a cell proves: 0,5 and 1.234,5 prove a decimal comma, and 1,234 proves nothing. */
    void learn(String cell) {
        if (thousands != UNKNOWN || (decimal != UNKNOWN && cell.indexOf(other(decimal)) < 0)) {
            return;
        }
        String text = normalize(cell);
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            char mark = grouped.group(1).charAt(0);
            if (other(mark) != UNKNOWN && mark != decimal && (grouped.group(2) != null || grouped.group(3) != null)) {
                thousands = mark;
                decimal = other(mark);
            }
        } else if (decimal == UNKNOWN && isWellFormed(text)) {
            decimal = markIn(text);
        }
    }

    /** Null for a cell that is no number, or whose reading has to wait for the rest of the table. */
    @Nullable
    Complex tryRead(String cell) {
        try {
            return cell.isEmpty() ? null : read(cell);
        } catch (Unreadable later) {
            return null;
        }
    }

    Complex read(String cell) throws Unreadable {
        if ((decimal == '.' || cell.indexOf('.') < 0) && isPlain(cell)) {
            double value = JavaDoubleParser.parseDouble(cell);
            if (Double.isFinite(value)) {
                return Complex.of(value);
            }
        }
        learn(cell);
        String text = normalize(cell);
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return new Complex(real(ungrouped(text, grouped.group(1).charAt(0)), cell), 0);
        }
        if (REAL.matcher(text).matches()) {
            return new Complex(real(text, cell), 0);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            return Complex.of(Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2)));
        }
        Matcher parts = COMPLEX.matcher(unbracketed(text));
        if (!parts.matches()) {
            throw new Unreadable(Cells.shown(cell) + " is not a number");
        }
        complex = true;
        double im = real(parts.group(3), cell);
        boolean negative = parts.group(2) != null && parts.group(2).endsWith("-");
        return new Complex(parts.group(1) == null ? 0 : real(parts.group(1), cell), negative ? -im : im);
    }

    private String ungrouped(String text, char mark) throws Unreadable {
        String digits = text.replace(String.valueOf(mark), "");
        if (mark == thousands || other(mark) == UNKNOWN) {
            return digits;
        }
        if (mark == decimal || (decimal == UNKNOWN && mark == '.' && !pointMayGroup)) {
            return text;
        }
        throw new Unreadable("%s may be %s or %s; say which with decimal: '%c' or thousands: '%c'"
                .formatted(Cells.shown(text), text.replace(',', '.'), digits, mark, mark));
    }

    private double real(String number, String cell) throws Unreadable {
        String text = number.toLowerCase(Locale.ROOT);
        if (text.equals("true") || text.equals("false")) {
            return text.equals("true") ? 1 : 0;
        }
        if (text.contains("n")) {
            return text.contains("nan") ? Double.NaN : (text.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY;
        }
        char mark = markIn(text);
        if (decimal == UNKNOWN) {
            decimal = mark;
        } else if (mark != UNKNOWN && mark != decimal) {
            throw new Unreadable(
                    "%s does not have this table's decimal mark '%c'; use one mark, and name it with decimal:"
                            .formatted(Cells.shown(cell), decimal));
        }
        text = text.replace(',', '.').replace('d', 'e');
        double value;
        try {
            value = JavaDoubleParser.parseDouble(text.endsWith("%") ? hundredth(text) : text);
        } catch (NumberFormatException e) {
            throw new Unreadable(Cells.shown(cell) + " is not a number");
        }
        if (Double.isInfinite(value)) {
            throw new Unreadable(Cells.shown(cell) + " is too large for double precision");
        }
        return value;
    }

    /** Lowers the exponent, because dividing by 100 would round twice. */
    private static String hundredth(String percentage) {
        String text = percentage.replace("%", "").strip();
        int e = text.indexOf('e');
        return e < 0 ? text + "e-2" : text.substring(0, e + 1) + (Integer.parseInt(text.substring(e + 1)) - 2L);
    }

    private static String unbracketed(String text) {
        return text.startsWith("(") && text.endsWith(")") ? text.substring(1, text.length() - 1) : text;
    }

    private static char markIn(String text) {
        if (text.indexOf(',') >= 0) {
            return ',';
        }
        return text.indexOf('.') >= 0 ? '.' : UNKNOWN;
    }

    private static char other(char mark) {
        return switch (mark) {
            case '.' -> ',';
            case ',' -> '.';
            default -> UNKNOWN;
        };
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
