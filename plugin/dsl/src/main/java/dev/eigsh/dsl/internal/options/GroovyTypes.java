package dev.eigsh.dsl.internal.options;

import dev.eigsh.Interval;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.value.Bridges;
import dev.eigsh.dsl.internal.value.Matrices;
import groovy.lang.Closure;
import groovy.lang.Range;
import java.util.List;
import java.util.Optional;

/** The kinds of option value that need Groovy's classes. {@code eigsh eig} uses {@link ValueType} without loading them. */
public final class GroovyTypes {
    public static final ValueType<Closure<?>> CLOSURE =
            ValueType.instanceOf(Closure.class, "a closure").map(closure -> (Closure<?>) closure);

    public static final ValueType<Interval> INTERVAL =
            new ValueType<>("two numbers such as [0, 1]", List.of(), GroovyTypes::interval);

    private GroovyTypes() {}

    /** A list, an array or a vector, as a column. */
    public static ValueType<Matrix> vector(String description) {
        return new ValueType<>(description, List.of(), GroovyTypes::column);
    }

    private static Optional<Interval> interval(Object value) {
        List<?> ends = value instanceof Range<?> range
                ? List.of(range.getFrom(), range.getTo())
                : value instanceof List<?> list ? list : List.of();
        return ends.size() == 2 && ends.get(0) instanceof Number low && ends.get(1) instanceof Number high
                ? Optional.of(new Interval(low.doubleValue(), high.doubleValue()))
                : Optional.empty();
    }

    private static Optional<Matrix> column(Object value) {
        boolean several = Bridges.adopt(value) instanceof Matrix
                || value instanceof List
                || value.getClass().isArray();
        return several ? Optional.of(Matrices.column(value)) : Optional.empty();
    }
}
