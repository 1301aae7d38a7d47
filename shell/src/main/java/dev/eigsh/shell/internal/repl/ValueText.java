package dev.eigsh.shell.internal.repl;

import dev.eigsh.Complex;
import dev.eigsh.Decomposition;
import dev.eigsh.Display;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.spi.Histories;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Range;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.codehaus.groovy.runtime.FormatHelper;
import org.jspecify.annotations.Nullable;

/** Lays out the value of an input for a screen. Numbers in lists and maps get the digits of a matrix. */
record ValueText(Display display, int width, int height) {
    private static final int MOST_BLOCKS = 10;

    /** Below this, a list or a map may hold itself. */
    private static final int DEEPEST = 4;

    private static final String INDENT = "  ";

    String of(Object value) {
        return isContainer(value) || spansLines(value)
                ? nested(value, 0)
                : FormatHelper.format(value, false, width * height);
    }

    private static boolean isContainer(@Nullable Object value) {
        return value instanceof Map
                || (value instanceof List && !(value instanceof Range))
                || value instanceof double[];
    }

    private static boolean spansLines(@Nullable Object value) {
        return value instanceof Matrix || value instanceof SparseMatrix || value instanceof Decomposition;
    }

    private String nested(@Nullable Object value, int depth) {
        if (value instanceof Matrix matrix) {
            return display.format(matrix);
        }
        if (value instanceof SparseMatrix matrix) {
            return display.format(matrix);
        }
        if (value instanceof Decomposition result) {
            return display.format(result);
        }
        Optional<String> history = Histories.of(value).map(display::format);
        if (history.isPresent()) {
            return history.get();
        }
        if (depth < DEEPEST && isContainer(value)) {
            return value instanceof Map<?, ?> map
                    ? ofMap(map, depth)
                    : ofList(
                            value instanceof double[] array
                                    ? DoubleStream.of(array).boxed().toList()
                                    : (List<?>) Objects.requireNonNull(value),
                            depth);
        }
        return FormatHelper.format(value, false, width * height);
    }

    private String ofList(List<?> list, int depth) {
        if (!list.isEmpty() && list.stream().allMatch(ValueText::spansLines)) {
            String shown = list.stream()
                    .limit(MOST_BLOCKS)
                    .map(item -> nested(item, depth + 1))
                    .collect(Collectors.joining("\n\n"));
            return list.size() > MOST_BLOCKS ? shown + "\n\nand " + (list.size() - MOST_BLOCKS) + " more" : shown;
        }
        boolean flat = list.stream().noneMatch(item -> isContainer(item) || spansLines(item));
        List<String> items = items(list.subList(0, Math.min(list.size(), flat ? width * height : height)), depth);
        return bracketed(items, list.size(), depth, flat ? width - INDENT.length() * (depth + 1) : 0);
    }

    private String ofMap(Map<?, ?> map, int depth) {
        List<String> items = items(map.values().stream().limit(height).toList(), depth);
        List<String> keys = map.keySet().stream()
                .limit(height)
                .map(key -> FormatHelper.format(key, false, width))
                .toList();
        return map.isEmpty()
                ? "[:]"
                : bracketed(
                        IntStream.range(0, items.size())
                                .mapToObj(k -> keys.get(k) + ": " + items.get(k))
                                .toList(),
                        map.size(),
                        depth,
                        0);
    }

    /** The numbers are formatted together, so that neighbours that differ do not look alike. */
    private List<String> items(List<?> values, int depth) {
        List<Complex> numbers = values.stream()
                .filter(ValueText::isFloating)
                .map(value -> value instanceof Double real ? Complex.of(real) : (Complex) value)
                .toList();
        Matrix column = Matrix.ofColumnMajor(
                numbers.size(),
                1,
                numbers.stream().mapToDouble(Complex::re).toArray(),
                numbers.stream().mapToDouble(Complex::im).toArray());
        Iterator<String> texts = display.formatEntries(column).iterator();
        List<String> items = new ArrayList<>();
        values.forEach(value -> items.add(isFloating(value) ? texts.next() : nested(value, depth + 1)));
        return items;
    }

    private static boolean isFloating(@Nullable Object value) {
        return value instanceof Double || value instanceof Complex;
    }

    /** On one line if they fit; else as many to a line as fit in {@code room}, and at least one. */
    private String bracketed(List<String> items, int count, int depth, int room) {
        String line = "[" + String.join(", ", items) + "]";
        if (items.size() == count && line.length() <= width - INDENT.length() * depth && !line.contains("\n")) {
            return line;
        }
        List<String> lines = new ArrayList<>();
        int shown = 0;
        while (shown < count && shown < items.size() && lines.size() < Math.max(height - 3, 1)) {
            StringBuilder next = new StringBuilder(items.get(shown++));
            while (shown < items.size() && next.length() + items.get(shown).length() + ", ,".length() < room) {
                next.append(", ").append(items.get(shown++));
            }
            lines.add(next.toString());
        }
        if (shown < count) {
            lines.add("... and " + (count - shown) + " more");
        }
        return "[\n" + String.join(",\n", lines).indent(INDENT.length()) + "]";
    }
}
