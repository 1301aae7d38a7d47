package dev.eigsh.dsl.internal.value;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Single numbers, as Groovy sees them: a {@code Double} in a real matrix, a {@link Complex} in a complex one. */
public final class Scalars {
    private static final int QUOTED_CHARACTERS = 40;

    private Scalars() {}

    public static Object entry(Matrix a, int row, int col) {
        return a.isComplex() ? a.getComplex(row, col) : a.get(row, col);
    }

    /** A Double if the matrices that the value came from are all real, whatever its imaginary part. */
    public static Object ofKind(Complex value, Matrix... sources) {
        for (Matrix source : sources) {
            if (source.isComplex()) {
                return value;
            }
        }
        return value.re();
    }

    /** A Double if the imaginary part is zero. */
    public static Object realIfPossible(Complex value) {
        return value.im() == 0 ? (Object) value.re() : value;
    }

    public static Optional<Complex> number(@Nullable Object value) {
        if (value instanceof Number real) {
            return Optional.of(Complex.of(real.doubleValue()));
        }
        return Bridges.adopt(value) instanceof Complex complex ? Optional.of(complex) : Optional.empty();
    }

    /** The value of any kind of number that has no fraction and fits in a long. */
    public static Optional<Long> whole(@Nullable Object value) {
        return value instanceof Number number && number.doubleValue() == (double) number.longValue()
                ? Optional.of(number.longValue())
                : Optional.empty();
    }

    /** A short rendering of an unwelcome value, for an error. */
    public static String describe(@Nullable Object value) {
        if (value instanceof Matrix a) {
            return "a " + a.rows() + "x" + a.cols() + " matrix";
        }
        if (value instanceof SparseMatrix a) {
            return "a " + a.rows() + "x" + a.cols() + " sparse matrix";
        }
        String text = String.valueOf(value);
        text = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return value instanceof CharSequence ? "'" + text + "'" : text;
    }

    /** A size or an index, given as any kind of number without a fraction. */
    public static int integer(String what, Number value) {
        return whole(value)
                .filter(n -> n == n.intValue())
                .orElseThrow(() ->
                        new ShapeException(what + " must be a whole number that fits in an int, not " + value + "."))
                .intValue();
    }

    /** As {@link #integer}, for a number of rows or columns. */
    public static int size(Number value) {
        return integer("A size", value);
    }
}
