package dev.eigsh;

import java.io.Serializable;

/**
 * A complex number. Equality is numerical, so 0.0 equals -0.0, except that NaN equals itself.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) implements Serializable, Comparable<Complex> {
    /** Zero. */
    public static final Complex ZERO = new Complex(0, 0);

    /** One. */
    public static final Complex ONE = new Complex(1, 0);

    /** The imaginary unit. */
    public static final Complex I = new Complex(0, 1);

    /** The real number {@code re}. */
    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    /** The number of magnitude {@code abs} at the angle {@code arg}, in radians. */
    public static Complex polar(double abs, double arg) {
        return new Complex(abs * Math.cos(arg), abs * Math.sin(arg));
    }

    /** The sum. */
    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    /** The difference. */
    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    /** The product. */
    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    /** The product with a real number. */
    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** The quotient, which overflows only when its value does. */
    public Complex div(Complex other) {
        if (other.im == 0) {
            return div(other.re);
        }
        double square = other.re * other.re + other.im * other.im;
        double size = Math.abs(re) + Math.abs(im);
        if (square > 0x1p-600 && square < 0x1p600 && size > 0x1p-600 && size < 0x1p600) {
            return new Complex((re * other.re + im * other.im) / square, (im * other.re - re * other.im) / square);
        }
        return scaledDiv(other);
    }

    private Complex scaledDiv(Complex other) {
        int top = exponent();
        int bottom = other.exponent();
        Complex a = scalb(-top);
        Complex b = other.scalb(-bottom);
        return a.times(b.conj()).div(b.re * b.re + b.im * b.im).scalb(top - bottom);
    }

    /** The quotient by a real number. */
    public Complex div(double divisor) {
        return new Complex(re / divisor, im == 0 && divisor == 0 ? 0 : im / divisor);
    }

    /** The negative. */
    public Complex negate() {
        return new Complex(0 - re, 0 - im);
    }

    /** The complex conjugate. */
    public Complex conj() {
        return new Complex(re, 0 - im);
    }

    /** The magnitude. */
    public double abs() {
        double square = re * re + im * im;
        return square > 0x1p-900 && square < 0x1p900 ? Math.sqrt(square) : scaledAbs();
    }

    /** The angle from the positive real axis, in (-π, π]. */
    public double arg() {
        return Math.atan2(im + 0.0, re + 0.0);
    }

    /** The principal square root. */
    public Complex sqrt() {
        if (re == 0 && im == 0) {
            return ZERO;
        }
        int half = exponent() / 2;
        Complex z = scalb(-2 * half);
        double larger = Math.sqrt((z.abs() + Math.abs(z.re)) / 2);
        double smaller = Math.abs(z.im) / (2 * larger);
        double sign = im < 0 ? -1 : 1;
        return (re >= 0 ? new Complex(larger, sign * smaller) : new Complex(smaller, sign * larger)).scalb(half);
    }

    /** The exponential. */
    public Complex exp() {
        return im == 0 ? of(Math.exp(re)) : polar(Math.exp(re), im);
    }

    /** The sine. */
    public Complex sin() {
        return im == 0
                ? of(Math.sin(re))
                : new Complex(re == 0 ? 0 : Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
    }

    /** The cosine. */
    public Complex cos() {
        return im == 0
                ? of(Math.cos(re))
                : new Complex(Math.cos(re) * Math.cosh(im), re == 0 ? 0 : -Math.sin(re) * Math.sinh(im));
    }

    /** The tangent, as (t + i h) / (1 - i t h) with t = tan(re) and h = tanh(im), in which nothing overflows. */
    public Complex tan() {
        double t = Math.tan(re);
        double h = Math.tanh(im);
        double sech = 1 / Math.cosh(im);
        return new Complex(t * sech * sech, h * (1 + t * t)).div(1 + t * t * h * h);
    }

    /** The principal natural logarithm. */
    public Complex log() {
        return new Complex(Math.log(abs()), arg());
    }

    /** The power; a whole exponent is computed by multiplication, so that i² is exactly -1. */
    public Complex pow(double exponent) {
        if (exponent != Math.rint(exponent) || Math.abs(exponent) > Integer.MAX_VALUE) {
            return polar(Math.pow(abs(), exponent), arg() * exponent);
        }
        Complex result = ONE;
        Complex square = this;
        for (int bits = (int) Math.abs(exponent); bits > 0; bits >>= 1) {
            result = (bits & 1) == 1 ? result.times(square) : result;
            square = square.times(square);
        }
        return exponent < 0 ? ONE.div(result) : result;
    }

    private double scaledAbs() {
        if (Double.isInfinite(re) || Double.isInfinite(im)) {
            return Double.POSITIVE_INFINITY;
        }
        int exponent = exponent();
        Complex z = scalb(-exponent);
        return Math.scalb(Math.sqrt(z.re * z.re + z.im * z.im), exponent);
    }

    private int exponent() {
        return Math.getExponent(Math.max(Math.abs(re), Math.abs(im)));
    }

    private Complex scalb(int exponent) {
        return new Complex(Math.scalb(re, exponent), Math.scalb(im, exponent));
    }

    /** The order in which {@code eig} sorts: by real part and then by imaginary part, with infinite and NaN values last. */
    @Override
    public int compareTo(Complex other) {
        int order = Boolean.compare(!Double.isFinite(re), !Double.isFinite(other.re));
        order = order != 0 ? order : Double.compare(re + 0.0, other.re + 0.0);
        return order != 0 ? order : Double.compare(im + 0.0, other.im + 0.0);
    }

    /** Whether both parts are equal, where 0.0 equals -0.0 and NaN equals itself. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Complex z
                && Double.compare(re + 0.0, z.re + 0.0) == 0
                && Double.compare(im + 0.0, z.im + 0.0) == 0;
    }

    /** A hash that ignores the sign of a zero. */
    @Override
    public int hashCode() {
        return 31 * Double.hashCode(re + 0.0) + Double.hashCode(im + 0.0);
    }

    /** Both parts to full precision, as in "1.0 - 2.5i". */
    @Override
    public String toString() {
        return re + (im < 0 ? " - " : " + ") + Math.abs(im) + "i";
    }
}
