package dev.eigsh.io.internal.matlab;

import dev.eigsh.Complex;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.WordScanner;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two kinds of line in Octave's text: fields such as {@code # rows: 3}, and numbers. Looks one word ahead. */
final class OctaveScanner {
    private static final String PART = "([+-]?(?:Inf|NaN|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?))";
    private static final Pattern COMPLEX = Pattern.compile("\\(" + PART + "," + PART + "\\)");
    private static final int LONGEST_FIELD = 256;

    private final WordScanner words;
    private boolean ended;

    // The field that the scanner is at; the key is empty at a number, and "#" at a plain comment.
    private String key = "";
    private String value = "";

    OctaveScanner(Source source) throws IOException {
        this.words = new WordScanner(source);
        advance();
    }

    boolean isAt(String field) {
        return key.equals(field);
    }

    boolean isAtEnd() {
        return ended;
    }

    boolean isAtNumber() {
        return !ended && key.isEmpty();
    }

    /** Moves to the next field with one of these keys, or to the end. */
    void skipTo(String... fields) throws IOException {
        while (!ended && !List.of(fields).contains(key)) {
            while (words.nextWord()) {
                // The rest of a line of text may look like a field.
            }
            advance();
        }
    }

    void skipComments() throws IOException {
        while (isAt("#")) {
            advance();
        }
    }

    String text(String field) throws IOException {
        String text = peek(field);
        advance();
        return text;
    }

    long count(String field) throws IOException {
        if (!peek(field).matches("\\d{1,18}")) {
            throw error("'" + field + "' must be a whole number from 0 up");
        }
        return Long.parseLong(text(field));
    }

    /** A whole number among the data. */
    long whole(long least, long most) throws IOException {
        expectNumber();
        long whole = words.count();
        if (whole < least || whole > most) {
            throw error("expected a whole number from " + least + " to " + most + ", not " + words.quoted());
        }
        advance();
        return whole;
    }

    Complex number(boolean complex) throws IOException {
        expectNumber();
        Complex number = complex && words.word().startsWith("(") ? pair() : new Complex(words.number(), 0);
        advance();
        return number;
    }

    MatrixFileException error(String problem) {
        return words.error(problem);
    }

    private Complex pair() {
        Matcher parts = COMPLEX.matcher(words.word());
        if (!parts.matches()) {
            throw error(words.quoted() + " is not a complex number; write it as (1.5,-2)");
        }
        return new Complex(part(parts.group(1)), part(parts.group(2)));
    }

    private double part(String text) {
        double part = Double.parseDouble(text.replace("Inf", "Infinity"));
        if (Double.isInfinite(part) && !text.endsWith("Inf")) {
            throw error(words.quoted() + " is too large for double precision");
        }
        return part;
    }

    private String peek(String field) {
        if (!isAt(field)) {
            throw error("the line '# " + field + ":' is missing here; save the file again");
        }
        return value;
    }

    private void expectNumber() {
        if (!isAtNumber()) {
            throw error("the variable has fewer numbers than its header declares; save the file again");
        }
    }

    private void advance() throws IOException {
        key = "";
        ended = !words.nextWord() && !(words.skipBlankLines() && words.nextWord());
        String word = ended ? "" : words.word();
        if (word.startsWith("#") || word.startsWith("%")) {
            StringBuilder line = new StringBuilder(word.substring(1));
            while (words.nextWord()) {
                if (line.length() < LONGEST_FIELD) {
                    line.append(' ').append(words.word());
                }
            }
            line.setLength(Math.min(line.length(), LONGEST_FIELD));
            int colon = line.indexOf(":");
            key = colon < 0 ? "#" : line.substring(0, colon).strip();
            value = line.substring(colon + 1).strip();
        }
    }
}
