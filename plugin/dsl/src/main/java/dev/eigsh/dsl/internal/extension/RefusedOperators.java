package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;

/** Frozen: see the package. */
public final class RefusedOperators {
    private RefusedOperators() {}

    public static Matrix plus(Matrix self, Number scalar) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.plus(self, scalar);
    }

    public static Matrix plus(Matrix self, Complex scalar) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.plus(self, scalar);
    }

    public static Matrix plus(Number self, Matrix matrix) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.plus(self, matrix);
    }

    public static Matrix plus(Complex self, Matrix matrix) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.plus(self, matrix);
    }

    public static Matrix minus(Matrix self, Number scalar) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.minus(self, scalar);
    }

    public static Matrix minus(Matrix self, Complex scalar) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.minus(self, scalar);
    }

    public static Matrix minus(Number self, Matrix matrix) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.minus(self, matrix);
    }

    public static Matrix minus(Complex self, Matrix matrix) {
        return dev.eigsh.dsl.internal.matrix.MatrixOperators.minus(self, matrix);
    }

    public static Matrix div(Matrix self, Matrix divisor) {
        return dev.eigsh.dsl.internal.matrix.RefusedOperators.div(self, divisor);
    }

    public static Matrix div(Number self, Matrix divisor) {
        return dev.eigsh.dsl.internal.matrix.RefusedOperators.div(self, divisor);
    }

    public static Matrix xor(Matrix self, Object exponent) {
        return dev.eigsh.dsl.internal.matrix.RefusedOperators.xor(self, exponent);
    }

    public static Object call(Matrix self, Object... indices) {
        return dev.eigsh.dsl.internal.matrix.RefusedOperators.call(self, indices);
    }
}
