package dev.eigsh.internal.text;

import java.util.List;
import java.util.stream.Stream;

/** One entry, cut where it lines up with the others of its column: at the decimal point and the imaginary part. */
record Cell(String whole, String fraction, String imaginary) {
    static Cell of(String real, String imaginary) {
        int point = real.indexOf('.', 1);
        return point < 0
                ? new Cell(real, "", imaginary)
                : new Cell(real.substring(0, point), real.substring(point), imaginary);
    }

    static Cell of(String text) {
        return new Cell(text, "", "");
    }

    /** The cells as strings of one length. */
    static List<String> align(List<Cell> column) {
        int whole = 0;
        int fraction = 0;
        int imaginary = 0;
        for (Cell cell : column) {
            whole = Math.max(whole, cell.whole.length());
            fraction = Math.max(fraction, cell.fraction.length());
            imaginary = Math.max(imaginary, cell.imaginary.length());
        }
        Cell room = new Cell(" ".repeat(whole), " ".repeat(fraction), " ".repeat(imaginary));
        return column.stream().map(cell -> cell.paddedTo(room)).toList();
    }

    /** An aligned column under a heading, flush right. */
    static List<String> under(String heading, List<String> column) {
        return align(
                Stream.concat(Stream.of(heading), column.stream()).map(Cell::of).toList());
    }

    private String paddedTo(Cell room) {
        return room.whole.substring(whole.length())
                + whole
                + fraction
                + room.fraction.substring(fraction.length())
                + imaginary
                + room.imaginary.substring(imaginary.length());
    }
}
