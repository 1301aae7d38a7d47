package dev.eigsh.plot.internal.figure;

import org.jspecify.annotations.Nullable;

/** The title and the names of the axes that a user has given. What is null stays as the figure has it. */
public record Captions(
        @Nullable String title,
        @Nullable String x,
        @Nullable String y) {

    public static final Captions NONE = new Captions(null, null, null);

    public String title(String otherwise) {
        return printable(title == null ? otherwise : title);
    }

    public String x(String otherwise) {
        return printable(x == null ? otherwise : x);
    }

    public String y(String otherwise) {
        return printable(y == null ? otherwise : y);
    }

    /** Without what a terminal would obey, or XML refuse. */
    private static String printable(String text) {
        return text.replaceAll("[\\t\\r\\n]+", " ").replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?");
    }

    /** The middle goes, since labels often differ only at their ends. */
    public static String shortened(String label, int most) {
        int[] letters = label.codePoints().toArray();
        int tail = most / 3;
        return printable(
                letters.length <= most
                        ? label
                        : new String(letters, 0, most - 1 - tail) + "~"
                                + new String(letters, letters.length - tail, tail));
    }
}
