package dev.eigsh.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes doubles with a given number of significant digits, the same in every locale and on every JDK. */
public final class Numbers {
    /** Enough digits to identify any double. */
    public static final int ALL_DIGITS = 17;

    private static final int ALWAYS_DISTINCT_DIGITS = 15;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    private Numbers() {}

    /** For example {@code 2.0}, {@code 0.333333} or {@code 1.5e-17}; never more digits than identify the value. */
    public static String real(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        if (value == 0) {
            return "0.0";
        }
        BigDecimal rounded = round(value, digits).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < Math.max(digits, 6)) {
            return withPoint(rounded);
        }
        return withPoint(rounded.scaleByPowerOfTen(-exponent)) + "e" + exponent;
    }

    private static BigDecimal round(double value, int digits) {
        BigDecimal exact = new BigDecimal(value);
        for (int tried = Math.min(digits, ALWAYS_DISTINCT_DIGITS); ; tried++) {
            BigDecimal rounded = exact.round(new MathContext(tried, RoundingMode.HALF_EVEN));
            if (tried >= digits || Double.parseDouble(rounded.toString()) == value) {
                return rounded;
            }
        }
    }

    private static String withPoint(BigDecimal value) {
        return value.toPlainString() + (value.scale() > 0 ? "" : ".0");
    }
}
