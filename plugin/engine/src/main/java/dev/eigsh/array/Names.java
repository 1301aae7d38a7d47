package dev.eigsh.array;

import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.internal.storage.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The labels along one side of an assembled matrix. If only some parts have them, the others get "row 3" and the like. */
final class Names {
    private final String kind;
    private final List<String> names = new ArrayList<>();
    private int length;

    Names(String kind) {
        this.kind = kind;
    }

    void add(List<String> labels, int count) {
        if (!labels.isEmpty()) {
            fill();
            names.addAll(labels);
        }
        length += count;
    }

    /** Adds the labels of the first of these parts that has any. The parts share their rows, or their columns. */
    void addFirst(
            String operation,
            List<@Nullable Matrix> parts,
            Function<Matrix, List<String>> labelsOf,
            ToIntFunction<Matrix> size) {
        List<String> first = List.of();
        int count = 0;
        for (Matrix part : parts) {
            if (part != null) {
                List<String> labels = labelsOf.apply(part);
                if (Labels.arePermuted(labels, first)) {
                    Engine.current()
                            .warn(operation + " joins " + kind + "s by position, but two parts have the same " + kind
                                    + " labels in another order; index one of them by the other's labels first.");
                }
                first = first.isEmpty() ? labels : first;
                count = size.applyAsInt(part);
            }
        }
        add(first, count);
    }

    List<String> all() {
        if (!names.isEmpty()) {
            fill();
        }
        return names;
    }

    private void fill() {
        while (names.size() < length) {
            names.add(kind + " " + names.size());
        }
    }
}
