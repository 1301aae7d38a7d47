package dev.eigsh.dsl.internal.scalar;

import dev.eigsh.Complex;

/** Lets real and complex numbers mix, and answer to the same names. */
public final class ScalarMethods {
    private ScalarMethods() {}

    /** {@code 2.i} */
    public static Complex getI(Number self) {
        return new Complex(0, self.doubleValue());
    }

    public static double getRe(Number self) {
        return self.doubleValue();
    }

    public static double getIm(Number self) {
        return 0;
    }

    public static double re(Number self) {
        return getRe(self);
    }

    public static double im(Number self) {
        return getIm(self);
    }

    public static <N extends Number> N conj(N self) {
        return self;
    }

    public static double arg(Number self) {
        return of(self).arg();
    }

    public static Complex plus(Number self, Complex other) {
        return of(self).plus(other);
    }

    public static Complex minus(Number self, Complex other) {
        return of(self).minus(other);
    }

    public static Complex multiply(Number self, Complex other) {
        return other.times(self.doubleValue());
    }

    public static Complex div(Number self, Complex other) {
        return of(self).div(other);
    }

    public static Complex power(Number self, Complex exponent) {
        return power(of(self), exponent);
    }

    public static Complex plus(Complex self, Number other) {
        return self.plus(of(other));
    }

    public static Complex minus(Complex self, Number other) {
        return self.minus(of(other));
    }

    public static Complex multiply(Complex self, Number other) {
        return self.times(other.doubleValue());
    }

    public static Complex multiply(Complex self, Complex other) {
        return self.times(other);
    }

    public static Complex div(Complex self, Number other) {
        return self.div(other.doubleValue());
    }

    public static Complex power(Complex self, Number exponent) {
        return self.pow(exponent.doubleValue());
    }

    public static Complex power(Complex self, Complex exponent) {
        return exponent.im() == 0
                ? self.pow(exponent.re())
                : self.log().times(exponent).exp();
    }

    public static Complex negative(Complex self) {
        return self.negate();
    }

    public static Complex positive(Complex self) {
        return self;
    }

    /** Groovy truth: zero is false, as it is for a real number. */
    public static boolean asBoolean(Complex self) {
        return !self.equals(Complex.ZERO);
    }

    private static Complex of(Number real) {
        return Complex.of(real.doubleValue());
    }
}
