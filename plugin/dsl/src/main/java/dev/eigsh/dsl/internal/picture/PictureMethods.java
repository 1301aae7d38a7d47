package dev.eigsh.dsl.internal.picture;

import static dev.eigsh.dsl.internal.picture.PictureOutput.listOf;

import dev.eigsh.Eigen;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Iteration;
import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.Schur;
import dev.eigsh.dsl.internal.options.GroovyTypes;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.plot.Picture;
import dev.eigsh.plot.animation.Animation;
import dev.eigsh.sparse.PartialEigen;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods that draw in the terminal, or into the files that they are given. */
public final class PictureMethods {
    private PictureMethods() {}

    public static Object spy(Matrix self, Object... files) {
        return spy(self, Map.of(), files);
    }

    public static Object spy(Matrix self, Map<String, ?> options, Object... files) {
        return send(Picture.spy(self), Tables.SPY.read(options), listOf(files));
    }

    public static Object spy(SparseMatrix self, Object... files) {
        return spy(self, Map.of(), files);
    }

    public static Object spy(SparseMatrix self, Map<String, ?> options, Object... files) {
        return send(Picture.spy(self), Tables.SPY.read(options), listOf(files));
    }

    public static Object heatmap(Matrix self, Object... files) {
        return heatmap(self, Map.of(), files);
    }

    public static Object heatmap(Matrix self, Map<String, ?> options, Object... files) {
        return send(Picture.heatmap(self), Tables.HEATMAP.read(options), listOf(files));
    }

    public static Object animate(Iteration self, Object... files) {
        return animate(self, Map.of(), files);
    }

    public static Object animate(Iteration self, Map<String, ?> options, Object... files) {
        return PictureOutput.send(Tables.ANIMATE.read(options).on(Animation.of(self)), listOf(files));
    }

    public static Object plot(Matrix self, Object... files) {
        return plot(self, Map.of(), files);
    }

    public static Object plot(Matrix self, Map<String, ?> options, Object... files) {
        return send(Picture.spectrum(self), Tables.PLOT.read(options), listOf(files));
    }

    public static Object plot(Eigen self, Object... files) {
        return plot(self, Map.of(), files);
    }

    public static Object plot(Eigen self, Map<String, ?> options, Object... files) {
        return plot(self.values(), options, files);
    }

    public static Object plot(Schur self, Object... files) {
        return plot(self, Map.of(), files);
    }

    public static Object plot(Schur self, Map<String, ?> options, Object... files) {
        return plot(self.values(), options, files);
    }

    public static Object plot(Pseudospectra self, Object... files) {
        return plot(self, Map.of(), files);
    }

    public static Object plot(Pseudospectra self, Map<String, ?> options, Object... files) {
        Look given = Tables.CONTOURS.read(options);
        return send(Picture.pseudospectra(self, given.levels().toColumnMajor()), given, listOf(files));
    }

    public static Object plot(Iteration self, Object... runsAndFiles) {
        return plot(self, Map.of(), runsAndFiles);
    }

    public static Object plot(Iteration self, Map<String, ?> options, Object... runsAndFiles) {
        if (self instanceof PartialEigen few
                && few.history().isEmpty()
                && listOf(runsAndFiles).stream().noneMatch(Iteration.class::isInstance)) {
            return plot(few.values(), options, runsAndFiles);
        }
        List<Iteration> runs = new ArrayList<>(List.of(self));
        List<Object> files = new ArrayList<>();
        for (Object argument : listOf(runsAndFiles)) {
            if (argument instanceof Iteration run) {
                runs.add(run);
            } else {
                files.add(argument);
            }
        }
        return send(Picture.convergence(runs), Tables.PLOT.read(options), files);
    }

    /** A list of runs, or of values. */
    public static Object plot(List<?> self, Object... files) {
        return plot(self, Map.of(), files);
    }

    public static Object plot(List<?> self, Map<String, ?> options, Object... files) {
        if (self.stream().allMatch(item -> Scalars.number(item).isPresent())) {
            return plot(Matrices.column(self), options, files);
        }
        List<Iteration> runs = self.stream().map(PictureMethods::run).toList();
        return send(Picture.convergence(runs), Tables.PLOT.read(options), listOf(files));
    }

