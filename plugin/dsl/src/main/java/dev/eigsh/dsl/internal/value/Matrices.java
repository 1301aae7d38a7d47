package dev.eigsh.dsl.internal.value;

import dev.eigsh.Complex;
import dev.eigsh.EigshException;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.io.MatrixFiles;
import dev.eigsh.sparse.SparseMatrix;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes matrices of lists, arrays and text, and lists of matrices. */
public final class Matrices {
    private Matrices() {}

    /** Gives what should be the entry at a position. */
    public interface LooseEntries {
        @Nullable
        Object at(int row, int col);
    }

    public static Matrix fromRows(@Nullable Object given) {
        Object source = Bridges.adopt(given);
        if (source instanceof SparseMatrix sparse) {
            return sparse.dense();
        }
        if (source instanceof Matrix matrix) {
            return matrix.copy();
        }
        if (source instanceof double[][] array) {
            return Matrix.of(array);
        }
        if (source instanceof CharSequence text) {
            return MatrixFiles.parse(text.toString());
        }
        List<List<?>> rows = new ArrayList<>();
        for (Object row : items(source).orElseThrow(() -> notRows(source))) {
            List<?> entries = items(row).orElseThrow(() -> notRows(source));
            if (!rows.isEmpty() && entries.size() != rows.get(0).size()) {
                throw new ShapeException("Row " + rows.size() + " has " + entries.size() + " entries but row 0 has "
                        + rows.get(0).size() + "; all rows of a matrix need the same length.");
            }
            rows.add(entries);
        }
        return generate(
                rows.size(),
                rows.isEmpty() ? 0 : rows.get(0).size(),
                (i, j) -> rows.get(i).get(j));
    }

    public static Matrix column(@Nullable Object given) {
        Object source = Bridges.adopt(given);
        if (source instanceof Matrix matrix && !isVector(matrix)) {
            throw new ShapeException("Expected a vector but got " + Scalars.describe(matrix)
                    + "; A.diag(), A.row(i) and A.col(j) take one from it.");
        }
        List<?> entries = items(source)
                .orElseThrow(() -> new ShapeException(
                        "Expected a list of entries, as in [1, 2, 3], but got " + Scalars.describe(source) + "."));
        return generate(entries.size(), 1, (i, j) -> entries.get(i));
    }

    /** A matrix as it is, another library's converted, nested lists as rows, and a flat list as a column. */
    public static Matrix operand(Object source) {
        if (Bridges.adopt(source) instanceof Matrix matrix) {
            return matrix;
        }
        boolean nested = items(source)
                .filter(all -> !all.isEmpty() && items(all.get(0)).isPresent())
                .isPresent();
        return nested ? fromRows(source) : column(source);
    }

    /** As {@link #operand}, and a number as a 1×1 matrix. */
    public static Matrix operandOrNumber(@Nullable Object source) {
        if (Scalars.number(source).isPresent()) {
            return generate(1, 1, (i, j) -> source);
        }
        if (source == null
                || (!(Bridges.adopt(source) instanceof Matrix) && items(source).isEmpty())) {
            throw new ShapeException(
                    "Expected a matrix, a list or a number, but got " + Scalars.describe(source) + ".");
        }
        return operand(source);
    }

    /** The result is complex if any entry is. */
    public static Matrix generate(int rows, int cols, LooseEntries entries) {
        Matrix matrix = Matrix.zeros(rows, cols);
        for (int row = 0; row < rows; row++) {
            for (int col = 0; col < cols; col++) {
                set(matrix, row, col, entries.at(row, col));
            }
        }
        return matrix;
    }

    /** With the shape and the labels of a model. */
    public static Matrix generateLike(Matrix model, LooseEntries entries) {
        return generate(model.rows(), model.cols(), entries).withLabels(model.rowLabels(), model.colLabels());
    }

    public static void set(Matrix matrix, int row, int col, @Nullable Object value) {
        if (value instanceof Number real) {
            matrix.set(row, col, real.doubleValue());
        } else if (Bridges.adopt(value) instanceof Complex complex) {
            matrix.set(row, col, complex);
        } else {
            throw new EigshException("Entry [" + row + ", " + col + "] is " + Scalars.describe(value)
                    + ", but a matrix holds only real or complex numbers.");
        }
    }

    public static boolean isVector(Matrix matrix) {
        return matrix.rows() == 1 || matrix.cols() == 1;
    }

    /** The entry at a position that runs down one column after another. */
    public static Object entry(Matrix matrix, int position) {
        return Scalars.entry(matrix, position % matrix.rows(), position / matrix.rows());
    }

    public static Iterator<Object> iterator(Matrix matrix) {
        return IntStream.range(0, matrix.rows() * matrix.cols())
                .mapToObj(position -> entry(matrix, position))
                .iterator();
    }

    public static List<Object> entries(Matrix matrix) {
        List<Object> entries = new ArrayList<>();
        for (int position = 0; position < matrix.rows() * matrix.cols(); position++) {
            entries.add(entry(matrix, position));
        }
        return entries;
    }

    private static Optional<List<?>> items(@Nullable Object source) {
        if (source instanceof SparseMatrix sparse) {
            throw new StructureException("This needs a dense matrix, but got " + Scalars.describe(sparse)
                    + "; write S.dense() if that fits in memory.");
        }
        if (Bridges.adopt(source) instanceof Matrix matrix && isVector(matrix)) {
            return Optional.of(entries(matrix));
        }
        if (source instanceof Iterable<?> iterable) {
            List<@Nullable Object> items = new ArrayList<>();
            iterable.forEach(items::add);
            return Optional.of(items);
        }
        if (source != null && source.getClass().isArray()) {
            return Optional.of(IntStream.range(0, Array.getLength(source))
                    .mapToObj(i -> Array.get(source, i))
                    .toList());
        }
        return Optional.empty();
    }

    private static ShapeException notRows(@Nullable Object source) {
        return new ShapeException("A matrix is a list of rows, as in matrix([[1, 2], [3, 4]]), not "
                + Scalars.describe(source) + "; for one column, write vector([1, 2]).");
    }
}
