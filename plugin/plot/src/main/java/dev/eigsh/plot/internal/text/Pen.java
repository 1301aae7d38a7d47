package dev.eigsh.plot.internal.text;

/** The characters and colours that the output can show. */
public record Pen(boolean unicode, boolean color) {
    static final int PLAIN = 0;
    static final int FAINT = 2;
    static final int RED = 31;
    static final int GREEN = 32;
    static final int BLUE = 34;

    /** Of the basic ANSI colours, which every theme keeps readable. */
    private static final int[] SERIES_COLORS = {34, 31, 32, 35, 36, 33};

    static int seriesColor(int series) {
        return SERIES_COLORS[series % SERIES_COLORS.length];
    }

    char marker(int series) {
        String markers = unicode ? "●▲■◆▼○△□◇▽×+" : "ox*#@%&svz=+";
        return markers.charAt(series % markers.length());
    }

    char either(char fine, char ascii) {
        return unicode ? fine : ascii;
    }

    String paint(String text, int ansi) {
        return color && ansi != PLAIN ? "\033[" + ansi + "m" + text + "\033[0m" : text;
    }
}
