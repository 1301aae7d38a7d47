package dev.eigsh.io.internal.printout;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rows that end at a line break or a semicolon, with the scale factor and the blocks of columns that MATLAB prints. */
final class DisplayedRows {

    private static final Pattern SCALE = Pattern.compile(
            "\\s*(?:(\\d{1,20}(?:\\.\\d{0,20})?(?:e[-+]?\\d{1,3})?) +\\*|Common scale factor is +(\\d{1,20}(?:\\.\\d{0,20})?(?:e[-+]?\\d{1,3})?))\\s*");
    private static final Pattern COLUMNS = Pattern.compile("\\s*Columns? (\\d{1,9})(?: (?:through|and) \\d+)?:?\\s*");
    private static final Pattern KIND = Pattern.compile("\\s*(?:Diagonal|Permutation) Matrix\\s*");

    /** R starts each line of a vector with the place of its first entry. */
    private static final Pattern PLACE = Pattern.compile("\\s*\\[\\d+] +(?=\\S)");

    private DisplayedRows() {}

    /** Whether this line is one that no table has. */
    static boolean isMark(String line) {
        return SCALE.matcher(line).matches()
                || COLUMNS.matcher(line).matches()
                || line.matches("\\s*\\[1] +[-+]?\\d.*");
    }

    static Matrix read(List<String> lines, EntryText entries) {
        if (!lines.isEmpty()
                && lines.stream().allMatch(line -> PLACE.matcher(line).lookingAt())) {
            String all = lines.stream()
                    .map(line -> PLACE.matcher(line).replaceFirst(""))
                    .collect(Collectors.joining(" "));
            return entries.matrix(List.of(entries.row(all, 0))).transpose();
        }
        List<List<Complex>> rows = new ArrayList<>();
        BigDecimal scale = BigDecimal.ONE;
        int next = 0;
        int columnsBefore = 0;
        for (String line : lines) {
            Matcher factor = SCALE.matcher(line);
            Matcher block = COLUMNS.matcher(line);
            if (factor.matches() && rows.isEmpty()) {
                scale = new BigDecimal(Objects.requireNonNullElse(factor.group(1), factor.group(2)));
            } else if (block.matches()) {
                columnsBefore = rows.isEmpty() ? 0 : rows.get(0).size();
                next = 0;
                if (Integer.parseInt(block.group(1)) != columnsBefore + 1) {
                    throw entries.error("'" + line.strip() + "' follows " + columnsBefore
                            + " columns; paste every block of the print, in order");
                }
            } else if (!KIND.matcher(line).matches()) {
                next = addRows(line, entries, rows, next, columnsBefore);
            }
        }
        for (List<Complex> row : scale.equals(BigDecimal.ONE) ? List.<List<Complex>>of() : rows) {
            BigDecimal by = scale;
            row.replaceAll(entry -> new Complex(scaled(entry.re(), by), scaled(entry.im(), by)));
        }
        return entries.matrix(rows);
    }

    /** Adds the rows of a line to those from {@code first} on, and returns the number of the next. */
    private static int addRows(String line, EntryText entries, List<List<Complex>> rows, int first, int columnsBefore) {
        if (line.strip().endsWith("=")) {
            throw entries.error("a second matrix starts at '" + EntryText.shown(line.strip()) + "'; keep one");
        }
        int next = first;
        for (String part : line.split(";", -1)) {
            if (!part.isBlank()) {
                if (next == rows.size() && columnsBefore > 0) {
                    throw entries.error("a block of columns has more rows than the first; paste the print as it was");
                }
                if (next == rows.size()) {
                    rows.add(new ArrayList<>());
                }
                rows.get(next).addAll(entries.row(part, next));
                next++;
            }
        }
        return next;
    }

    /** In decimals, so that 1.2345 times 1000 is 1234.5 exactly. */
    private static double scaled(double entry, BigDecimal scale) {
        return Double.isFinite(entry) && entry != 0
                ? BigDecimal.valueOf(entry).multiply(scale).doubleValue()
                : entry;
    }
}
