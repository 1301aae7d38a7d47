package dev.eigsh.plot.internal.file;

import dev.eigsh.Matrix;
import dev.eigsh.plot.internal.figure.Axis;
import dev.eigsh.plot.internal.figure.Captions;
import dev.eigsh.plot.internal.figure.Convergence;
import dev.eigsh.plot.internal.figure.Film;
import dev.eigsh.plot.internal.figure.Plot;
import dev.eigsh.plot.internal.figure.Point;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills the page of an animation with a film, as JSON that no title or label can break out of. */
final class FilmPage {

    private FilmPage() {}

    static String of(Film film, Captions captions) throws IOException {
        Plot plane = film.plane();
        Plot convergence = Convergence.of(Map.of("", film.run)).labelled(captions);
        List<List<Point>> shifts = plane.series().get(1).curves();
        String data = object(
                "title", text(captions.title(film.run.method())),
                "notes", list(film.notes.stream().map(FilmPage::text)),
                "largest", number(film.largest),
                "plane",
                        object(
                                "x",
                                axis(plane.x()),
                                "y",
                                axis(plane.y()),
                                "values",
                                points(plane.series().get(0).markers())),
                "convergence",
                        object(
                                "x",
                                axis(convergence.x()),
                                "y",
                                axis(convergence.y()),
                                "curves",
                                list(convergence.series().get(0).curves().stream()
                                        .map(FilmPage::points))),
                "shots", list(IntStream.range(0, shifts.size()).mapToObj(k -> shot(film.shots.get(k), shifts.get(k)))));
        return resource("film.html")
                .replace("/*STYLE*/", resource("film.css"))
                .replace("/*SCRIPT*/", resource("film.js"))
                .replace("/*DATA*/", data);
    }

    private static String shot(Film.Shot shot, List<Point> shifts) {
        Matrix a = shot.matrix();
        int n = a.rows();
        return object(
                        "caption", text(shot.caption()),
                        "step", "" + shot.step().number(),
                        "endsStep", "" + shot.endsStep(),
                        "error", number(shot.step().subdiagonal()),
                        "active",
                                "[" + shot.step().firstActive() + ","
                                        + shot.step().lastActive() + "]",
                        "converged", list(shot.converged().stream().mapToObj(Integer::toString)),
                        "bulge",
                                list(IntStream.range(0, n * n)
                                        .filter(k -> shot.isBulge(k % n, k / n))
                                        .mapToObj(Integer::toString)),
                        "shifts", points(shifts),
                        "re", entries(a.real()),
                        "im", a.isComplex() ? entries(a.imag()) : "null")
                + "\n";
    }

    private static String entries(Matrix real) {
        return list(Arrays.stream(real.toColumnMajor()).mapToObj(FilmPage::number));
    }

    private static String axis(Axis axis) {
        return object("title", text(axis.title()), "min", number(axis.min()), "max", number(axis.max()));
    }

    private static String points(List<Point> points) {
        return list(points.stream().map(point -> "[" + number(point.x()) + "," + number(point.y()) + "]"));
    }

    /** Seven digits, where a float has the range for them. */
    private static String number(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : "null";
        }
        return Math.abs(value) > 1e-36 && Math.abs(value) < 1e36
                ? Float.toString((float) value)
                : new BigDecimal(value).round(MathContext.DECIMAL32).toString();
    }

    private static String text(String text) {
        return text.chars()
                .mapToObj(c -> c < 128 && (Character.isLetterOrDigit(c) || " .,:()-".indexOf(c) >= 0)
                        ? Character.toString(c)
                        : "\\u" + Integer.toHexString(0x10000 | c).substring(1))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(",", "[", "]"));
    }

    private static String object(String... namesAndValues) {
        return IntStream.range(0, namesAndValues.length / 2)
                .mapToObj(k -> "\"" + namesAndValues[2 * k] + "\":" + namesAndValues[2 * k + 1])
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(FilmPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
