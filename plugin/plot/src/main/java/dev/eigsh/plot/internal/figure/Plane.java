package dev.eigsh.plot.internal.figure;

import dev.eigsh.Complex;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The part of the complex plane that holds some numbers, in coordinates that make short labels. */
final class Plane {
    /** Coordinates within this many digits of 1 make labels that are short enough. */
    private static final int PLAIN_DIGITS = 4;

    private final Range re;
    private final Range im;
    private final Scale x;
    private final Scale y;

    /** The longer side, in coordinates. */
    final double size;

    Plane(List<Complex> finite) {
        re = Range.of(finite, Complex::re);
        im = Range.of(finite, Complex::im);
        BigDecimal spread = re.length().max(im.length());
        BigDecimal extent = spread.signum() > 0 ? spread : re.low.abs().max(im.low.abs());
        int digits = extent.signum() == 0 ? 0 : extent.precision() - extent.scale() - 1;
        x = Scale.of(re, digits);
        y = Scale.of(im, digits);
        size = extent.signum() == 0 ? 2 : extent.movePointLeft(x.exponent).doubleValue();
    }

    Point point(Complex z) {
        return new Point(x.coordinate(BigDecimal.valueOf(z.re())), y.coordinate(BigDecimal.valueOf(z.im())));
    }

    Axis realAxis(double margin) {
        return x.axis("Re", re, margin);
    }

    Axis imaginaryAxis(double margin) {
        return y.axis("Im", im, margin);
    }

    /** In decimals, because the length of a range of doubles can overflow. */
    private record Range(BigDecimal low, BigDecimal high) {
        static Range of(List<Complex> values, ToDoubleFunction<Complex> part) {
            DoubleSummaryStatistics all = values.stream().mapToDouble(part).summaryStatistics();
            return values.isEmpty()
                    ? new Range(BigDecimal.ZERO, BigDecimal.ZERO)
                    : new Range(BigDecimal.valueOf(all.getMin()), BigDecimal.valueOf(all.getMax()));
        }

        BigDecimal length() {
            return high.subtract(low);
        }
    }

    /** A coordinate is (value − origin) / 10^exponent, so that huge, tiny and clustered values get short labels. */
    private record Scale(BigDecimal origin, int exponent) {
        static Scale of(Range range, int digits) {
            boolean clustered = range.low.abs().compareTo(BigDecimal.ONE.scaleByPowerOfTen(digits + PLAIN_DIGITS)) > 0;
            return new Scale(
                    clustered ? range.low.setScale(-digits - 2, RoundingMode.HALF_EVEN) : BigDecimal.ZERO,
                    Math.abs(digits) < PLAIN_DIGITS ? 0 : digits);
        }

        double coordinate(BigDecimal value) {
            return value.subtract(origin).scaleByPowerOfTen(-exponent).doubleValue();
        }

        Axis axis(String part, Range range, double margin) {
            String title = part;
            if (origin.signum() != 0) {
                title += (origin.signum() > 0 ? " - " : " + ") + shortest(origin.abs());
            }
            if (exponent != 0) {
                title = (origin.signum() == 0 ? title : "(" + title + ")") + " / 1e" + exponent;
            }
            Axis.Kind kind = origin.signum() == 0 ? Axis.Kind.NUMBER : Axis.Kind.DIFFERENCE;
            return new Axis(title, coordinate(range.low) - margin, coordinate(range.high) + margin, kind);
        }

        private static String shortest(BigDecimal number) {
            String plain = number.stripTrailingZeros().toPlainString();
            String scientific =
                    number.stripTrailingZeros().toString().replace("+", "").replace('E', 'e');
            return plain.length() <= scientific.length() + PLAIN_DIGITS ? plain : scientific;
        }
    }
}
