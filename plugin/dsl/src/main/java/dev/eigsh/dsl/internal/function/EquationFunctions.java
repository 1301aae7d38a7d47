package dev.eigsh.dsl.internal.function;

import dev.eigsh.Eigen;
import dev.eigsh.Equations;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.dsl.internal.value.Matrices;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The matrix equations and polynomials, for matrices or lists. */
public final class EquationFunctions {
    private EquationFunctions() {}

    public static Matrix sylvester(Object a, Object b, Object c) {
        return Equations.sylvester(Matrices.operand(a), Matrices.operand(b), Matrices.operand(c));
    }

    public static Matrix lyapunov(Object a, Object c) {
        return Equations.lyapunov(Matrices.operand(a), Matrices.operand(c));
    }

    public static Eigen polyeig(@Nullable Object @Nullable [] coefficients) {
        return Equations.polyeig(Coefficients.of(coefficients));
    }

    public static Matrix roots(Object coefficients) {
        return Equations.roots(Matrices.column(coefficients));
    }

    public static Matrix roots(Map<String, ?> options, Object coefficients) {
        return Tables.ROOTS.read(options) ? Equations.refinedRoots(Matrices.column(coefficients)) : roots(coefficients);
    }

    private static final class Tables {
        static final OptionTable<Boolean> ROOTS = OptionTable.of("roots", false)
                .with(
                        "refine",
                        ValueType.FLAG,
                        (before, refine) -> refine,
                        "takes the roots to their last digits (default false)");
    }
}
