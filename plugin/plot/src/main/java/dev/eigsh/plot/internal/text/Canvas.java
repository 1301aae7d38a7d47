package dev.eigsh.plot.internal.text;

import java.util.Arrays;

/** A grid of coloured characters. With Unicode, each is also 2 by 4 braille dots, which are about square. */
final class Canvas {
    static final int DOTS_ACROSS = 2;
    static final int DOTS_DOWN = 4;

    private static final char NO_DOTS = '\u2800';
    private static final int[][] DOT_BITS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    final int columns;
    final int lines;
    private final Pen pen;
    private final char[][] glyphs;
    private final int[][] colors;

    Canvas(int columns, int lines, Pen pen) {
        this.columns = columns;
        this.lines = lines;
        this.pen = pen;
        this.glyphs = new char[lines][columns];
        this.colors = new int[lines][columns];
        for (char[] line : glyphs) {
            Arrays.fill(line, ' ');
        }
    }

    void put(int column, int line, char glyph, int color) {
        glyphs[line][column] = glyph;
        colors[line][column] = color;
    }

    void dot(int x, int y, int color) {
        int column = x / DOTS_ACROSS;
        int line = y / DOTS_DOWN;
        char old = glyphs[line][column];
        int dots = ((old & 0xFF00) == NO_DOTS ? old : NO_DOTS) | DOT_BITS[y % DOTS_DOWN][x % DOTS_ACROSS];
        put(column, line, pen.either((char) dots, '.'), color);
    }

    void segment(int x0, int y0, int x1, int y1, int color) {
        int length = Math.max(Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)), 1);
        for (int i = 0; i <= length; i++) {
            float along = (float) i / length;
            dot(x0 + Math.round(along * (x1 - x0)), y0 + Math.round(along * (y1 - y0)), color);
        }
    }

    String line(int line) {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= columns; end++) {
            if (end == columns || colors[line][end] != colors[line][start]) {
                text.append(pen.paint(new String(glyphs[line], start, end - start), colors[line][start]));
                start = end;
            }
        }
        return text.toString();
    }
}
