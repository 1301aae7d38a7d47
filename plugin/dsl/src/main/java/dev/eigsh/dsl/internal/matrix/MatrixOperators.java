package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.Complex;
import dev.eigsh.EigshException;
import dev.eigsh.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators that {@link Matrix} does not already have under Groovy's names. */
public final class MatrixOperators {
    private MatrixOperators() {}

    public static Matrix multiply(Matrix self, Matrix other) {
        return self.times(other);
    }

    public static Matrix multiply(Matrix self, Number factor) {
        return self.times(factor.doubleValue());
    }

    public static Matrix multiply(Matrix self, Complex factor) {
        return self.times(factor);
    }

    public static Matrix multiply(Number self, Matrix matrix) {
        return matrix.times(self.doubleValue());
    }

    public static Matrix multiply(Complex self, Matrix matrix) {
        return matrix.times(self);
    }

    public static Matrix div(Matrix self, Number divisor) {
        return self.div(divisor.doubleValue());
    }

    public static Matrix negative(Matrix self) {
        return self.negate();
    }

    public static Matrix positive(Matrix self) {
        return self.copy();
    }

    public static Matrix power(Matrix self, Number exponent) {
        if (exponent.doubleValue() != exponent.intValue()) {
            throw new EigshException("A matrix can be raised only to a whole power that fits in an int, not " + exponent
                    + "; write A.sqrtm() for a root, or A.map { it ** " + exponent + " } for powers of the entries.");
        }
        return self.pow(exponent.intValue());
    }

    public static Object getAt(Matrix self, int index) {
        return Subscript.of(self, index).get();
    }

    public static Object getAt(Matrix self, Number index) {
        return Subscript.of(self, index).get();
    }

    public static Object getAt(Matrix self, List<?> indices) {
        return Subscript.of(self, indices).get();
    }

    public static void putAt(Matrix self, Number index, @Nullable Object value) {
        Subscript.of(self, index).set(value);
    }

    public static void putAt(Matrix self, List<?> indices, @Nullable Object value) {
        Subscript.of(self, indices).set(value);
    }
}
