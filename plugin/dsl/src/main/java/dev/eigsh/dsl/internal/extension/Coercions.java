package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Matrix;
import java.util.List;

/** Frozen: see the package. */
public final class Coercions {
    private Coercions() {}

    public static <T> T asType(List<?> self, Class<T> type) {
        return dev.eigsh.dsl.internal.matrix.Coercions.asType(self, type);
    }

    public static <T> T asType(double[][] self, Class<T> type) {
        return dev.eigsh.dsl.internal.matrix.Coercions.asType(self, type);
    }

    public static <T> T asType(Matrix self, Class<T> type) {
        return dev.eigsh.dsl.internal.matrix.Coercions.asType(self, type);
    }
}
