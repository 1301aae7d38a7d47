package dev.eigsh.dsl.internal.entrywise;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.value.Closures;
import dev.eigsh.dsl.internal.value.EntryHint;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;

/** The methods that work entry by entry. A second operand may be a matrix, a list or a number. */
public final class EntrywiseMethods {
    private EntrywiseMethods() {}

    public static Matrix hadamard(Matrix self, Object other) {
        return self.hadamard(Matrices.operandOrNumber(other));
    }

    public static Matrix elementDiv(Matrix self, Object other) {
        return self.elementDiv(Matrices.operandOrNumber(other));
    }

    public static Matrix elementPow(Matrix self, Object exponent) {
        return exponent instanceof Number real
                ? self.elementPow(real.doubleValue())
                : self.elementPow(Matrices.operandOrNumber(exponent));
    }

    public static Matrix map(Matrix self, @ClosureParams(EntryHint.class) Closure<?> function) {
        return Matrices.generateLike(self, (i, j) -> Closures.call(function, Scalars.entry(self, i, j)));
    }

    /** Without this, Groovy would take the closure for the real function of the engine's own method. */
    public static Matrix map(Matrix self, Matrix second, Closure<?> function) {
        return map(self, (Object) second, function);
    }

    public static Matrix map(Matrix self, Object second, Closure<?> function) {
        Matrix other = Matrices.operandOrNumber(second);
        // The engine decides the shape and the labels.
        Matrix frame = self.real().map(other.real(), (x, y) -> 0);
        return Matrices.generateLike(frame, (i, j) -> function.call(spread(self, i, j), spread(other, i, j)));
    }

    private static Object spread(Matrix a, int i, int j) {
        return Scalars.entry(a, a.rows() == 1 ? 0 : i, a.cols() == 1 ? 0 : j);
    }
}
