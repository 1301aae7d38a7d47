package dev.eigsh.io.internal.table;

import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.internal.Columns;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses among the four readings of a frame, by one principle: a cell that spells a number is an entry, unless something
 * other than its own value shows that it is a name. Of the readings whose names have such {@link Evidence}, the one with the
 * most names is taken. If a neighbouring reading has some evidence too, the user is told which option settles it.
 */
final class Readings {

    private static final Pattern INDEX_NAME = Pattern.compile("(?i)id|index|idx|no\\.?|nr\\.?|row|#");

    /** Fractions that are as likely to be months or seasons: 1/2020, 2019/20. */
    private static final Pattern DATE = Pattern.compile("\\d{1,2}/(19|20)\\d\\d|(19|20)\\d\\d/\\d{1,4}");

    private final Grid grid;
    private final Frame frame;
    private final LoadOptions options;

    private Readings(Grid grid, Frame frame) {
        this.grid = grid;
        this.frame = frame;
        this.options = grid.source.options();
    }

    static Reading choose(Grid grid, Frame frame) {
        return new Readings(grid, frame).choose();
    }

    private Reading choose() {
        Reading chosen = Stream.of(
                        new Reading(frame, true, true),
                        new Reading(frame, true, false),
                        new Reading(frame, false, true),
                        new Reading(frame, false, false))
                .filter(reading -> reading.rows() > 0 && reading.cols() > 0)
                .filter(reading -> reading.header()
                        ? forHeader(reading).makesNames()
                        : !options.header().orElse(false))
                .filter(reading -> reading.labelled()
                        ? forLabels(reading).makesNames()
                        : !options.labels().orElse(false))
                .findFirst()
                .orElseThrow(() -> grid.error(
                        frame.top,
                        frame.left,
                        "there are only labels and no numbers; check delimiter:, header: and labels:"));
        Reading withHeader = new Reading(frame, true, chosen.labelled());
        Reading withBoth = new Reading(frame, true, true);
        if (withHeader.rows() > 0) {
            Evidence both =
                    chosen.header() || withBoth.cols() == 0 || !options.labels().orElse(true)
                            ? Evidence.NONE
                            : forCorner(withBoth);
            if (both == Evidence.POSSIBLE || both == Evidence.OPEN) {
                report(
                        both,
                        frame.top,
                        frame.left,
                        "the first row and column are alike, so they may be labels or numbers",
                        "header: true with labels: true",
                        "header: false");
                return chosen;
            }
            report(
                    forHeader(withHeader),
                    frame.top,
                    withHeader.firstCol(),
                    "this row may be a header or numbers",
                    "header: true",
                    "header: false");
        }
        Reading withLabels = new Reading(frame, chosen.header(), true);
        if (withLabels.cols() > 0) {
            report(
                    forLabels(withLabels),
                    chosen.firstRow(),
                    frame.left,
                    "this column may be labels or numbers",
                    "labels: true",
                    "labels: false");
        }
        return chosen;
    }

    private void report(Evidence evidence, int r, int c, String doubt, String asNames, String asNumbers) {
        String advice = "; say which with " + asNames + " or " + asNumbers;
        switch (evidence) {
            case OPEN -> throw grid.error(r, c, doubt + advice);
            case POSSIBLE -> grid.warn(r, c, doubt + ", and is read as numbers" + advice);
            case PROBABLE -> grid.warn(r, c, doubt + ", and is read as names" + advice);
            case NONE, PROVEN -> {}
        }
    }

    /** Whether the header has no cell above the labels, as R and pandas write it. */
    static boolean lacksCorner(Grid grid, Reading reading) {
        Frame frame = reading.frame();
        return reading.header()
                && reading.labelled()
                && grid.end(frame.top) == frame.right - 1
                && grid.start(frame.top) == frame.left
                && grid.width(frame.top)
                        < grid.width(frame.bottom
                                - 1
                                - (grid.width(frame.bottom - 1) < frame.right ? reading.rows() - 1 : 0));
    }

    /** The cells of the header above the entries. */
    static List<String> names(Grid grid, Reading reading) {
        int from = lacksCorner(grid, reading) ? reading.frame().left : reading.firstCol();
        return grid.row(reading.frame().top, from, from + reading.cols());
    }

    private List<String> column(Reading reading) {
        return grid.column(frame.left, reading.firstRow(), frame.bottom);
    }

    /** Whether words in row r, one short of the table's width, are a header above labelled rows and not a title. */
    static boolean mayLackCorner(Grid grid, int r, int bottom, int right) {
        int start = grid.start(r);
        List<String> column = grid.column(start, r + 1, bottom);
        Optional<Boolean> labels = grid.source.options().labels();
        if (labels.isPresent()) {
            return labels.get();
        }
        if (grid.quoting(r + 1) == Row.Quoting.FIRST || column.stream().anyMatch(Cells::isText)) {
            return true;
        }
        boolean squareAsItIs = column.size() == right - start;
        boolean several = grid.end(r) - start > 1;
        if (!squareAsItIs && column.size() > 1 && Cells.isIndex(column) && several) {
            return true;
        }
        if (several && (squareAsItIs ? Cells.isIndex(column) : column.stream().allMatch(Cells::isWhole))) {
            throw grid.error(
                    r,
                    0,
                    "this line is a title, or a header above numbered rows; say which with skip: " + grid.line(r)
                            + " or labels: true");
        }
        return false;
    }

