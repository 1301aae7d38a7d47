package dev.eigsh.io.internal.table;

import dev.eigsh.Complex;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Columns;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.EntryList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Lines of a row, a column and a value, and perhaps its imaginary part. */
public final class TripletList implements ListFormat {

    @Override
    public String name() {
        return "triplets";
    }

    @Override
    public String key() {
        return "triplets";
    }

    @Override
    public Loaded read(Source source) throws IOException {
        LoadOptions options = source.options();
        Listing listing = new Listing(source);
        Row first = listing.next();
        boolean header = first != null
                && options.header()
                        .orElse(Cells.isText(first.cell(ListHeader.indexColumns(first)))
                                && Cells.isText(first.cell(1)));
        int[] cells = first != null && Columns.areChosen(options)
                ? listing.chosen(header ? first.cells() : List.of(), first.end())
                : first != null && header ? ListHeader.cells(first, ListHeader.TRIPLET) : new int[] {0, 1, 2, 3};
        Row top = header ? listing.next() : first;
        if (top == null || cells.length < 3 || cells.length > 4) {
            throw new MatrixFileException(
                    source.name(), "there is no triplet; each line needs a row, a column and a value");
        }
        Collected rest = new Collected(listing, cells, options);
        for (Row row = listing.next(); row != null; row = listing.next()) {
            rest.add(row);
        }
        // A first line is a size if the others fit in it, and are as many as it says.
        boolean size = top.end() == 3
                && rest.count > 1
                && top.slice(0, 3).stream().allMatch(Cells::isWhole)
                && Long.parseLong(top.cell(2)) == rest.count
                && Integer.parseInt(top.cell(0)) >= rest.rows
                && Integer.parseInt(top.cell(1)) >= rest.cols
                && options.header().isEmpty();
        if (size) {
            source.warn(listing.error(
                    top,
                    0,
                    "this line is read as the size and the number of entries; if it is an entry, add header: false"));
            return new Loaded.Sparse(rest.entries.toSparse(
                    Integer.parseInt(top.cell(0)), Integer.parseInt(top.cell(1)), /* complex= */ false));
        }
        rest.add(top);
        int order = options.mirror() ? Math.max(rest.rows, rest.cols) : 0;
        return new Loaded.Sparse(
                rest.entries.toSparse(Math.max(order, rest.rows), Math.max(order, rest.cols), /* complex= */ false));
    }

    private static final class Collected {

        final EntryList entries = new EntryList();
        int rows;
        int cols;
        long count;
        private final Listing listing;
        private final int[] cells;
        private final LoadOptions options;

        Collected(Listing listing, int[] cells, LoadOptions options) {
            this.listing = listing;
            this.cells = cells;
            this.options = options;
        }

        void add(Row row) {
            if (row.cells().size() < 3
                    || (row.end() > Arrays.stream(cells).max().orElse(0) + 1 && !Columns.areChosen(options))) {
                throw listing.error(
                        row,
                        0,
                        "a triplet is a row, a column and a value, but this line has " + row.end()
                                + " cells; pick them with columns:, or check delimiter: and skip:");
            }
            int i = index(row, cells[0]);
            int j = index(row, cells[1]);
            Complex value = listing.number(row, cells[2]);
            double imaginary = cells.length > 3 && cells[3] < row.end()
                    ? listing.number(row, cells[3]).re()
                    : 0;
            entries.add(i, j, value.re(), value.im() + imaginary);
            rows = Math.max(rows, i + 1);
            cols = Math.max(cols, j + 1);
            count++;
        }

        private int index(Row row, int cell) {
            Complex number = Cells.isNumeric(row.cell(cell)) ? listing.number(row, cell) : Complex.of(-1);
            double index = number.re() - options.base();
            if (number.im() != 0 || !(index >= 0 && index < Integer.MAX_VALUE - 1) || index != Math.rint(index)) {
                throw listing.error(
                        row,
                        cell,
                        Cells.shown(row.cell(cell)) + " is no index from " + options.base() + " up"
                                + (number.re() == 0 ? "; if they count from 0, add base: 0" : ""));
            }
            return (int) index;
        }
    }
}
