package dev.eigsh.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what kind of thing a cell holds, before anything is known about its table. */
final class Cells {
    private static final int SHOWN_CHARACTERS = 40;
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "<na>", "null", "none", ".", "-", "?");
    private static final Pattern FIGURES =
            Pattern.compile("(?=\\D*+\\d)(?:[-+\\d.,;|'’%()\\[\\]\\h\\p{Sc}]|(?<=[\\d.])[eEdD](?=[-+\\d]))++");
    private static final Pattern DATE_OR_RANGE =
            Pattern.compile("\\d+(-\\d+){1,2}|\\d+ - \\d+|\\d+\\+|\\d\\d?\\.\\d\\d?\\.\\d{4}|\\(.+, .+]|\\[.+, .+\\)");
    private static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)");

    /** What R prints for a row or a column that has no name. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\[\\d+,]|\\[,\\d+]");

    enum Kind {
        MISSING,
        NUMBER,
        WORD
    }

    private Cells() {}

    static Kind kind(String cell) {
        return isMissing(cell) ? Kind.MISSING : isNumeric(cell) ? Kind.NUMBER : Kind.WORD;
    }

    static boolean isPlaceholder(String cell) {
        return cell.startsWith("[") && PLACEHOLDER.matcher(cell).matches();
    }

    static boolean isFraction(String cell) {
        return cell.indexOf('/') > 0 && isNumeric(cell);
    }

    /** Whether two cells say the same, as 1 and 1.0 do. */
    static boolean agree(String first, String second) {
        return first.equals(second) || withoutZeros(first).equals(withoutZeros(second));
    }

    private static String withoutZeros(String cell) {
        if (!Numbers.isPlain(cell)) {
            return cell;
        }
        return Double.toString(Double.parseDouble(cell));
    }

    static boolean isMissing(String cell) {
        return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is meant as a number. A malformed one counts, so that it is refused and not made a label. */
    static boolean isNumeric(String cell) {
        if (Numbers.isPlain(cell)) {
            return true;
        }
        if (isPlaceholder(cell)) {
            return false;
        }
        String plain = Numbers.normalize(cell);
        return Numbers.isWellFormed(plain)
                || SHEET_ERROR.matcher(plain).matches()
                || (FIGURES.matcher(plain).matches()
                        && !DATE_OR_RANGE.matcher(plain).matches());
    }

    static boolean isText(String cell) {
        return !isMissing(cell) && !isNumeric(cell);
    }

    static boolean startsWithSheetError(String line) {
        return SHEET_ERROR.matcher(line).lookingAt();
    }

    static boolean isWhole(String cell) {
        return !cell.isEmpty() && cell.length() < 10 && cell.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** Whether the cells are {@code first}, {@code first + 1} and so on. */
    static boolean countFrom(int first, List<String> cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).equals(Integer.toString(first + i))) {
                return false;
            }
        }
        return !cells.isEmpty();
    }

    static boolean isIndex(List<String> cells) {
        return countFrom(0, cells) || countFrom(1, cells);
    }

    /** The cell for a message: in quotes, shortened, and safe to show on a terminal. */
    static String shown(String cell) {
        String start = cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
        return "'" + start.replaceAll("\\p{C}", "?") + "'";
    }
}
