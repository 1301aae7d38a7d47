package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.Complex;
import dev.eigsh.EigshException;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.dsl.internal.value.Matrices;
import groovy.lang.IntRange;
import groovy.lang.MissingPropertyException;
import java.util.List;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** The operators that {@link Matrix} does not already have under Groovy's names. */
public final class MatrixOperators {
    private MatrixOperators() {}

    public static Matrix plus(Matrix self, Number scalar) {
        return self.plus(scalar.doubleValue());
    }

    public static Matrix plus(Matrix self, Complex scalar) {
        return self.plus(scalar);
    }

    public static Matrix plus(Number self, Matrix matrix) {
        return plus(matrix, self);
    }

    public static Matrix plus(Complex self, Matrix matrix) {
        return matrix.plus(self);
    }

    public static Matrix minus(Matrix self, Number scalar) {
        return self.minus(scalar.doubleValue());
    }

    public static Matrix minus(Matrix self, Complex scalar) {
        return self.minus(scalar);
    }

    public static Matrix minus(Number self, Matrix matrix) {
        return minus(matrix, self).negate();
    }

    public static Matrix minus(Complex self, Matrix matrix) {
        return matrix.minus(self).negate();
    }

    public static Matrix plus(Matrix self, List<?> other) {
        return self.plus(Matrices.operand(other));
    }

    public static Matrix minus(Matrix self, List<?> other) {
        return self.minus(Matrices.operand(other));
    }

    public static Matrix multiply(Matrix self, List<?> other) {
        return self.times(Matrices.operand(other));
    }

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
                    + "; write A.sqrtm() for a root, or A.elementPow(" + exponent + ") for powers of the entries.");
        }
        if (self.rows() != self.cols()) {
            throw new ShapeException("A power needs a square matrix, but this one is " + self.rows() + "x" + self.cols()
                    + "; for the powers of the entries, write elementPow(" + exponent + ").");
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

    /** A vector's entry or a table's column by its label, and else a property, as for any object. */
    public static Object getAt(Matrix self, String name) {
        if (Matrices.isVector(self) && (self.cols() == 1 ? self.rowLabels() : self.colLabels()).contains(name)) {
            return Subscript.of(self, name).get();
        }
        if (self.colLabels().contains(name)) {
            return self.col(name);
        }
        try {
            return InvokerHelper.getProperty(self, name);
        } catch (MissingPropertyException missing) {
            if (self.rowLabels().isEmpty() && self.colLabels().isEmpty()) {
                throw missing;
            }
            return self.cols() == 1 ? self.row(name) : self.col(name); // which explains that there is none
        }
    }

    public static void putAt(Matrix self, String name, @Nullable Object value) {
        boolean column = self.rows() > 1 && (self.cols() > 1 || self.colLabels().contains(name));
        (column ? new Subscript(self, new IntRange(true, 0, -1), name) : Subscript.of(self, name)).set(value);
    }

    public static void putAt(Matrix self, Number index, @Nullable Object value) {
        Subscript.of(self, index).set(value);
    }

    public static void putAt(Matrix self, List<?> indices, @Nullable Object value) {
        Subscript.of(self, indices).set(value);
    }
}
