package dev.eigsh.dsl.internal.linear;

import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.sparse.SparseMatrix;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Linear systems. Where Java returns a {@code Complex}, a real matrix gives a Double here. */
public final class LinearMethods {
    private LinearMethods() {}

    public static Matrix solve(SparseMatrix self, List<?> b) {
        return self.solve(Matrices.operand(b));
    }

    public static Object trace(Matrix self) {
        return Scalars.ofKind(self.trace(), self);
    }

    public static Object det(Matrix self) {
        return Scalars.ofKind(self.det(), self);
    }

    public static Matrix solve(Matrix self, List<?> b) {
        return self.solve(Matrices.operand(b));
    }

    public static Matrix solve(Matrix self, Map<String, ?> options, Object b) {
        Matrix rightSide = Matrices.operand(b);
        return Tables.SOLVE.read(options).map(tol -> self.solve(rightSide, tol)).orElseGet(() -> self.solve(rightSide));
    }

    private static final class Tables {
        static final OptionTable<Optional<Double>> SOLVE = OptionTable.of("solve", Optional.<Double>empty())
                .with("tol", NUMBER, (none, tol) -> Optional.of(tol), "the largest singular value that counts as zero");
    }
}
