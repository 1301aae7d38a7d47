package dev.eigsh.plot.internal.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Sorts positive sizes into shades of equally many decades. Shade 0 has the largest, and the last all that remain. */
public record Shades(int top, int decadesEach, int count) {
    /** Whatever is further below the largest entry is rounding. */
    private static final int MOST_DECADES = 16;

    public static Shades of(double[][] sizes, int most) {
        DoubleSummaryStatistics logs = Arrays.stream(sizes)
                .flatMapToDouble(Arrays::stream)
                .map(size -> Math.floor(Math.log10(size)))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (logs.getCount() == 0) {
            return new Shades(0, 1, 0);
        }
        int decades = (int) Math.min(logs.getMax() - logs.getMin() + 1, MOST_DECADES);
        int each = Magnitudes.ceilDiv(decades, most);
        return new Shades((int) logs.getMax() + 1, each, Magnitudes.ceilDiv(decades, each));
    }

    public int shade(double size) {
        return Math.min((top - 1 - (int) Math.floor(Math.log10(size))) / decadesEach, count - 1);
    }

    public String label(int shade, String atLeast) {
        int exponent = top - (shade + 1) * decadesEach;
        if (shade > 0 && shade == count - 1) {
            return "< " + power(exponent + decadesEach);
        }
        return atLeast + " " + power(exponent);
    }

    private static String power(int exponent) {
        return exponent == 0 ? "1" : "1e" + exponent;
    }
}
