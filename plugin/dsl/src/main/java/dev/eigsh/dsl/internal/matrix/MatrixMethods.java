package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.Norm;
import dev.eigsh.ShapeException;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The properties and methods of a matrix. Where Java returns a {@code Complex}, a real matrix gives a Double here. */
public final class MatrixMethods {
    private MatrixMethods() {}

    public static int getRows(Matrix self) {
        return self.rows();
    }

    public static int getCols(Matrix self) {
        return self.cols();
    }

    public static List<Integer> getShape(Matrix self) {
        return new ArrayList<>(List.of(self.rows(), self.cols()));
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

    public static Matrix row(Matrix self, Number row) {
        return self.row(Scalars.integer("An index", row));
    }

    public static Matrix col(Matrix self, Number col) {
        return self.col(Scalars.integer("An index", col));
    }

    public static Matrix reshape(Matrix self, Number rows, Number cols) {
        return self.reshape(Scalars.size(rows), Scalars.size(cols));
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

    public static Object dot(Matrix self, Matrix other) {
        return Scalars.ofKind(self.dot(other), self, other);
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

    /** The entries, down one column after another; Groovy's loops and collection methods rest on this. */
    public static Iterator<Object> iterator(Matrix self) {
        return Matrices.iterator(self);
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
}