    /** Runs under the names that the legend gives them. */
    public static Object plot(Map<?, ?> self, Object... files) {
        return ownPlot(self) instanceof Closure<?> own ? own.call(files) : plot(self, Map.of(), files);
    }

    public static Object plot(Map<?, ?> self, Map<String, ?> options, Object... files) {
        if (ownPlot(self) instanceof Closure<?> own) {
            return own.call(
                    Stream.concat(Stream.of(options), listOf(files).stream()).toArray());
        }
        Map<String, Iteration> runs = new LinkedHashMap<>();
        self.forEach((name, value) -> runs.put(String.valueOf(name), run(value)));
        return send(Picture.convergence(runs), Tables.PLOT.read(options), listOf(files));
    }

    /** Groovy calls a map's entry as a method, but only if no extension has that name. A sorted map may refuse the lookup. */
    private static @Nullable Object ownPlot(Map<?, ?> map) {
        return map.keySet().stream().anyMatch("plot"::equals) ? map.get("plot") : null;
    }

    private static Object send(Picture picture, Look look, List<?> files) {
        return PictureOutput.send(look.on(picture), files);
    }

    private static Iteration run(@Nullable Object item) {
        if (item instanceof Iteration run) {
            return run;
        }
        throw new InvalidOptionException("plot compares runs such as A.qr(shift: 'wilkinson', trace: true), not "
                + Scalars.describe(item) + ".");
    }

    static final class Tables {
        private static final ValueType<String> TEXT =
                ValueType.instanceOf(CharSequence.class, "a string").map(CharSequence::toString);
        private static final List<String> LOG_AXES = List.of("x", "y", "xy");
        private static final ValueType<String> AXES = new ValueType<>(
                "'x', 'y' or 'xy'",
                LOG_AXES,
                value -> Optional.of(value.toString()).filter(LOG_AXES::contains));
        private static final ValueType<List<?>> GROUPS =
                new ValueType<>("a list or a vector", List.of(), Tables::groupsOf);

        static final OptionTable<Look> PLOT = OptionTable.of(
                        "plot",
                        new Look(
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                "",
                                Optional.empty(),
                                Matrix.vector()))
                .with(
                        "title",
                        TEXT,
                        (it, title) -> new Look(
                                Optional.of(title), it.xlabel(), it.ylabel(), it.log(), it.groups(), it.levels()),
                        "the line above the picture; '' for none")
                .with(
                        "xlabel",
                        TEXT,
                        (it, label) -> new Look(
                                it.title(), Optional.of(label), it.ylabel(), it.log(), it.groups(), it.levels()),
                        "the name of the horizontal axis")
                .with(
                        "ylabel",
                        TEXT,
                        (it, label) -> new Look(
                                it.title(), it.xlabel(), Optional.of(label), it.log(), it.groups(), it.levels()),
                        "the name of the vertical axis");

        static final OptionTable<Look> LINES = PLOT.with(
                "log",
                AXES,
                (it, log) -> new Look(it.title(), it.xlabel(), it.ylabel(), log, it.groups(), it.levels()),
                "for lines and points, the axes that are logarithmic");
        static final OptionTable<Look> SCATTER = LINES.forMethod("scatter")
                .with(
                        "groups",
                        GROUPS,
                        (it, groups) -> new Look(
                                it.title(), it.xlabel(), it.ylabel(), it.log(), Optional.of(groups), it.levels()),
                        "the group of each point, such as X.rowLabels");
        static final OptionTable<Look> CONTOURS = PLOT.with(
                "levels",
                GroovyTypes.vector("a list of numbers"),
                (it, levels) -> new Look(it.title(), it.xlabel(), it.ylabel(), it.log(), it.groups(), levels),
                "for pseudospectra, the sizes whose contours are drawn");
        static final OptionTable<Look> SPY = PLOT.forMethod("spy");
        static final OptionTable<Look> HEATMAP = PLOT.forMethod("heatmap");
        static final OptionTable<Look> ANIMATE = PLOT.forMethod("animate");

        private static Optional<List<?>> groupsOf(Object value) {
            if (value instanceof Matrix vector) {
                return Optional.of(Matrices.entries(vector));
            }
            return value instanceof List<?> list
                    ? Optional.of(list)
                    : value instanceof Object[] array ? Optional.of(Arrays.asList(array)) : Optional.empty();
        }

        private Tables() {}
    }
}
