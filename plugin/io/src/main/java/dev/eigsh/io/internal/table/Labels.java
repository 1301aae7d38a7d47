package dev.eigsh.io.internal.table;

import java.util.regex.Pattern;

/** Keeps a label text in a spreadsheet, by the apostrophe that spreadsheets use for it. */
final class Labels {
    // A formula; a number with a comma, which is quoted even as a number; or nothing, which would mark a corner.
    private static final Pattern UNSAFE =
            Pattern.compile("'*+(?:\\s*+[-=+@].*|[\\t\\r].*|[\\d.]*+,[\\d.,]*+)?", Pattern.DOTALL);

    private Labels() {}

    static String escape(String label) {
        return UNSAFE.matcher(label).matches() ? "'" + label : label;
    }

    static String unescape(String cell) {
        return cell.startsWith("'") && UNSAFE.matcher(cell).matches() ? cell.substring(1) : cell;
    }
}
