package dev.eigsh.io.internal.matrixmarket;

import dev.eigsh.io.internal.WordScanner;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The first line of a file, such as {@code %%MatrixMarket matrix coordinate real symmetric}. */
record Banner(Layout layout, Field field, Symmetry symmetry) {
    static final String KEYWORD = "%%MatrixMarket";
    private static final String EXAMPLE = "'" + KEYWORD + " matrix coordinate real general'";

    private enum Kind {
        MATRIX
    }

    enum Layout {
        COORDINATE,
        ARRAY
    }

    enum Field {
        REAL,
        DOUBLE,
        INTEGER,
        UNSIGNED_INTEGER,
        COMPLEX,
        PATTERN
    }

    enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW_SYMMETRIC,
        HERMITIAN
    }

    /** Whether the text starts with the keyword, which some writers give a single percent sign. */
    static boolean opens(String text) {
        return text.regionMatches(true, 0, KEYWORD, 0, KEYWORD.length())
                || text.regionMatches(true, 0, KEYWORD, 1, KEYWORD.length() - 1);
    }

    static Banner read(WordScanner words) throws IOException {
        if (!words.skipBlankLines() || !words.nextWord() || !opens(words.word())) {
            throw words.error("a Matrix Market file starts with a line like " + EXAMPLE);
        }
        if (words.word().length() > KEYWORD.length()) {
            throw words.error("a blank must follow " + KEYWORD + " in " + words.quoted());
        }
        choice(words, "object", Kind.values());
        Layout layout = choice(words, "format", Layout.values());
        Field field = choice(words, "field", Field.values());
        if (layout == Layout.ARRAY && field == Field.PATTERN) {
            throw words.error("a pattern has no values, so it needs the coordinate format, not array");
        }
        Symmetry symmetry = choice(words, "symmetry", Symmetry.values());
        if (!words.skipComment('%') && words.nextWord()) {
            throw words.error(
                    "unexpected " + words.quoted() + " after the symmetry; the line should be like " + EXAMPLE);
        }
        return new Banner(layout, field, symmetry);
    }

    private static <E extends Enum<E>> E choice(WordScanner words, String what, E[] choices) throws IOException {
        boolean present = words.nextWord();
        for (E choice : choices) {
            if (present && spelling(choice).equalsIgnoreCase(words.word())) {
                return choice;
            }
        }
        String valid = Arrays.stream(choices).map(Banner::spelling).collect(Collectors.joining(", "));
        throw words.error(
                (present ? "unknown " + what + " " + words.quoted() : "the first line ends before the " + what)
                        + "; expected " + (choices.length > 1 ? "one of " : "") + valid);
    }

    static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
