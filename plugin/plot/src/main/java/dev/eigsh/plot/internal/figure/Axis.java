package dev.eigsh.plot.internal.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A range of coordinates, with min below max, and how to label them.
 *
 * @param formula how a coordinate follows from the quantity, for which {@code %s} stands
 */
public record Axis(String name, String formula, double min, double max, Kind kind) {

    public Axis(String name, double min, double max, Kind kind) {
        this(name, "%s", min, max, kind);
    }

    public String title() {
        return formula.replace("%s", name);
    }

    /** A unit or an origin stays in the title, whatever the quantity is called. */
    public Axis named(String other) {
        return new Axis(other, formula, min, max, kind);
    }
    /** What a coordinate stands for. */
    public enum Kind {
        NUMBER,
        /** A number less some offset, so that 0 is no special place. */
        DIFFERENCE,
        COUNT,
        POWER_OF_TEN
    }

    /** Whether only whole coordinates deserve a tick. */
    public boolean isDiscrete() {
        return kind == Kind.COUNT || kind == Kind.POWER_OF_TEN;
    }

    public boolean crossesZero() {
        return kind == Kind.NUMBER && min < 0 && max > 0;
    }

    public double length() {
        return max - min;
    }

    /** This axis, grown about its middle to the given length. */
    public Axis widened(double length) {
        double margin = Math.max(length - length(), 0) / 2;
        return new Axis(name, formula, min - margin, max + margin, kind);
    }

    /** Round coordinates, with at most this many intervals between them. */
    public List<Double> ticks(int intervals) {
        double least = Math.max(length() / Math.max(intervals, 1), isDiscrete() ? 1 : 0);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
        return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
                .mapToObj(multiple -> multiple * step)
                .toList();
    }

    public String label(double coordinate) {
        boolean nearZero = Math.abs(coordinate) < 1e-9 * length();
        String number = BigDecimal.valueOf(nearZero ? 0 : coordinate)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
        return kind != Kind.POWER_OF_TEN ? number : nearZero ? "1" : "1e" + number;
    }
}
