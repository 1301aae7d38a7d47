package dev.eigsh.dsl.internal.linear;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import java.util.List;

/** Linear systems. Where Java returns a {@code Complex}, a real matrix gives a Double here. */
public final class LinearMethods {
    private LinearMethods() {}

    public static Object trace(Matrix self) {
        return Scalars.ofKind(self.trace(), self);
    }

    public static Object det(Matrix self) {
        return Scalars.ofKind(self.det(), self);
    }

    public static Matrix solve(Matrix self, List<?> b) {
        return self.solve(Matrices.operand(b));
    }
}
