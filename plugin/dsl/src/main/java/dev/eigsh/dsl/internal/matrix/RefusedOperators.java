package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.EigshException;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.dsl.internal.value.Scalars;

/** Operators that mean different things in different languages. Each says what to write instead. */
@SuppressWarnings("DoNotCallSuggester") // only Groovy calls them, and throwing is their job
public final class RefusedOperators {
    private RefusedOperators() {}

    public static Matrix div(Matrix self, Matrix divisor) {
        throw new ShapeException(
                "Matrices do not divide; write A.solve(B) for inv(A) * B, A.elementDiv(B) to divide entry by entry, or x.item() to use a 1x1 matrix as a number.");
    }

    public static Matrix div(Number self, Matrix divisor) {
        throw new ShapeException("A number cannot be divided by a matrix; write A.inv(), or A.map { 1 / it }.");
    }

    public static Matrix xor(Matrix self, Object exponent) {
        throw new EigshException(
                "In Groovy ^ is exclusive or; for a power, write A ** " + Scalars.describe(exponent) + ".");
    }

    public static Object call(Matrix self, Object... indices) {
        throw new EigshException("A matrix is indexed with brackets and from 0, as in A[0, 1].");
    }
}
