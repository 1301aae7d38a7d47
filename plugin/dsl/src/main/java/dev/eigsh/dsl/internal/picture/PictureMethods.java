package dev.eigsh.dsl.internal.picture;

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
import dev.eigsh.sparse.PartialEigen;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code plot} and {@code spy}, which draw in the terminal, or into the files that they are given. */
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
        Tables.ContourArguments given = Tables.CONTOURS.read(options);
        return send(Picture.pseudospectra(self, given.levels().toColumnMajor()), given.title(), listOf(files));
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
    public static Object plot(Map<?, ?> self, Object... files) { return ownPlot(self) instanceof Closure<?> own ? own.call(files) : plot(self, Map.of(), files); }

    public static Object plot(Map<?, ?> self, Map<String, ?> options, Object... files) {
        if (ownPlot(self) instanceof Closure<?> own) { return own.call(Stream.concat(Stream.of(options), listOf(files).stream()).toArray()); }
Map<String, Iteration> runs = new LinkedHashMap<>();
        self.forEach((name, value) -> runs.put(String.valueOf(name), run(value)));
        return send(Picture.convergence(runs), Tables.PLOT.read(options), listOf(files));
    }

    /** Groovy calls a map's entry as a method, but only if no extension has that name. A sorted map may refuse the lookup. */
private static @Nullable Object ownPlot(Map<?, ?> map) { return map.keySet().stream().anyMatch("plot"::equals) ? map.get("plot") : null; }

private static Object send(Picture picture, Optional<String> title, List<?> files) {
        return PictureOutput.send(title.map(picture::title).orElse(picture), files);
    }

    /** Groovy passes a lone null as the array itself. */
    private static List<?> listOf(Object @Nullable [] arguments) {
        return arguments == null ? Collections.singletonList(null) : Arrays.asList(arguments);
    }

    private static Iteration run(@Nullable Object item) {
        if (item instanceof Iteration run) {
            return run;
        }
        throw new InvalidOptionException("plot compares runs such as A.qr(shift: 'wilkinson', trace: true), not "
                + Scalars.describe(item) + ".");
    }

    private static final class Tables {
        private static final String TITLE = "the line above the picture; '' for none";

        private static final ValueType<String> TEXT =
                ValueType.instanceOf(CharSequence.class, "a string").map(CharSequence::toString);

        static final OptionTable<Optional<String>> PLOT = OptionTable.of("plot", Optional.<String>empty())
                .with("title", TEXT, (none, title) -> Optional.of(title), TITLE);

        static final OptionTable<Optional<String>> SPY = PLOT.forMethod("spy");

        /** The arguments of a plot of pseudospectra. */
        record ContourArguments(Optional<String> title, Matrix levels) {}

        static final OptionTable<ContourArguments> CONTOURS = OptionTable.of(
                        "plot", new ContourArguments(Optional.empty(), Matrix.vector()))
                .with("title", TEXT, (given, title) -> new ContourArguments(Optional.of(title), given.levels()), TITLE)
                .with(
                        "levels",
                        GroovyTypes.vector("a list of numbers"),
                        (given, levels) -> new ContourArguments(given.title(), levels),
                        "for pseudospectra, the sizes whose contours are drawn");
    }
}
