package dev.eigsh.plot.internal.figure;

import dev.eigsh.Complex;
import java.math.BigDecimal;
import java.util.List;

/** The part of the complex plane that holds some numbers, in coordinates that make short labels. */
final class Plane {

    private final Scale.Range re;
    private final Scale.Range im;
    private final Scale x;
    private final Scale y;

    /** The longer side, in coordinates. */
    final double size;

    Plane(List<Complex> finite) {
        re = Scale.Range.of(finite.stream().mapToDouble(Complex::re));
        im = Scale.Range.of(finite.stream().mapToDouble(Complex::im));
        BigDecimal spread = re.length().max(im.length());
        BigDecimal extent =
                spread.signum() > 0 ? spread : re.low().abs().max(im.low().abs());
        int digits = Scale.digits(extent);
        x = Scale.of(re, digits);
        y = Scale.of(im, digits);
        size = extent.signum() == 0 ? 2 : extent.movePointLeft(x.exponent()).doubleValue();
    }

    Point point(Complex z) {
        return new Point(x.coordinate(z.re()), y.coordinate(z.im()));
    }

    Axis realAxis(double margin) {
        return x.axis("Re", re, margin);
    }

    Axis imaginaryAxis(double margin) {
        return y.axis("Im", im, margin);
    }
}
