package dev.eigsh.io.internal.table;

import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rectangle of a grid that is the table, with its header and labels but without titles and notes. Only cells that cannot
 * be entries lie outside: a row of numbers is passed over only if it states the table's size.
 */
final class Frame {

    private final Grid grid;
    private final LoadOptions options;

    /** The rows from top up to bottom, and the columns from left up to right. */
    int top;

    int bottom;
    int left;
    int right;

    /** A row with as many numbers as any, which shows where the entries have words beside them. */
    private final int model;

    Frame(Grid grid) {
        this.grid = grid;
        this.options = grid.source.options();
        bottom = grid.rows();
        model = fullestRow();
        while (bottom - 1 > model && isNote(bottom - 1)) {
            bottom--;
        }
        right = rightEdge();
        while (top < model && bottom - top > 1 && isTitle(top)) {
            refuseIfNumbers(top++);
        }
        left = leftEdge();
        passOverSize();
        passOverMargin();
    }

    private int fullestRow() {
        int fullest = -1;
        int most = 0;
        boolean missing = false;
        for (int r = 0; r < bottom; r++) {
            // Words count against a row, so that a long sentence with a few numbers in it is no model.
            int numbers = grid.count(r, Cells.Kind.NUMBER);
            int score = numbers == 0 ? 0 : 1 + (grid.count(r, Cells.Kind.WORD) <= 1 || isLike(r, r - 1) ? numbers : 0);
            if (score > 0 && score >= most) {
                most = score;
                fullest = r;
            }
            missing = missing || grid.count(r, Cells.Kind.MISSING) > 0;
        }
        if (fullest < 0 && !missing) {
            throw new MatrixFileException(
                    grid.source.name(), "there is no row of numbers; check delimiter:, encoding: and skip:");
        }
        return fullest < 0 ? bottom - 1 : fullest;
    }

    /** Whether a row has words only at its start and where the other row has them. */
    private boolean isLike(int r, int other) {
        return other >= 0
                && grid.width(r) == grid.width(other)
                && IntStream.range(grid.start(r) + 1, grid.plainFrom(r))
                        .allMatch(c -> grid.kind(r, c) != Cells.Kind.WORD || grid.kind(other, c) == Cells.Kind.WORD);
    }

    /** Whether a row holds numbers, and no words beyond a label and those that the model has. */
    boolean isData(int r) {
        return grid.count(r, Cells.Kind.NUMBER) > 0
                && (grid.count(r, grid.start(r) + 1, grid.width(r), Cells.Kind.WORD) == 0 || isLike(r, model));
    }

    /** A last row that starts with a word is a note, unless it could be a row of the table with its label. */
    private boolean isNote(int r) {
        int numbers = grid.count(r, Cells.Kind.NUMBER);
        int words = grid.count(r, Cells.Kind.WORD);
        String first = grid.text(r, grid.start(r));
        if (grid.kind(r, grid.start(r)) != Cells.Kind.WORD || first.matches("[-+.]?\\d.*")) {
            return false;
        }
        boolean labelled = grid.kind(model, grid.start(model)) == Cells.Kind.WORD;
        boolean set = grid.hasGapAbove(r) || first.contains(":") || first.matches("[\\[(*].*");
        if (words == 1 && labelled && !set) {
            boolean named = IntStream.range(0, Math.min(model, Grid.SPELLED_ROWS))
                    .anyMatch(above -> !isData(above)
                            && grid.row(above, 0, grid.width(above)).contains(first));
            return numbers == 0 && !named && options.missing().isEmpty() && grid.end(r) == grid.start(r) + 1;
        }
        int entries = grid.count(model, Cells.Kind.NUMBER);
        // A lone word under a lone column is as likely a damaged entry.
        return numbers == 0
                ? set || (grid.end(model) > 1 && (grid.end(r) != grid.end(model) || words > 1))
                : set && numbers < entries && (words > 1 || !labelled);
    }

    private int rightEdge() {
        int end = 0;
        for (int r = 0; r < Math.min(bottom, options.mirror() ? bottom : Grid.SPELLED_ROWS); r++) {
            end = isData(r) ? Math.max(end, grid.end(r)) : end;
        }
        boolean widens = bottom > Grid.SPELLED_ROWS
                && IntStream.range(bottom - 3, bottom).allMatch(r -> grid.end(r) == grid.end(r - 1) + 1);
        end = end == 0 || widens || grid.width(model) == grid.width(Math.min(bottom, Grid.SPELLED_ROWS) - 1)
                ? Math.max(end, grid.end(model))
                : end;
        // A delimiter at the end of each row opens one more column only if a header names it.
        for (int r = 0; r < model && !isData(r); r++) {
            if (grid.end(r) > end && grid.end(r) <= grid.width(bottom - 1) && grid.end(r) - grid.start(r) > 1) {
                return grid.end(r);
            }
        }
        return end;
    }

