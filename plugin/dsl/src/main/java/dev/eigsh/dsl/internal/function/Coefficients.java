package dev.eigsh.dsl.internal.function;

import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the coefficients of a matrix polynomial from the arguments of {@code polyeig}. */
final class Coefficients {
    private Coefficients() {}

    /** Groovy passes a lone null in place of the array. */
    static Matrix[] of(@Nullable Object @Nullable [] arguments) {
        @Nullable Object[] given = arguments == null ? new Object[1] : arguments;
        List<?> operands =
                Arrays.asList(given.length == 1 && given[0] instanceof Collection<?> all ? all.toArray() : given);
        Matrix[] matrices = new Matrix[operands.size()];
        Arrays.setAll(matrices, power -> matrix(operands.get(power), power));
        int order = Arrays.stream(matrices)
                .mapToInt(Matrix::rows)
                .filter(rows -> rows != 1)
                .findFirst()
                .orElse(1);
        for (int power = 0; power < matrices.length; power++) {
            if (operands.get(power) instanceof Number number && number.doubleValue() == 0) {
                matrices[power] = Matrix.zeros(order, order);
            }
        }
        return matrices;
    }

    private static Matrix matrix(@Nullable Object operand, int power) {
        if (operand == null) {
            throw new ShapeException(
                    "The coefficient of power " + power + " in polyeig is null; for a missing term, write 0.");
        }
        if (Scalars.number(operand).isPresent()) {
            return Matrices.generate(1, 1, (row, col) -> operand);
        }
        return operand instanceof CharSequence ? Matrices.fromRows(operand) : Matrices.operand(operand);
    }
}
