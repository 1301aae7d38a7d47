package dev.eigsh.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * The fast path: reads a row of ordinary numbers straight from the buffer. It declines whatever else it meets, and the
 * general reader then reads or refuses that row.
 */
final class PlainRows {
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final Lines lines;
    private final Grid table;
    private final int width;
    private final boolean labelled;
    private final char delimiter;
    private final char[] digits = new char[64];
    private char[] text;
    private int position;
    private int end;

    /** For rows that are laid out as the model is. */
    PlainRows(Lines lines, Grid table, Row model, char delimiter) {
        this.width = model.end();
        this.labelled = table.spelledColumn == 0;
        this.lines = lines;
        this.table = table;
        this.delimiter = delimiter;
        text = lines.buffer();
    }

    /** Adds the current line to the table, if it is plain. */
    boolean read() {
        text = lines.buffer();
        position = lines.start();
        end = lines.end();
        if (table.spelledColumn > 0) {
            return false;
        }
        skipBlanks();
        String label = null;
        if (labelled) {
            int start = position;
            if (!skipLabel()) {
                return false;
            }
            label = text[start] == '"'
                    ? lines.text(start + 1, position - 1)
                    : lines.text(start, position).strip();
            if (!skipDelimiter()) {
                return false;
            }
        }
        char decimal = table.numbers.decimal() == delimiter ? Numbers.UNKNOWN : table.numbers.decimal();
        boolean brief = true;
        for (int col = labelled ? 1 : 0; col < width; col++) {
            double value = brief ? briefNumber(decimal) : Double.NaN;
            if (Double.isNaN(value)) {
                brief = false;
                value = number(decimal);
            }
            if (!Double.isFinite(value) || !skipDelimiter()) {
                return false;
            }
            table.set(col, value);
        }
        if (position < end) {
            return false;
        }
        table.endRow(lines.number(), width, label == null ? null : new String[] {label});
        return true;
    }

    private boolean skipLabel() {
        if (position == end || "#%/".indexOf(text[position]) >= 0) {
            return false;
        }
        boolean quoted = text[position] == '"';
        position += quoted ? 1 : 0;
        while (position < end
                && text[position] != '"'
                && (quoted || (text[position] != delimiter && text[position] != '\t'))) {
            position++;
        }
        return position < end && (!quoted || text[position++] == '"');
    }

    /** Up to 15 digits without an exponent, which one division rounds correctly; otherwise NaN, without moving. */
    private double briefNumber(char decimal) {
        boolean negative = position < end && text[position] == '-';
        int i = negative ? position + 1 : position;
        int count = 0;
        int point = -1;
        long significand = 0;
        for (; i < end; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                significand = 10 * significand + (c - '0');
                count++;
            } else if (c == decimal && point < 0 && decimal != Numbers.UNKNOWN) {
                point = count;
            } else {
                break;
            }
        }
        if (count == 0 || count >= POWERS_OF_TEN.length || (i < end && (text[i] == 'e' || text[i] == 'E'))) {
            return Double.NaN;
        }
        position = i;
        double value = significand / POWERS_OF_TEN[point < 0 ? 0 : count - point];
        return negative ? -value : value;
    }

    /** The number at the position; NaN if there is no ordinary one. */
    private double number(char decimal) {
        int length = 0;
        int available = Math.min(end - position, digits.length);
        for (; length < available; length++) {
            char c = text[position + length];
            if ((c >= '0' && c <= '9') || c == '-' || c == '+' || c == 'e' || c == 'E') {
                digits[length] = c;
            } else if (c == decimal && decimal != Numbers.UNKNOWN) {
                digits[length] = '.';
            } else {
                break;
            }
        }
        position += length;
        try {
            return length == 0 ? Double.NaN : JavaDoubleParser.parseDouble(digits, 0, length);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private boolean skipDelimiter() {
        int start = position;
        skipBlanks();
        if (position == end || delimiter == ' ') {
            return position == end || position > start;
        }
        boolean found = text[position++] == delimiter;
        skipBlanks();
        return found;
    }

    private void skipBlanks() {
        while (position < end && (text[position] == ' ' || (text[position] == '\t' && delimiter != '\t'))) {
            position++;
        }
    }
}
