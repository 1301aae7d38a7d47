package dev.eigsh.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * The fast path: reads a row of ordinary numbers straight from the buffer. It declines whatever else it meets, and the
 * general reader then reads or refuses that row.
 */
final class PlainRows {
    private final Lines lines;
    private final Table table;
    private final char delimiter;
    private final char[] digits = new char[64];
    private char[] text;
    private int position;
    private int end;

    PlainRows(Lines lines, Table table, char delimiter) {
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
        if (table.layout().left() > 0) {
            return false;
        }
        skipBlanks();
        String label = "";
        if (table.layout().labelled()) {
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
        char decimal = table.decimal() == delimiter ? Numbers.UNKNOWN : table.decimal();
        for (int col = 0; col < table.cols(); col++) {
            double value = number(decimal);
            if (!Double.isFinite(value) || !skipDelimiter()) {
                return false;
            }
            table.set(col, value);
        }
        if (position < end) {
            return false;
        }
        table.endRow(lines.number(), label);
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