    private Evidence forHeader(Reading reading) {
        if (options.header().isPresent()
                || options.labelColumn().isPresent()
                || options.columnNames().isPresent()) {
            return Evidence.of(options.header().orElse(true));
        }
        List<String> names = names(grid, reading);
        boolean words = names.stream().anyMatch(Cells::isText);
        boolean numbers = names.stream().anyMatch(Cells::isNumeric);
        if (isQuotedAboveBare()) {
            return Evidence.PROVEN;
        }
        if (words && !numbers) {
            return Evidence.of(!reading.labelled()
                    || lacksCorner(grid, reading)
                    || !Cells.isNumeric(grid.text(frame.top, frame.left)));
        }
        if (reading.labelled() && forCorner(reading).makesNames()) {
            return Evidence.PROVEN;
        }
        if (words || !numbers || names.stream().anyMatch(Cells::isMissing)) {
            return Evidence.NONE;
        }
        Evidence fractions = forFractions(names, new Reading(frame, false, reading.labelled()));
        return fractions == Evidence.NONE ? forNumbersAbove(reading, names) : fractions;
    }

    private boolean isQuotedAboveBare() {
        Row.Quoting below = grid.quoting(frame.top + 1);
        return grid.quoting(frame.top) == Row.Quoting.ALL
                && below != Row.Quoting.ALL
                && grid.row(frame.top, frame.left, frame.right).stream().noneMatch(Readings::isCommaNumber)
                && (below != Row.Quoting.SOME || !frame.isData(frame.top));
    }

    /** What the corner, and the likeness of the first row to the first column, show about both. */
    private Evidence forCorner(Reading both) {
        if (options.header().isPresent()) {
            return Evidence.of(options.header().get());
        }
        List<String> names = names(grid, both);
        List<String> column = column(both);
        String corner = grid.text(frame.top, frame.left);
        boolean repeats = repeats(names, column);
        boolean index = Cells.isIndex(names) && Cells.isIndex(column);
        if (lacksCorner(grid, both)) {
            return Evidence.of(names.stream().anyMatch(Cells::isText) && !frame.isData(frame.top)
                    || (names.size() > 1 && (repeats || index))
                    || (names.size() > 1
                            && names.stream().allMatch(Cells::isNumeric)
                            && column.stream().allMatch(Cells::isText)));
        }
        if (corner.isEmpty()) {
            if (options.labels().orElse(false)
                    || names.stream().anyMatch(Cells::isText)
                    || column.stream().anyMatch(Cells::isText)) {
                return Evidence.PROVEN;
            }
            // Any symmetric table repeats its first row in its first column, so that shows nothing if the whole
            // diagonal is blank.
            if (both.rows() == both.cols()
                    && IntStream.range(0, both.rows())
                            .allMatch(k -> grid.kind(both.firstRow() + k, both.firstCol() + k) == Cells.Kind.MISSING)) {
                return index && names.size() > 1
                        ? Evidence.OPEN
                        : repeats && names.size() > 2 && ascends(names) ? Evidence.POSSIBLE : Evidence.NONE;
            }
            return Evidence.of(repeats
                    || index
                    || (names.size() > 1
                            && Cells.countFrom(0, names)
                            && column.stream().allMatch(Cells::isWhole)));
        }
        if (Cells.isText(corner) || names.stream().anyMatch(Cells::isText)) {
            return Evidence.of(repeats && (names.size() > 1 || Cells.isText(names.get(0))));
        }
        return repeats && names.size() > 2 && ascends(names) && !isWhole(both) ? Evidence.POSSIBLE : Evidence.NONE;
    }

    /** For a first row of numbers that nothing else marks: whether it counts, and whether the table is square without it. */
    private Evidence forNumbersAbove(Reading reading, List<String> names) {
        if (names.size() < 2 || !ascends(names)) {
            return Evidence.NONE;
        }
        int start = Integer.parseInt(names.get(0));
        boolean counts = Cells.countFrom(start, names);
        boolean squareAsItIs = reading.rows() + 1 == reading.cols();
        boolean squareWithout = reading.rows() == reading.cols();
        List<String> second = grid.row(reading.firstRow(), reading.firstCol(), frame.right);
        boolean unlike = second.stream().noneMatch(Cells::isWhole);
        if (!reading.labelled() && counts && start == 0 && spellsWholeNumbersWithDecimals(reading)) {
            // pandas writes 2.0 for a whole entry, so it did not write 0,1,2 as entries.
            return squareAsItIs ? Evidence.PROBABLE : Evidence.PROVEN;
        }
        boolean suspect = start == 0 || (reading.labelled() && (start > 1000 || (start == 1 && names.size() > 2)));
        if (squareAsItIs) {
            return Evidence.NONE;
        }
        if (counts && suspect && (squareWithout || unlike || start > 1000)) {
            return Evidence.OPEN;
        }
        boolean goesOn = Cells.countFrom(start + names.size(), second);
        return (squareWithout && (!isWhole(reading) || (counts && names.size() > 2 && !goesOn)))
                        || (counts && (unlike || (start == 0 && names.size() > 2 && !goesOn)))
                ? Evidence.POSSIBLE
                : Evidence.NONE;
    }

