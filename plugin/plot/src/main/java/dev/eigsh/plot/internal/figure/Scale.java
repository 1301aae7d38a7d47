package dev.eigsh.plot.internal.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A coordinate is (value − origin) / 10^exponent, so that huge, tiny and clustered values get short labels. */
record Scale(BigDecimal origin, int exponent) {

    /** Coordinates within this many digits of 1 make labels that are short enough. */
    private static final int PLAIN_DIGITS = 4;

    /** In decimals, because the length of a range of doubles can overflow. */
    record Range(BigDecimal low, BigDecimal high) {

        static Range of(DoubleStream finite) {
            DoubleSummaryStatistics all = finite.summaryStatistics();
            return all.getCount() == 0
                    ? new Range(BigDecimal.ZERO, BigDecimal.ZERO)
                    : new Range(BigDecimal.valueOf(all.getMin()), BigDecimal.valueOf(all.getMax()));
        }

        BigDecimal length() {
            return high.subtract(low);
        }
    }

    /** The power of ten of the first digit. */
    static int digits(BigDecimal extent) {
        return extent.signum() == 0 ? 0 : extent.precision() - extent.scale() - 1;
    }

    static Scale of(Range range, int digits) {
        boolean clustered = range.low.abs().compareTo(BigDecimal.ONE.scaleByPowerOfTen(digits + PLAIN_DIGITS)) > 0;
        return new Scale(
                clustered ? range.low.setScale(-digits - 2, RoundingMode.HALF_EVEN) : BigDecimal.ZERO,
                Math.abs(digits) < PLAIN_DIGITS ? 0 : digits);
    }

    double coordinate(double value) {
        return origin.signum() == 0 && exponent == 0 ? value : coordinate(BigDecimal.valueOf(value));
    }

    /** The same for a million values, without decimals wherever rounding cannot show. */
    DoubleUnaryOperator quickly() {
        double unit = Math.pow(10, exponent);
        double start = origin.doubleValue();
        return Math.abs(exponent) < 290 && Math.ulp(start) < 1e-8 * unit
                ? value -> (value - start) / unit
                : this::coordinate;
    }

    private double coordinate(BigDecimal value) {
        return value.subtract(origin).scaleByPowerOfTen(-exponent).doubleValue();
    }

    Axis axis(String name, Range range, double margin) {
        String formula = "%s";
        if (origin.signum() != 0) {
            formula += (origin.signum() > 0 ? " - " : " + ") + shortest(origin.abs());
        }
        if (exponent != 0) {
            formula = (origin.signum() == 0 ? formula : "(" + formula + ")") + " / 1e" + exponent;
        }
        Axis.Kind kind = origin.signum() == 0 ? Axis.Kind.NUMBER : Axis.Kind.DIFFERENCE;
        return new Axis(name, formula, coordinate(range.low) - margin, coordinate(range.high) + margin, kind);
    }

    static String shortest(BigDecimal number) {
        String plain = number.stripTrailingZeros().toPlainString();
        String scientific =
                number.stripTrailingZeros().toString().replace("+", "").replace('E', 'e');
        return plain.length() <= scientific.length() + PLAIN_DIGITS ? plain : scientific;
    }
}
