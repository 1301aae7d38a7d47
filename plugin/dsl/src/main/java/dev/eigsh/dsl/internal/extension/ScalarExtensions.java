package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Complex;
import dev.eigsh.dsl.internal.scalar.ScalarMethods;

/** Frozen: see the package. */
public final class ScalarExtensions {
    private ScalarExtensions() {}

    public static Complex getI(Number self) {
        return ScalarMethods.getI(self);
    }

    public static double getRe(Number self) {
        return ScalarMethods.getRe(self);
    }

    public static double getIm(Number self) {
        return ScalarMethods.getIm(self);
    }

    public static double re(Number self) {
        return ScalarMethods.re(self);
    }

    public static double im(Number self) {
        return ScalarMethods.im(self);
    }

    public static <N extends Number> N conj(N self) {
        return ScalarMethods.conj(self);
    }

    public static double arg(Number self) {
        return ScalarMethods.arg(self);
    }

    public static Complex plus(Number self, Complex other) {
        return ScalarMethods.plus(self, other);
    }

    public static Complex minus(Number self, Complex other) {
        return ScalarMethods.minus(self, other);
    }

    public static Complex multiply(Number self, Complex other) {
        return ScalarMethods.multiply(self, other);
    }

    public static Complex div(Number self, Complex other) {
        return ScalarMethods.div(self, other);
    }

    public static Complex power(Number self, Complex exponent) {
        return ScalarMethods.power(self, exponent);
    }

    public static Complex plus(Complex self, Number other) {
        return ScalarMethods.plus(self, other);
    }

    public static Complex minus(Complex self, Number other) {
        return ScalarMethods.minus(self, other);
    }

    public static Complex multiply(Complex self, Number other) {
        return ScalarMethods.multiply(self, other);
    }

    public static Complex multiply(Complex self, Complex other) {
        return ScalarMethods.multiply(self, other);
    }

    public static Complex div(Complex self, Number other) {
        return ScalarMethods.div(self, other);
    }

    public static Complex power(Complex self, Number exponent) {
        return ScalarMethods.power(self, exponent);
    }

    public static Complex power(Complex self, Complex exponent) {
        return ScalarMethods.power(self, exponent);
    }

    public static Complex negative(Complex self) {
        return ScalarMethods.negative(self);
    }

    public static Complex positive(Complex self) {
        return ScalarMethods.positive(self);
    }

    public static boolean asBoolean(Complex self) {
        return ScalarMethods.asBoolean(self);
    }
}