    private boolean spellsWholeNumbersWithDecimals(Reading reading) {
        return spelledCells(reading).noneMatch(Cells::isWhole)
                && spelledCells(reading).anyMatch(cell -> cell.matches("-?\\d+[.,]0"));
    }

    private Stream<String> spelledCells(Reading reading) {
        return IntStream.range(reading.firstRow(), frame.bottom)
                .takeWhile(r -> grid.quoting(r) != Row.Quoting.UNKNOWN)
                .boxed()
                .flatMap(r -> grid.row(r, reading.firstCol(), frame.right).stream());
    }

    private boolean isWhole(Reading reading) {
        return spelledCells(reading).allMatch(cell -> Cells.isWhole(cell.startsWith("-") ? cell.substring(1) : cell));
    }

    private Evidence forLabels(Reading reading) {
        if (options.labels().isPresent()) {
            return Evidence.of(options.labels().get());
        }
        List<String> column = column(reading);
        String corner = grid.text(frame.top, frame.left);
        if (options.labelColumn().isPresent()) {
            return Evidence.of(corner.equals(options.labelColumn().get()));
        }
        if (lacksCorner(grid, reading)
                || isQuotedBesideBare(reading)
                || (reading.header()
                        && (corner.isEmpty()
                                || corner.equals("Unnamed: 0")
                                || repeats(names(grid, reading), column)))) {
            return Evidence.PROVEN;
        }
        if (IntStream.range(reading.firstRow(), frame.bottom)
                .anyMatch(r -> grid.kind(r, frame.left) == Cells.Kind.WORD)) {
            return Evidence.of(column.stream().noneMatch(cell -> Cells.isNumeric(cell) && !Cells.isFraction(cell)));
        }
        Evidence fractions = forFractions(column, new Reading(frame, reading.header(), false));
        if (fractions != Evidence.NONE || reading.rows() < 2 || Columns.areChosen(options) || !ascends(column)) {
            return fractions;
        }
        boolean squareWithout =
                reading.rows() == reading.cols() && grid.count(reading.firstRow(), Cells.Kind.WORD) == 0;
        if (squareWithout
                && (reading.header() ? Cells.isIndex(column) : reading.rows() > 2 && Cells.countFrom(0, column))) {
            return Evidence.OPEN;
        }
        boolean named = reading.header() && INDEX_NAME.matcher(corner).matches();
        // pandas writes its index even when told to write no header.
        boolean index = !reading.header()
                && Cells.countFrom(0, column)
                && reading.rows() != reading.cols() + 1
                && (reading.rows() > 3 || !isWhole(reading));
        return named
                        || index
                        || (squareWithout
                                && (reading.header() || reading.rows() > 2)
                                && (Cells.isIndex(column) || !isWhole(reading)))
                ? Evidence.POSSIBLE
                : Evidence.NONE;
    }

    private boolean isQuotedBesideBare(Reading reading) {
        return grid.quoting(reading.firstRow()) != Row.Quoting.UNKNOWN
                && IntStream.range(reading.firstRow(), frame.bottom)
                        .takeWhile(r -> grid.quoting(r) != Row.Quoting.UNKNOWN)
                        .allMatch(
                                r -> grid.quoting(r) == Row.Quoting.FIRST && !isCommaNumber(grid.text(r, frame.left)));
    }

    /** A line of fractions in a table that has no others may be dates, such as 1/2 for the second of January. */
    private Evidence forFractions(List<String> line, Reading asEntries) {
        if (!line.stream().allMatch(Cells::isFraction)
                || spelledCells(asEntries).filter(Cells::isFraction).count() > line.size()) {
            return Evidence.NONE;
        }
        if (line.stream().allMatch(DATE.asMatchPredicate())) {
            return Evidence.PROVEN;
        }
        return asEntries.rows() == asEntries.cols() || Set.copyOf(line).size() < line.size() || line.size() < 2
                ? Evidence.NONE
                : Evidence.PROBABLE;
    }

    private static boolean repeats(List<String> names, List<String> column) {
        return names.size() == column.size()
                && IntStream.range(0, names.size()).allMatch(k -> Cells.agree(names.get(k), column.get(k)));
    }

    private static boolean ascends(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(k -> Cells.isWhole(cells.get(k))
                        && (k == 0 || Integer.parseInt(cells.get(k - 1)) < Integer.parseInt(cells.get(k))));
    }

    /** Such a number is quoted because of its comma, and not because it is a name. */
    private static boolean isCommaNumber(String cell) {
        return cell.contains(",") && Numbers.isWellFormed(Numbers.normalize(cell));
    }
}
