package dev.eigsh.dsl.spi;

import dev.eigsh.Matrix;
import java.util.Optional;

/** A service through which another module makes the types of its library count as matrices and numbers. */
public interface Bridge {
    /** The {@code Matrix} or {@code Complex} for a value of that library. */
    Optional<Object> adopt(Object value);

    /** The matrix as a type of that library. */
    Optional<Object> export(Matrix matrix, Class<?> type);
}
