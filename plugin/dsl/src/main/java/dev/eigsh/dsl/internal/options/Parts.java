package dev.eigsh.dsl.internal.options;

import dev.eigsh.EigOptions;
import dev.eigsh.Interval;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.Bridges;
import dev.eigsh.dsl.internal.Matrices;
import dev.eigsh.dsl.internal.Scalars;
import groovy.lang.IntRange;
import groovy.lang.Range;
import java.util.List;
import java.util.Optional;

/** Reads the option values that consist of several numbers. */
final class Parts {
    private Parts() {}

    /** One position, or a range as it was written: Groovy takes {@code 2..-1} for a descending one. */
    static Optional<EigOptions.IndexRange> positions(Object value) {
        if (value instanceof IntRange range) {
            int first = range.isReverse() ? range.getToInt() : range.getFromInt();
            int last = range.isReverse() ? range.getFromInt() : range.getToInt();
            // 0..<-1 stops before the last, but Groovy has moved its end toward the start, to 0.
            boolean misread = Boolean.FALSE.equals(range.getInclusiveRight()) && range.isReverse();
            return misread ? Optional.empty() : Optional.of(new EigOptions.IndexRange(first, last));
        }
        return Scalars.whole(value)
                .filter(n -> n == n.intValue())
                .map(n -> new EigOptions.IndexRange(n.intValue(), n.intValue()));
    }

    static Optional<Interval> interval(Object value) {
        List<?> ends = value instanceof Range<?> range
                ? List.of(range.getFrom(), range.getTo())
                : value instanceof List<?> list ? list : List.of();
        return ends.size() == 2 && ends.get(0) instanceof Number low && ends.get(1) instanceof Number high
                ? Optional.of(new Interval(low.doubleValue(), high.doubleValue()))
                : Optional.empty();
    }

    static Optional<Matrix> vector(Object value) {
        boolean several = Bridges.adopt(value) instanceof Matrix
                || value instanceof List
                || value.getClass().isArray();
        return several ? Optional.of(Matrices.column(value)) : Optional.empty();
    }
}
