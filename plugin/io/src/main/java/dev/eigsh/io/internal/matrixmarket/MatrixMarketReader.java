package dev.eigsh.io.internal.matrixmarket;

import static dev.eigsh.io.internal.matrixmarket.Banner.spelling;

import dev.eigsh.Complex;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.WordScanner;
import dev.eigsh.io.internal.arrays.Sink;
import dev.eigsh.io.internal.matrixmarket.Banner.Field;
import dev.eigsh.io.internal.matrixmarket.Banner.Layout;
import dev.eigsh.io.internal.matrixmarket.Banner.Symmetry;
import java.io.IOException;

/** Reads one file straight into its matrix. Entries are stored as listed, and the other triangle is filled in last. */
final class MatrixMarketReader {
    private static final char COMMENT = '%';

    private final WordScanner words;
    private final Source source;
    private final Banner banner;
    private final boolean general;
    private final boolean complex;

    MatrixMarketReader(Source source) throws IOException {
        this.words = new WordScanner(source);
        this.source = source;
        this.banner = Banner.read(words);
        this.general = banner.symmetry() == Symmetry.GENERAL;
        this.complex = banner.field() == Field.COMPLEX;
    }

    Loaded read() throws IOException {
        if (!nextLine()) {
            throw words.error("the file ends before the size line");
        }
        int rows = dimension("the number of rows");
        int cols = dimension("the number of columns");
        if (!general && rows != cols) {
            throw words.error("a " + spelling(banner.symmetry()) + " matrix must be square, not " + rows + "x" + cols);
        }
        boolean array = banner.layout() == Layout.ARRAY;
        long entries = array ? arrayEntries(rows, cols) : count("the number of entries");
        if (entries > source.maxBytes()) {
            throw words.error("the file is too short for the " + entries + " entries that this line declares");
        }
        Sink matrix = Sink.of(source, rows, cols, complex, words::error);
        if (!endsLine()) {
            throw unexpected(
                    array ? "only the coordinate format gives a number of entries" : "the size is three numbers");
        }
        if (array) {
            readArray(matrix, entries);
        } else {
            readCoordinates(matrix, entries);
        }
        if (nextLine()) {
            throw words.error("there are more entries than the " + entries + " that the size line declares");
        }
        if (!general && !matrix.mirror(this::reflected)) {
            throw inBothTriangles("an");
        }
        return matrix.finish();
    }

    private long arrayEntries(long rows, long cols) {
        return switch (banner.symmetry()) {
            case GENERAL -> rows * cols;
            case SYMMETRIC, HERMITIAN -> rows * (rows + 1) / 2;
            case SKEW_SYMMETRIC -> rows * (rows - 1) / 2;
        };
    }

    private void readArray(Sink matrix, long entries) throws IOException {
        int belowDiagonal = banner.symmetry() == Symmetry.SKEW_SYMMETRIC ? 1 : 0;
        long done = 0;
        for (int col = 0; done < entries; col++) {
            for (int row = general ? 0 : col + belowDiagonal; row < matrix.rows; row++) {
                startEntry(done++, entries);
                store(matrix, row, col, value());
                endEntry();
            }
        }
    }

    private void readCoordinates(Sink matrix, long entries) throws IOException {
        for (long done = 0; done < entries; done++) {
            startEntry(done, entries);
            int row = index("row", matrix.rows);
            int col = index("column", matrix.cols);
            Complex value = value();
            if (!general && row != col && !isZero(value) && matrix.holds(col, row)) {
                throw inBothTriangles("this");
            }
            store(matrix, row, col, value);
            endEntry();
        }
    }

    private MatrixFileException inBothTriangles(String which) {
        return words.error(which + " entry is listed in both triangles of a " + spelling(banner.symmetry())
                + " matrix; keep one triangle, or declare the matrix general");
    }

    private Complex value() throws IOException {
        if (banner.field() == Field.PATTERN) {
            // Some writers give each entry of a pattern its value, which is 1.
            if (!endsLine() && words.number() != 1) {
                throw unexpected(
                        "a pattern has no values; if these are meant, change the first line's pattern to real");
            }
            return Complex.ONE;
        }
        double re = number("the value");
        return new Complex(re, complex ? number("the imaginary part") : 0);
    }

    private void store(Sink matrix, int row, int col, Complex value) {
        if (row == col && !general && !value.equals(reflected(value))) {
            throw words.error("the diagonal of a " + spelling(banner.symmetry()) + " matrix must be "
                    + (banner.symmetry() == Symmetry.HERMITIAN ? "real" : "zero"));
        }
        matrix.add(row, col, value.re(), value.im());
    }

    private Complex reflected(Complex value) {
        return switch (banner.symmetry()) {
            case GENERAL, SYMMETRIC -> value;
            case SKEW_SYMMETRIC -> value.negate();
            case HERMITIAN -> value.conj();
        };
    }

    private void startEntry(long done, long entries) throws IOException {
        if (!nextLine()) {
            throw words.error("the file ends after " + done + " of " + entries + " entries");
        }
    }

    /** Rows of an array on lines of their own would be read transposed, so a second entry on a line is refused. */
    private void endEntry() throws IOException {
        if (!endsLine()) {
            throw unexpected("the field is " + spelling(banner.field()) + ", with one entry a line"
                    + (complex ? "" : "; only a complex entry has two values"));
        }
    }

    private MatrixFileException unexpected(String rule) {
        return words.error("unexpected " + words.quoted() + ": " + rule);
    }

    private boolean endsLine() throws IOException {
        return words.skipComment(COMMENT) || !words.nextWord();
    }

    private boolean nextLine() throws IOException {
        while (words.skipBlankLines()) {
            if (!words.skipComment(COMMENT)) {
                return true;
            }
        }
        return false;
    }

    private int dimension(String what) throws IOException {
        long size = count(what);
        if (size > Integer.MAX_VALUE) {
            throw words.error(words.quoted() + " is too large for " + what);
        }
        return (int) size;
    }

    private long count(String what) throws IOException {
        expectWord(what);
        long count = words.count();
        if (count < 0) {
            throw words.error(what + " must be a whole number from 0 up, not " + words.quoted());
        }
        return count;
    }

    private int index(String axis, int length) throws IOException {
        expectWord("an index");
        long index = words.count();
        if (index < 1 || index > length) {
            throw words.error("a " + axis + " index runs from 1 to " + length + ", but this is " + words.quoted());
        }
        return (int) index - 1;
    }

    private double number(String what) throws IOException {
        expectWord(what);
        return words.number();
    }

    private void expectWord(String what) throws IOException {
        if (!words.nextWord()) {
            throw words.error("the line ends before " + what);
        }
    }

    private static boolean isZero(Complex value) {
        return value.re() == 0 && value.im() == 0;
    }
}
