package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.value.Bridges;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Collection;
import java.util.List;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;

/** The {@code as} operator to and from {@link Matrix}. Every other coercion goes on to Groovy's own. */
public final class Coercions {
    private Coercions() {}

    public static <T> T asType(List<?> self, Class<T> type) {
        return type == Matrix.class
                ? type.cast(Matrices.operand(self))
                : DefaultGroovyMethods.asType((Collection<?>) self, type);
    }

    public static <T> T asType(double[][] self, Class<T> type) {
        return type == Matrix.class ? type.cast(Matrix.of(self)) : DefaultGroovyMethods.asType((Object) self, type);
    }

    public static <T> T asType(Matrix self, Class<T> type) {
        if (type == SparseMatrix.class) {
            return type.cast(SparseMatrix.of(self));
        }
        if (type == double[][].class) {
            return type.cast(self.toArray());
        }
        if (type == double[].class) {
            return type.cast(Matrices.column(self).toColumnMajor());
        }
        return type == List.class
                ? type.cast(MatrixMethods.toList(self))
                : Bridges.export(self, type).orElseGet(() -> DefaultGroovyMethods.asType((Object) self, type));
    }
}
