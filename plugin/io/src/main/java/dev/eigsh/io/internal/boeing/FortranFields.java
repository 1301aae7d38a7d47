package dev.eigsh.io.internal.boeing;

import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Source;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads numbers that Fortran has written so many to a line, in fields of one width that need not have blanks between them. */
final class FortranFields {

    /** As in (1P,4E20.12): a scale, how many fields, their width, and the decimals of a number that has no point. */
    record Format(int scale, int perLine, int width, int decimals) {}

    private static final Pattern FORMAT = Pattern.compile(
            "(?i)\\( *(?:(-?\\d{1,2})P,? *)?(\\d{0,3})\\(?(?:\\dP)?(?:I|ES?|[DFG])([1-9]\\d?)(?:\\.(\\d{1,2}))?(?:E\\d)? *\\)");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[ed]([-+]?\\d{1,4})|([-+]\\d{1,4}))?");
    private static final int LONGEST_LINE = 1 << 14;

    private final String file;
    private final InputStream in;
    private final Deque<String> fields = new ArrayDeque<>();
    private Format format = new Format(0, 1, 1, 0);
    private long left;
    private long line;

    FortranFields(Source source) throws IOException {
        this.file = source.name();
        this.in = new BufferedInputStream(source.text());
    }

    String line() throws IOException {
        Failures.checkInterrupt();
        StringBuilder text = new StringBuilder();
        line++;
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0 && text.length() > 0) {
                break;
            }
            if (next < 0 || text.length() > LONGEST_LINE) {
                throw error(
                        next < 0
                                ? "the file ends early; copy or save it again"
                                : "this line is too long for the format");
            }
            text.append((char) next);
        }
        return text.toString().stripTrailing();
    }

    List<Format> formats(int needed) throws IOException {
        List<Format> formats = FORMAT.matcher(line())
                .results()
                .map(found -> new Format(
                        whole(found.group(1), 0),
                        Math.max(1, whole(found.group(2), 1)),
                        whole(found.group(3), 1),
                        whole(found.group(4), 0)))
                .toList();
        if (formats.size() < needed) {
            throw error("this line must have " + needed + " Fortran formats such as (10I8) or (4E20.12)");
        }
        return formats;
    }

    private static int whole(@Nullable String digits, int otherwise) {
        return digits == null || digits.isEmpty() ? otherwise : Integer.parseInt(digits);
    }

    /** So many numbers come next, from a new line on. */
    void begin(Format next, long count) {
        format = next;
        left = count;
        fields.clear();
    }

    /** Whole numbers from 1 to the largest, less 1. */
    int[] indices(Format next, long count, long largest) throws IOException {
        begin(next, count);
        IntStream.Builder indices = IntStream.builder();
        for (long k = 0; k < count; k++) {
            String field = field();
            long index =
                    field.length() < 11 && !field.isEmpty() && field.chars().allMatch(Character::isDigit)
                            ? Long.parseLong(field)
                            : 0;
            if (index < 1 || index > largest) {
                throw error("'" + Failures.printable(field) + "' is no whole number from 1 to " + largest);
            }
            indices.add((int) (index - 1));
        }
        return indices.build().toArray();
    }

    double number() throws IOException {
        String field = field();
        Matcher parts = NUMBER.matcher(field.replace(" ", ""));
        if (!parts.matches()) {
            throw error("'" + Failures.printable(field) + "' is not a number");
        }
        String exponent = parts.group(2) == null ? parts.group(3) : parts.group(2);
        int power = (exponent == null ? -format.scale() : Integer.parseInt(exponent))
                - (parts.group(1).contains(".") ? 0 : format.decimals());
        double value = Double.parseDouble(parts.group(1) + "e" + power);
        if (Double.isInfinite(value)) {
            throw error("'" + field + "' is too large for double precision");
        }
        return value;
    }

    /** Some writers keep to the count of their format and not to its width, so blanks decide wherever they give that count. */
    private String field() throws IOException {
        if (fields.isEmpty()) {
            String text = line();
            int expected = (int) Math.min(left, format.perLine());
            String[] words = text.strip().split(" +", -1);
            for (int k = 0; k < expected; k++) {
                int from = Math.min(text.length(), k * format.width());
                fields.add(
                        words.length == expected
                                ? words[k]
                                : text.substring(from, Math.min(text.length(), from + format.width()))
                                        .strip());
            }
        }
        left--;
        return fields.remove();
    }

    MatrixFileException error(String problem) {
        return new MatrixFileException(file, line, 1, problem);
    }
}
