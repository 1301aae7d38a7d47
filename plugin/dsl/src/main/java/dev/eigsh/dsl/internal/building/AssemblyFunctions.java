package dev.eigsh.dsl.internal.building;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.array.Assembly;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that build a matrix from others. An operand is a matrix, a list or a number. */
public final class AssemblyFunctions {
    private AssemblyFunctions() {}

    public static Matrix linspace(Object first, Object last, Number count) {
        return first instanceof Number from && last instanceof Number to
                ? Assembly.linspace(from.doubleValue(), to.doubleValue(), Scalars.size(count))
                : Assembly.linspace(end(first), end(last), Scalars.size(count));
    }

    public static Matrix ofShape(List<? extends Number> shape, BiFunction<Integer, Integer, Matrix> build) {
        if (shape.size() != 2) {
            throw new ShapeException("A shape has two sizes, the rows and the columns, but this is " + shape + ".");
        }
        return build.apply(Scalars.size(shape.get(0)), Scalars.size(shape.get(1)));
    }

    private static Complex end(Object given) {
        return Scalars.number(given)
                .orElseThrow(() -> new ShapeException(
                        "linspace runs between two numbers, but one end is " + Scalars.describe(given) + "."));
    }

    public static Matrix block(List<?> rows) {
        return Assembly.block(rowsOfBlocks(rows).stream()
                .map(row -> row.stream()
                        .<@Nullable Matrix>map(part -> isZero(part) ? null : Matrices.operandOrNumber(part))
                        .toArray(Matrix[]::new))
                .toArray(Matrix[][]::new));
    }

    static List<List<?>> rowsOfBlocks(List<?> rows) {
        List<List<?>> grid = new ArrayList<>();
        for (Object given : rows) {
            if (!(given instanceof List<?> row) || row.isEmpty()) {
                throw new ShapeException("block takes a list of rows of blocks, as in block([[A, B], [0, D]]), but row "
                        + grid.size() + " is " + Scalars.describe(given) + ".");
            }
            grid.add(row);
        }
        return grid;
    }

    static boolean isZero(@Nullable Object part) {
        return part instanceof Number number && number.doubleValue() == 0;
    }

    public static Matrix hstack(Object[] parts) {
        return Assembly.hstack(operands(parts));
    }

    /** Under or over a matrix of several columns, a flat list can only be a row. */
    public static Matrix vstack(Object[] parts) {
        List<?> given = listed(parts);
        Matrix[] matrices = operands(parts);
        if (Stream.of(matrices).anyMatch(part -> part.cols() > 1)) {
            Arrays.setAll(
                    matrices,
                    k -> given.get(k) instanceof List<?> list
                                    && !list.isEmpty()
                                    && Scalars.number(list.get(0)).isPresent()
                            ? matrices[k].transpose()
                            : matrices[k]);
        }
        return Assembly.vstack(matrices);
    }

    public static Matrix blockDiag(Object[] parts) {
        return Assembly.blockDiag(operands(parts));
    }

    public static Matrix kron(Object[] factors) {
        return Assembly.kron(operands(factors));
    }

    private static Matrix[] operands(Object[] given) {
        return listed(given).stream().map(Matrices::operandOrNumber).toArray(Matrix[]::new);
    }

    /** Groovy passes a lone null as the array itself. */
    static List<?> listed(Object @Nullable [] given) {
        return given == null
                ? Collections.singletonList(null)
                : given.length == 1 && given[0] instanceof List<?> list ? list : Arrays.asList(given);
    }
}