    private boolean isTitle(int r) {
        int start = grid.start(r);
        int end = grid.end(r);
        int words = grid.count(r, Cells.Kind.WORD);
        if (grid.text(r, end - 1).endsWith("=")
                && grid.count(r, Cells.Kind.NUMBER) == 0
                && grid.quoting(r) != Row.Quoting.ALL) {
            return true;
        }
        if (grid.kind(r, start) != Cells.Kind.WORD && 2 * words <= end - start) {
            return false;
        }
        // A header may leave a last column of labels unnamed.
        boolean aboveLabels = end == right - 1
                && grid.width(r) == right
                && words == end - start
                && grid.kind(r + 1, end) == Cells.Kind.WORD
                && grid.quoting(r) != Row.Quoting.SHEET;
        if (end >= right || aboveLabels) {
            if (isData(r) || grid.quoting(r) == Row.Quoting.ALL) {
                return false;
            }
            // Of two rows of words that both fit, the lower is the header, unless it looks like damaged numbers.
            return end > right
                    ? !endsInNote(r)
                    : !isData(r + 1)
                            && r + 2 < bottom
                            && isData(r + 2)
                            && grid.row(r + 1, 0, grid.width(r + 1)).stream()
                                    .noneMatch(cell -> cell.matches("[-+]?\\d.*"));
        }
        if (!isData(r + 1)) {
            return true;
        }
        boolean aboveLabel = grid.kind(r + 1, grid.start(r + 1)) == Cells.Kind.WORD;
        if (aboveLabel
                && words == 1
                && (end - start > 1 || options.missing().isPresent() || options.mirror())
                && grid.quoting(r) != Row.Quoting.ALL) {
            return isSetApart(r);
        }
        return grid.start(r + 1) != grid.start(model)
                || end != right - 1
                || start != grid.start(r + 1)
                || !Readings.mayLackCorner(grid, r, bottom, right);
    }

    /** Whether a lone word above labelled rows stands apart from them. */
    private boolean isSetApart(int r) {
        return grid.hasGapAbove(r + 1) && grid.count(r, Cells.Kind.NUMBER) == 0;
    }

    /** Whether what a row has beyond the table is a remark: words after an empty cell, or after the numbers. */
    boolean endsInNote(int r) {
        int end = grid.end(r);
        return end > right
                && grid.count(r, right, end, Cells.Kind.NUMBER) == 0
                && grid.kind(r, right - 1) != Cells.Kind.MISSING
                && (grid.text(r, right).isEmpty()
                        || (grid.count(r, 0, right, Cells.Kind.NUMBER) > 0
                                && grid.text(r, right).matches("[^-+.\\d].+")));
    }

    private void refuseIfNumbers(int r) {
        int entries = grid.count(model, Cells.Kind.NUMBER);
        if (entries > 1
                && grid.end(r) > entries
                && grid.count(r, grid.end(r) - entries, grid.end(r), Cells.Kind.NUMBER) == entries) {
            throw grid.error(
                    r,
                    0,
                    "this line ends in as many numbers as a row has, but is not laid out as the others are;"
                            + " put its label in quotes, or if it is a title, pass over it with skip: " + grid.line(r));
        }
    }

    private int leftEdge() {
        boolean blanksAreEntries =
                options.missing().isPresent() && grid.quoting(top) != Row.Quoting.SHEET && isData(top);
        return blanksAreEntries
                ? 0
                : IntStream.range(top, bottom).map(grid::start).min().orElseThrow();
    }

    /** One or two whole numbers above a table of just that size, in a row that is too short to be one of its own. */
    private void passOverSize() {
        List<String> cells = grid.row(top, grid.start(top), Math.min(grid.end(top), grid.start(top) + 3));
        if (cells.size() > 2
                || !cells.stream().allMatch(Cells::isWhole)
                || bottom - top < 3
                || options.header().isPresent()) {
            return;
        }
        int rows = Integer.parseInt(cells.get(0));
        int cols = Integer.parseInt(cells.get(cells.size() - 1));
        int labels = grid.kind(model, left) == Cells.Kind.WORD ? 1 : 0;
        if (rows != bottom - top - 1 || cols != right - left - labels) {
            return;
        }
        if (cells.size() < right - left && grid.width(top) < grid.width(model)) {
            top++;
        } else if (cells.size() == right - left) {
            grid.warn(
                    top,
                    left,
                    "this row is read as entries, but it also gives the size of the rest; pass over it with skip: "
                            + grid.line(top) + ", or keep it with header: false");
        }
    }

    /** A first column with a word in a few rows and nothing in the others, such as "A =" beside a matrix, holds no labels. */
    private void passOverMargin() {
        long words = IntStream.range(top, bottom)
                .filter(r -> grid.kind(r, left) == Cells.Kind.WORD)
                .count();
        if (words > 0
                && options.labels().isEmpty()
                && right - left > 1
                && IntStream.range(top, bottom)
                        .allMatch(r -> grid.kind(r, left) == Cells.Kind.WORD
                                || grid.text(r, left).isEmpty())
                && IntStream.range(top + 1, bottom)
                        .anyMatch(r -> grid.text(r, left).isEmpty())
                && (isData(top)
                        ? words < bottom - top - 1 || bottom - top == 2
                        : grid.text(top, left).isEmpty() && words == 1 && bottom - top > 3)) {
            left++;
            while (IntStream.range(top, bottom).allMatch(r -> grid.text(r, left).isEmpty())) {
                left++;
            }
        }
    }
}
