package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.Norm;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;

/** The properties and methods of a matrix. Where Java returns a {@code Complex}, a real matrix gives a Double here. */
public final class MatrixMethods {
    private MatrixMethods() {}

    public static int getRows(Matrix self) {
        return self.rows();
    }

    public static int getCols(Matrix self) {
        return self.cols();
    }

    public static List<String> getRowLabels(Matrix self) {
        return self.rowLabels();
    }

    public static List<String> getColLabels(Matrix self) {
        return self.colLabels();
    }

    public static Matrix getT(Matrix self) {
        return self.transpose();
    }

    public static Matrix getH(Matrix self) {
        return self.adjoint();
    }

    /** The number of entries. */
    public static int size(Matrix self) {
        return self.rows() * self.cols();
    }

    public static Object item(Matrix self) {
        if (size(self) != 1) {
            throw new ShapeException("item() is for a 1x1 matrix, but this is " + Scalars.describe(self)
                    + "; pick an entry with A[i, j].");
        }
        return Scalars.entry(self, 0, 0);
    }

    public static Object sum(Matrix self) {
        return Scalars.ofKind(self.sum(), self);
    }

    public static Object dot(Matrix self, Matrix other) {
        return Scalars.ofKind(self.dot(other), self, other);
    }

    public static double max(Matrix self) {
        return extreme("max", self, Math::max);
    }

    public static double min(Matrix self) {
        return extreme("min", self, Math::min);
    }

    public static Object sum(Matrix self, Closure<?> term) {
        return DefaultGroovyMethods.sum(iterator(self), 0d, term);
    }

    public static int count(Matrix self, Closure<?> condition) {
        return DefaultGroovyMethods.count(iterator(self), condition).intValue();
    }

    /** The entry for which the closure is largest, as in {@code values.max { it.re }}. */
    public static Object max(Matrix self, Closure<?> key) {
        return DefaultGroovyMethods.max(iterator(self), key);
    }

    public static Object min(Matrix self, Closure<?> key) {
        return DefaultGroovyMethods.min(iterator(self), key);
    }

    /** Takes 1, 2, 'inf' or 'fro'. */
    public static double norm(Matrix self, Object kind) {
        return self.norm(
                switch (String.valueOf(kind)) {
                    case "1", "1.0" -> Norm.ONE;
                    case "2", "2.0" -> Norm.TWO;
                    case "inf", "Infinity" -> Norm.INFINITY;
                    case "fro" -> Norm.FROBENIUS;
                    default ->
                        throw new InvalidOptionException(
                                "norm takes 1, 2, 'inf' or 'fro', not " + Scalars.describe(kind) + ".");
                });
    }

    public static Matrix map(Matrix self, Closure<?> function) {
        return Matrices.generate(self.rows(), self.cols(), (i, j) -> function.call(Scalars.entry(self, i, j)));
    }

    /** The entries, down one column after another; Groovy's loops and collection methods rest on this. */
    public static Iterator<Object> iterator(Matrix self) {
        return IntStream.range(0, size(self))
                .mapToObj(position -> Matrices.entry(self, position))
                .iterator();
    }

    /** The entries of a vector, or else the rows as lists. */
    public static List<Object> toList(Matrix self) {
        if (Matrices.isVector(self)) {
            return Matrices.entries(self);
        }
        List<Object> rows = new ArrayList<>();
        for (int row = 0; row < self.rows(); row++) {
            rows.add(Matrices.entries(self.row(row)));
        }
        return rows;
    }

    private static double extreme(String name, Matrix matrix, DoubleBinaryOperator choice) {
        if (matrix.isComplex()) {
            throw new StructureException(
                    "Complex numbers have no order; write abs()." + name + "() or real()." + name + "().");
        }
        return Arrays.stream(matrix.toColumnMajor())
                .reduce(choice)
                .orElseThrow(() -> new ShapeException(name + " needs an entry, but the matrix is empty."));
    }
}
