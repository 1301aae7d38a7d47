package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frozen: see the package. */
public final class MatrixOperators {
    private MatrixOperators() {}

    public static Matrix multiply(Matrix self, Matrix other) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.multiply(self, other);
    }

    public static Matrix multiply(Matrix self, Number factor) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.multiply(self, factor);
    }

    public static Matrix multiply(Matrix self, Complex factor) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.multiply(self, factor);
    }

    public static Matrix multiply(Number self, Matrix matrix) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.multiply(self, matrix);
    }

    public static Matrix multiply(Complex self, Matrix matrix) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.multiply(self, matrix);
    }

    public static Matrix div(Matrix self, Number divisor) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.div(self, divisor);
    }

    public static Matrix negative(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.negative(self);
    }

    public static Matrix positive(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.positive(self);
    }

    public static Matrix power(Matrix self, Number exponent) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.power(self, exponent);
    }

    public static Object getAt(Matrix self, int index) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.getAt(self, index);
    }

    public static Object getAt(Matrix self, Number index) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.getAt(self, index);
    }

    public static Object getAt(Matrix self, List<?> indices) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.getAt(self, indices);
    }

    public static void putAt(Matrix self, Number index, @Nullable Object value) {
        dev.eigsh.dsl.internal.matrix.MatrixOperators.putAt(self, index, value);
    }

    public static void putAt(Matrix self, List<?> indices, @Nullable Object value) {
        dev.eigsh.dsl.internal.matrix.MatrixOperators.putAt(self, indices, value);
    }
}
