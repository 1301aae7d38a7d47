package dev.eigsh.internal.text;

import dev.eigsh.Complex;
import dev.eigsh.Step;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the steps of an iteration, one a line. */
public final class HistoryText {
    private static final int MOST_SHIFTS_SHOWN = 2;

    private final List<Step> steps;
    private final Style style;

    private HistoryText(List<Step> steps, Style style) {
        this.steps = steps;
        this.style = style;
    }

    public static String of(List<Step> steps, Style style) {
        return new HistoryText(steps, style).table();
    }

    private String table() {
        return Layout.sideBySide(List.of(
                column("step", k -> Integer.toString(steps.get(k).number())),
                column(
                        "active",
                        k -> steps.get(k).firstActive() + ".." + steps.get(k).lastActive()),
                column("shift", k -> shifts(steps.get(k).shifts())),
                column(
                        "subdiagonal",
                        k -> String.format(Locale.ROOT, "%.2e", steps.get(k).subdiagonal())),
                column("order", this::order),
                column(
                        "deflated",
                        k -> steps.get(k).deflated() == 0
                                ? ""
                                : Integer.toString(steps.get(k).deflated()))));
    }

    private List<String> column(String heading, IntFunction<String> entry) {
        Stream<String> entries = IntStream.of(Layout.ends(steps.size(), style.height() - 1))
                .mapToObj(k -> k == Layout.OMITTED ? style.glyphs().down() : entry.apply(k));
        return Cell.align(
                Stream.concat(Stream.of(heading), entries).map(Cell::of).toList());
    }

    private String shifts(List<Complex> shifts) {
        if (shifts.size() > MOST_SHIFTS_SHOWN) {
            return shifts.size() + " shifts";
        }
        if (shifts.size() == 2
                && shifts.get(0).im() != 0
                && shifts.get(0).equals(shifts.get(1).conj())) {
            return number(shifts.get(0), style.glyphs().plusMinus());
        }
        return shifts.stream().map(z -> number(z, z.im() < 0 ? "-" : "+")).collect(Collectors.joining(", "));
    }

    private String number(Complex z, String sign) {
        String imaginary = " " + sign + " " + Numbers.real(Math.abs(z.im()), style.digits()) + "i";
        return Numbers.real(z.re(), style.digits()) + (z.im() == 0 ? "" : imaginary);
    }

    /** If e' = c eᵖ from step to step, three falling errors on one block give p. */
    private String order(int k) {
        if (k < 2 || steps.get(k - 2).lastActive() != steps.get(k).lastActive()) {
            return "";
        }
        double earlier =
                Math.log(steps.get(k - 1).subdiagonal() / steps.get(k - 2).subdiagonal());
        double later = Math.log(steps.get(k).subdiagonal() / steps.get(k - 1).subdiagonal());
        boolean falling = earlier < 0 && later < 0 && Double.isFinite(earlier + later);
        return falling ? String.format(Locale.ROOT, "%.1f", later / earlier) : "";
    }
}
