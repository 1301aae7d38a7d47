package dev.eigsh.dsl.linkage;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.StructureException;
import dev.eigsh.dsl.internal.matrix.MatrixOperators;
import dev.eigsh.dsl.internal.value.Matrices;
import groovy.lang.IntRange;
import groovy.lang.Range;
import java.util.List;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** What the dialect passes operands and results through. The compiler writes the calls of this class. */
public final class Operands {
    private Operands() {}

    /** For {@code ==}: a complex number with no imaginary part is its real part. */
    public static @Nullable Object equated(@Nullable Object value) {
        return value instanceof Complex z && z.im() == 0 && !Double.isNaN(z.re()) ? (Object) (z.re() + 0.0) : value;
    }

    /** For {@code <} and its like, which only real numbers answer. */
    public static @Nullable Object ordered(@Nullable Object value) {
        if (value instanceof Complex z) {
            if (z.im() != 0) {
                throw new StructureException("Complex numbers have no order; compare their re, im or abs().");
            }
            return z.re();
        }
        if (value instanceof Matrix a) {
            throw new StructureException(
                    "A matrix cannot be compared with < or >; "
                            + (a.rows() == 1 && a.cols() == 1
                                    ? "x.item() makes a number of a 1x1 matrix."
                                    : "write v.where { it > 0 } for the indices of a vector's entries, or A.every { it > 0 }, A.any { ... } or A.count { ... }."));
        }
        return value;
    }

    /** For {@code x[index]} with one computed index: to a vector, a list is then never a row and a column. */
    public static @Nullable Object indexed(@Nullable Object value) {
        return value instanceof Matrix a && Matrices.isVector(a) ? new Picking(a) : value;
    }

    /** The value, after a warning for this site in the code. */
    public static <T extends @Nullable Object> T warned(T value, String warning, int site) {
        Sites.warn(site, warning);
        return value;
    }

    /** For the left side of {@code *}: an int then notices if its product wraps around. */
    public static @Nullable Object factor(@Nullable Object value, int site) {
        return value instanceof Integer whole ? new Factor(whole, site) : value;
    }

    /** A range that was written to end in a subtraction, after a warning if it runs one step backward. */
    public static @Nullable Object upTo(@Nullable Object value, int site) {
        if (value instanceof IntRange range && range.isReverse() && range.size() == 2) {
            Sites.warn(
                    site,
                    "A range that ends just before its start is not empty: it runs backward, and as an index 0..-1 means all; write a..<b for a..b-1.");
        }
        return value;
    }

    /** The arguments of a call of {@code printf}, with a format that takes the complex numbers among them. */
    public static List<@Nullable Object> printable(@Nullable Object[] arguments) {
        return ComplexFormats.adapted(arguments);
    }

    /** An int that is about to be multiplied. */
    public static final class Factor {
        private final int value;
        private final int site;

        private Factor(int value, int site) {
            this.value = value;
            this.site = site;
        }

        /** {@code value * other} */
        public @Nullable Object multiply(@Nullable Object other) {
            if (other instanceof Double real) {
                return value * real;
            }
            if (!(other instanceof Integer whole)) {
                return InvokerHelper.invokeMethod(value, "multiply", new Object[] {other});
            }
            long exact = (long) value * whole;
            if (exact != (int) exact) {
                Sites.warn(
                        site,
                        "A product of whole numbers has overflowed Groovy's 32-bit int; start it with 1L * or 1.0 *.");
            }
            return (int) exact;
        }
    }

    /** A vector between the brackets of which stands one index. */
    public static final class Picking {
        private final Matrix vector;

        private Picking(Matrix vector) {
            this.vector = vector;
        }

        /** {@code v[index]} */
        public @Nullable Object getAt(@Nullable Object index) {
            return index instanceof Integer place
                    ? MatrixOperators.getAt(vector, place)
                    : InvokerHelper.invokeMethod(vector, "getAt", new Object[] {single(index)});
        }

        /** {@code v[label]}, which Groovy would take for a property of this object. */
        public Object getAt(String label) {
            return MatrixOperators.getAt(vector, label);
        }

        /** {@code v[index] = value} */
        public void putAt(@Nullable Object index, @Nullable Object value) {
            if (index instanceof Integer place) {
                MatrixOperators.putAt(vector, place, value);
            } else {
                InvokerHelper.invokeMethod(vector, "putAt", new Object[] {single(index), value});
            }
        }

        /** {@code v[label] = value} */
        public void putAt(String label, @Nullable Object value) {
            MatrixOperators.putAt(vector, label, value);
        }

        private static @Nullable Object single(@Nullable Object index) {
            return index instanceof List<?> list && !(index instanceof Range) ? new Positions<>(list) : index;
        }
    }
}
