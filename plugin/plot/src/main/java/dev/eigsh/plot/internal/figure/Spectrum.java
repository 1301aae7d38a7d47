package dev.eigsh.plot.internal.figure;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Values as points of the complex plane. */
public final class Spectrum {
    private static final double MARGIN = 0.05;

    /** Coordinates within this many digits of 1 make labels that are short enough. */
    private static final int PLAIN_DIGITS = 4;

    private Spectrum() {}

    public static Plot of(Matrix values) {
        if (values.rows() > 1 && values.cols() > 1) {
            throw new ShapeException("plot draws a vector of values, not a " + values.rows() + "x" + values.cols()
                    + " matrix; write eigvals().plot() for its spectrum, or spy() for its entries.");
        }
        int count = values.rows() * values.cols();
        List<Complex> finite = IntStream.range(0, count)
                .mapToObj(values::getComplex)
                .filter(z -> Double.isFinite(z.re()) && Double.isFinite(z.im()))
                .toList();
        Range re = Range.of(finite, Complex::re);
        Range im = Range.of(finite, Complex::im);
        BigDecimal spread = re.length().max(im.length());
        BigDecimal extent = spread.signum() > 0 ? spread : re.low.abs().max(im.low.abs());
        int digits = extent.signum() == 0 ? 0 : extent.precision() - extent.scale() - 1;
        Scale x = Scale.of(re, digits);
        Scale y = Scale.of(im, digits);
        double size =
                extent.signum() == 0 ? 2 : extent.movePointLeft(x.exponent).doubleValue();
        List<Point> points = finite.stream()
                .map(z -> new Point(x.coordinate(BigDecimal.valueOf(z.re())), y.coordinate(BigDecimal.valueOf(z.im()))))
                .toList();
        return new Plot(
                count + (count == 1 ? " value" : " values"),
                x.axis("Re", re, size).widened(size),
                y.axis("Im", im, size),
                true,
                List.of(new Series("values", List.of(), points)),
                count == finite.size()
                        ? List.of()
                        : List.of("not drawn: " + (count - finite.size()) + " infinite or NaN"));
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

        Axis axis(String part, Range range, double size) {
            String title = part;
            if (origin.signum() != 0) {
                title += (origin.signum() > 0 ? " - " : " + ") + shortest(origin.abs());
            }
            if (exponent != 0) {
                title = (origin.signum() == 0 ? title : "(" + title + ")") + " / 1e" + exponent;
            }
            double margin = MARGIN * size;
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
