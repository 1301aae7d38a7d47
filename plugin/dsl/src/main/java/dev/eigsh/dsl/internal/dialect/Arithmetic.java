package dev.eigsh.dsl.internal.dialect;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.matrix.MatrixOperators;
import dev.eigsh.dsl.internal.scalar.ScalarMethods;
import java.math.BigInteger;
import org.codehaus.groovy.runtime.InvokerHelper;

/**
 * What rewritten code calls. The overloads keep each result's type known under {@code @CompileStatic}. Compiled programs
 * link to these methods, so their class, names and signatures stay.
 */
public final class Arithmetic {
    private Arithmetic() {}

    /** Makes an integer a double, so that its quotient is one, and leaves all else alone. */
    public static <T> T widen(T dividend) {
        return dividend;
    }

    public static double widen(Byte dividend) {
        return dividend;
    }

    public static double widen(Short dividend) {
        return dividend;
    }

    public static double widen(Integer dividend) {
        return dividend;
    }

    public static double widen(Long dividend) {
        return dividend.doubleValue();
    }

    public static double widen(BigInteger dividend) {
        return dividend.doubleValue();
    }

    /** Groovy's own power narrows a whole result to an Integer, which the next product overflows. */
    public static Number power(Number base, Number exponent) {
        if (isFloating(base) || isFloating(exponent)) {
            return Math.pow(base.doubleValue(), exponent.doubleValue());
        }
        return (Number) InvokerHelper.invokeMethod(base, "power", exponent);
    }

    public static Complex power(Complex base, Number exponent) {
        return ScalarMethods.power(base, exponent);
    }

    public static Matrix power(Matrix base, Number exponent) {
        return MatrixOperators.power(base, exponent);
    }

    public static Object power(Object base, Object exponent) {
        return InvokerHelper.invokeMethod(base, "power", new Object[] {exponent});
    }

    private static boolean isFloating(Number number) {
        return number instanceof Double || number instanceof Float;
    }
}
