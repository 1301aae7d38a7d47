package dev.eigsh.dsl.internal.entrywise;

import dev.eigsh.Complex;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.codehaus.groovy.runtime.InvokerHelper;

/** The elementary functions, of a number or of each entry. Real input gives real output, as in Java, but never a silent NaN. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Elementary {
    SQRT(Math::sqrt, Complex::sqrt),
    EXP(Math::exp, Complex::exp),
    LOG(Math::log, Complex::log),
    SIN(Math::sin, Complex::sin),
    COS(Math::cos, Complex::cos),
    TAN(Math::tan, Complex::tan);

    private final DoubleUnaryOperator real;
    private final UnaryOperator<Complex> complex;

    Elementary(DoubleUnaryOperator real, UnaryOperator<Complex> complex) {
        this.real = real;
        this.complex = complex;
    }

    public double of(double x) {
        if (x < 0 && needsPositive()) {
            warn();
        }
        return real.applyAsDouble(x);
    }

    public Matrix of(Matrix a) {
        if (a.isComplex()) {
            return a.mapComplex(complex);
        }
        boolean[] negative = {false};
        Matrix values = a.map(a, (x, same) -> {
            negative[0] |= x < 0;
            return real.applyAsDouble(x);
        });
        if (negative[0] && needsPositive()) {
            warn();
        }
        return values;
    }

    /** A list gives a column, or a matrix if it is nested. */
    public Object of(Object x) {
        if (x instanceof Number number) {
            return of(number.doubleValue());
        }
        return Scalars.number(x).<Object>map(complex).orElseGet(() -> of(Matrices.operandOrNumber(x)));
    }

    /** The magnitude, of which that of a whole number stays whole. */
    public static Object abs(Object x) {
        if (x instanceof Number) {
            return InvokerHelper.invokeMethod(x, "abs", InvokerHelper.EMPTY_ARGS);
        }
        return Scalars.number(x)
                .<Object>map(Complex::abs)
                .orElseGet(() -> Matrices.operandOrNumber(x).abs());
    }

    private boolean needsPositive() {
        return this == SQRT || this == LOG;
    }

    private void warn() {
        String name = name().toLowerCase(Locale.ROOT);
        Engine.current()
                .warn(name + " of a negative real number is NaN; for the complex value, write " + name
                        + "(complex(x, 0 * x)).");
    }
}
