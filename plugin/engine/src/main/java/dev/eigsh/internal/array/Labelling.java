package dev.eigsh.internal.array;

import dev.eigsh.internal.storage.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The labels along one side of an assembled matrix. If only some parts have them, the others get "row 3" and the like. */
public final class Labelling {

    /** What the labels need to know of one block. */
    public record Part(Labels labels, int rows, int cols) {}

    private final String kind;
    private final List<String> names = new ArrayList<>();
    private int length;

    private Labelling(String kind) {
        this.kind = kind;
    }

    /** For parts along the diagonal. */
    public static Labels ofDiagonal(List<Part> parts) {
        Labelling down = new Labelling("row");
        Labelling across = new Labelling("column");
        for (Part part : parts) {
            down.add(part.labels().rows(), part.rows());
            across.add(part.labels().cols(), part.cols());
        }
        return new Labels(down.all(), across.all());
    }

    /** For rows of blocks that make so many columns. Those have labels only if the blocks stand exactly above each other. */
    public static Labels ofGrid(
            String operation, List<List<@Nullable Part>> rows, int cols, Consumer<String> warnings) {
        Labelling down = new Labelling("row");
        Labelling across = new Labelling("column");
        rows.forEach(row -> down.addFirst(operation, row, Labels::rows, Part::rows, warnings));
        if (!rows.isEmpty() && rows.stream().allMatch(row -> isAligned(row, rows.get(0)))) {
            for (int c = 0; c < rows.get(0).size(); c++) {
                List<@Nullable Part> column = new ArrayList<>();
                for (List<@Nullable Part> row : rows) {
                    column.add(row.get(c));
                }
                across.addFirst(operation, column, Labels::cols, Part::cols, warnings);
            }
        }
        return new Labels(down.all(), across.all().size() == cols ? across.all() : List.of());
    }

    private static boolean isAligned(List<@Nullable Part> row, List<@Nullable Part> other) {
        return row.size() == other.size()
                && IntStream.range(0, row.size()).allMatch(c -> {
                    Part part = row.get(c);
                    Part above = other.get(c);
                    return part == null || above == null || part.cols() == above.cols();
                });
    }

    private void add(List<String> labels, int count) {
        if (!labels.isEmpty()) {
            fill();
            names.addAll(labels);
        }
        length += count;
    }

    /** Adds the labels of the first of these parts that has any. The parts share their rows, or their columns. */
    private void addFirst(
            String operation,
            List<@Nullable Part> parts,
            Function<Labels, List<String>> side,
            ToIntFunction<Part> size,
            Consumer<String> warnings) {
        List<String> first = List.of();
        int count = 0;
        for (Part part : parts) {
            if (part != null) {
                List<String> labels = side.apply(part.labels());
                if (Labels.arePermuted(labels, first)) {
                    warnings.accept(operation + " joins " + kind + "s by position, but two parts have the same " + kind
                            + " labels in another order; index one of them by the other's labels first.");
                }
                first = first.isEmpty() ? labels : first;
                count = size.applyAsInt(part);
            }
        }
        add(first, count);
    }

    private List<String> all() {
        if (!names.isEmpty()) {
            fill();
        }
        return List.copyOf(names);
    }

    private void fill() {
        while (names.size() < length) {
            names.add(kind + " " + names.size());
        }
    }
}
