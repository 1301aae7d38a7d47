package dev.eigsh.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.eigsh.io.MatrixFileException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;

/**
 * Splits text into lines and blank-separated words, in constant memory and without making strings, and knows the line
 * and column of the current word.
 */
public final class WordScanner {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int QUOTED_CHARACTERS = 40;
    private static final int END = -1;

    private final String file;
    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_BYTES];

    // The current word is buffer[start, position); buffer[0] is byte number `discarded` of the input.
    private int start;
    private int position;
    private int limit;
    private long discarded;
    private long line = 1;
    private long lineOffset;

    public WordScanner(Source source) throws IOException {
        this.file = source.name();
        this.in = source.text();
    }

    /** Moves to the next line that holds a word; false at the end of the input. */
    public boolean skipBlankLines() throws IOException {
        for (int next = skipBlanks(); next != END; next = skipBlanks()) {
            if (!isLineEnd(next)) {
                return true;
            }
            start = ++position;
            if (next == '\r' && peek() == '\n') {
                position++;
            }
            line++;
            lineOffset = discarded + position;
        }
        return false;
    }

    /** Skips the rest of the line if it starts with {@code marker}, and tells whether it did. */
    public boolean skipComment(char marker) throws IOException {
        if (skipBlanks() != marker) {
            return false;
        }
        for (int next = marker; next != END && !isLineEnd(next); next = peek()) {
            start = ++position;
        }
        return true;
    }

    /** Moves to the next word on this line; false if there is none. */
    public boolean nextWord() throws IOException {
        int first = skipBlanks();
        if (first == END || isLineEnd(first)) {
            return false;
        }
        position++;
        do {
            int end = position;
            while (end < limit && (buffer[end] & 0xff) > ' ') {
                end++;
            }
            position = end;
        } while (position == limit && refill());
        return true;
    }

    public String word() {
        return new String(buffer, start, position - start, UTF_8);
    }

    /** The word for a message: in quotes, shortened, and safe to show on a terminal. */
    public String quoted() {
        String word = word().replace("\u00a0", "<no-break space>").replaceAll("\\p{C}", "?");
        return "'" + (word.length() > QUOTED_CHARACTERS ? word.substring(0, QUOTED_CHARACTERS) + "..." : word) + "'";
    }

    /** The word as a whole number, capped at {@code Long.MAX_VALUE}; -1 if it is negative or not one. */
    public long count() {
        int first = buffer[start] == '+' && position - start > 1 ? start + 1 : start;
        long value = 0;
        for (int i = first; i < position; i++) {
            if (!isDigit(buffer[i])) {
                return -1;
            }
            value = value < Long.MAX_VALUE / 10 ? 10 * value + (buffer[i] - '0') : Long.MAX_VALUE;
        }
        return value;
    }

    /** The word as a correctly rounded double. */
    public double number() {
        // The parser knows Java's syntax, in which 1f, 1d and NaN are numbers: give it only words that end in a digit.
        if (isDigit(buffer[position - 1])) {
            try {
                return inRange(JavaDoubleParser.parseDouble(buffer, start, position - start));
            } catch (NumberFormatException e) {
                return unusualNumber();
            }
        }
        return unusualNumber();
    }

    private double unusualNumber() {
        byte[] text = Arrays.copyOfRange(buffer, start, position);
        for (int i = 0; i < text.length; i++) {
            if (text[i] == 'D' || text[i] == 'd') {
                text[i] = 'e'; // Fortran's double-precision exponent
            } else if (!isDigit(text[i]) && "+-.eE".indexOf(text[i]) < 0) {
                return namedNumber();
            }
        }
        try {
            return inRange(JavaDoubleParser.parseDouble(text));
        } catch (NumberFormatException e) {
            throw notANumber();
        }
    }

    private double namedNumber() {
        return switch (word().toLowerCase(Locale.ROOT)) {
            case "nan", "+nan", "-nan" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw notANumber();
        };
    }

    private double inRange(double value) {
        if (Double.isInfinite(value)) {
            throw error(quoted() + " is too large for double precision");
        }
        return value;
    }

    private MatrixFileException notANumber() {
        String hint = word().contains(",") ? "; write a decimal point, and separate numbers with blanks" : "";
        return error(quoted() + " is not a number" + hint);
    }

    /** An error at the current word, or at the place where one was expected. */
    public MatrixFileException error(String problem) {
        return new MatrixFileException(file, line, discarded + start - lineOffset + 1, problem);
    }

    private int skipBlanks() throws IOException {
        while (true) {
            start = position;
            int next = peek();
            if (next != ' ' && next != '\t' && next != '\f') {
                return next;
            }
            position++;
        }
    }

    private int peek() throws IOException {
        return position < limit || refill() ? buffer[position] & 0xff : END;
    }

    /** Reads more, keeping the current word in one piece. */
    private boolean refill() throws IOException {
        Failures.checkInterrupt();
        if (limit - start == buffer.length) {
            throw error(quoted() + " is too long to be a number");
        }
        System.arraycopy(buffer, start, buffer, 0, limit - start);
        discarded += start;
        position -= start;
        limit -= start;
        start = 0;
        int count = in.read(buffer, limit, buffer.length - limit);
        limit += Math.max(count, 0);
        return count > 0;
    }

    private static boolean isLineEnd(int character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
