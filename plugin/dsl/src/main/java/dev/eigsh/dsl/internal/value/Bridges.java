package dev.eigsh.dsl.internal.value;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.spi.Bridge;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link Bridge}s on the class path. */
public final class Bridges {
    private Bridges() {}

    /** A class of its own, so that only a foreign value pays for the search. */
    private static final class Installed {
        static final List<Bridge> ALL = ServiceLoader.load(Bridge.class, Bridge.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** A {@code Matrix} or {@code Complex} in place of another library's, and any other value as it is. */
    public static @Nullable Object adopt(@Nullable Object value) {
        return value == null || isFamiliar(value)
                ? value
                : first(bridge -> bridge.adopt(value)).orElse(value);
    }

    public static <T> Optional<T> export(Matrix matrix, Class<T> type) {
        return first(bridge -> bridge.export(matrix, type)).map(type::cast);
    }

    public static <T> Optional<T> export(SparseMatrix matrix, Class<T> type) {
        return first(bridge -> bridge.export(matrix, type)).map(type::cast);
    }

    public static Optional<LinearOperator> adoptOperator(@Nullable Object value) {
        return value == null || isFamiliar(value) ? Optional.empty() : first(bridge -> bridge.adoptOperator(value));
    }

    private static boolean isFamiliar(Object value) {
        return value instanceof Number
                || value instanceof Matrix
                || value instanceof LinearOperator
                || value instanceof Complex
                || value instanceof List
                || value instanceof CharSequence
                || value.getClass().isArray();
    }

    private static <T> Optional<T> first(Function<Bridge, Optional<T>> conversion) {
        return Installed.ALL.stream().map(conversion).flatMap(Optional::stream).findFirst();
    }
}
