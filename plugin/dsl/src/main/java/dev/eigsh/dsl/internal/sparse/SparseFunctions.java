package dev.eigsh.dsl.internal.sparse;

import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Closure;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The functions that make sparse matrices and operators. */
public final class SparseFunctions {

    private SparseFunctions() {}

    /** One number stands for all the values. */
    public static SparseMatrix sparse(Map<String, ?> options, Object rows, Object cols, Object values) {
        List<Integer> shape = SparseMethods.Tables.SPARSE.read(options);
        int[] rowOf = indices(rows);
        int[] colOf = indices(cols);
        Matrix entries = Scalars.number(values).isPresent()
                ? Matrices.generate(rowOf.length, 1, (i, j) -> values)
                : column(values);
        return SparseMatrix.of(
                shape.isEmpty() ? extent(rowOf) : shape.get(0),
                shape.isEmpty() ? extent(colOf) : shape.get(1),
                rowOf,
                colOf,
                entries);
    }

    private static Matrix column(Object values) {
        return values instanceof double[] array ? Matrix.vector(array) : Matrices.column(values);
    }

    private static int extent(int[] indices) {
        return (int) Math.min(
                Integer.MAX_VALUE, Math.max(0, IntStream.of(indices).max().orElse(-1) + 1L));
    }

    private static int[] indices(Object given) {
        return given instanceof int[] array
                ? array
                : column(given).entries().stream()
                        .mapToInt(index -> Scalars.integer("An index", index))
                        .toArray();
    }

    /** Each diagonal is a number or a vector. With one offset, and not a list of them, the entries are one diagonal. */
    public static SparseMatrix spdiags(Object diagonals, Object offsets, Number n) {
        boolean single = offsets instanceof Number
                || (offsets instanceof List<?> list && list.size() == 1 && !(diagonals instanceof List));
        List<?> given = single
                ? List.of(diagonals)
                : diagonals instanceof List<?> list ? list : Matrices.entries(Matrices.column(diagonals));
        return SparseMatrix.diagonals(
                Scalars.size(n),
                given.stream().map(Matrices::operandOrNumber).toList(),
                indices(offsets instanceof Number ? List.of(offsets) : offsets));
    }

    public static LinearOperator operator(Map<String, ?> options, Number rows, Number cols, Closure<?> times) {
        SparseMethods.Tables.OperatorArguments given = SparseMethods.Tables.OPERATOR.read(options);
        int m = Scalars.size(rows);
        int n = Scalars.size(cols);
        if (m != n && (given.symmetric() || given.adjoint() == null)) {
            throw new ShapeException(
                    "An operator that is not square cannot be symmetric, and needs the option adjoint: { y -> ... }.");
        }
        if (given.symmetric()) {
            return LinearOperator.symmetric(n, product(times));
        }
        return given.adjoint() == null
                ? LinearOperator.of(n, product(times))
                : LinearOperator.of(m, n, product(times), product(given.adjoint()));
    }

    private static UnaryOperator<Matrix> product(Closure<?> function) {
        return x -> {
            Object image = function.call(x);
            return image instanceof double[] array ? Matrix.vector(array) : Matrices.operandOrNumber(image);
        };
    }
}
