package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.Complex;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.dsl.internal.value.Bridges;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.linkage.Positions;
import groovy.lang.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between the brackets of {@code A[...]}: two numbers name an entry, and all else a block. */
record Subscript(
        Matrix matrix, @Nullable Object rows, @Nullable Object cols) {
    /** Groovy passes two indices as one list. For a vector, a list that is known to be one index picks entries. */
    static Subscript of(Matrix matrix, @Nullable Object index) {
        boolean picks = Matrices.isVector(matrix)
                && index instanceof List<?> list
                && (list instanceof Positions || list.size() != 2);
        if (index instanceof List<?> pair && !(index instanceof Range) && !picks) {
            if (pair.size() != 2) {
                throw new ShapeException("A matrix takes two indices, not " + pair.size()
                        + "; to pick several rows, write A[[0, 2, 3], 0].");
            }
            if (pair instanceof Positions) {
                Engine.current()
                        .warn(
                                "On a matrix, a list of two indices means a row and a column, as in A[i, j]; for two rows, write A[[i, j], 0..-1].");
            }
            return new Subscript(matrix, pair.get(0), pair.get(1));
        }
        if (!Matrices.isVector(matrix)) {
            throw new ShapeException("One index is for vectors, but this is " + Scalars.describe(matrix)
                    + "; write A[i, j], A.row(i) or A.col(j).");
        }
        return matrix.cols() == 1 ? new Subscript(matrix, index, 0) : new Subscript(matrix, 0, index);
    }

    Object get() {
        Axis down = Axis.rows(matrix);
        Axis across = Axis.cols(matrix);
        return isEntry()
                ? Scalars.entry(matrix, down.position(rows), across.position(cols))
                : matrix.select(down.positions(rows), across.positions(cols));
    }

    void set(@Nullable Object given) {
        Object value = Bridges.adopt(given);
        Axis down = Axis.rows(matrix);
        Axis across = Axis.cols(matrix);
        if (isEntry() && !(value instanceof Matrix)) {
            Matrices.set(matrix, down.position(rows), across.position(cols), value);
            return;
        }
        int[] i = down.positions(rows);
        int[] j = across.positions(cols);
        matrix.set(i, j, block(value, i.length, j.length));
    }

    private boolean isEntry() {
        return isSingle(rows) && isSingle(cols);
    }

    static boolean isSingle(@Nullable Object index) {
        return index instanceof Number || index instanceof CharSequence;
    }

    /** One number fills the block, and a vector fits a row as well as a column. */
    private static Matrix block(@Nullable Object value, int rows, int cols) {
        if (value == null || value instanceof Number || value instanceof Complex) {
            return Matrices.generate(rows, cols, (i, j) -> value);
        }
        Matrix block = Matrices.operand(value);
        return Matrices.isVector(block) && block.rows() == cols && block.cols() == rows ? block.transpose() : block;
    }
}
