package dev.eigsh.dsl.internal.picture;

import dev.eigsh.Decomposition;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.plot.Picture;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code plot(x, y)} and {@code scatter(x, y)}. */
public final class ChartFunctions {

    private ChartFunctions() {}

    /** The arguments of a call, sorted by what they are. */
    private record Call(Map<String, Object> options, List<Object> data, List<Object> files) {

        /** Groovy gives named arguments as a first map, just as it gives a map of series. Options are strings, and series are not. */
        static Call of(Object @Nullable [] arguments, Predicate<Map.Entry<?, ?>> isOption) {
            Call call = new Call(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
            Map<Object, Object> series = new LinkedHashMap<>();
            List<?> all = PictureOutput.listOf(arguments);
            for (int k = 0; k < all.size(); k++) {
                Object argument = all.get(k);
                if (k == 0 && argument instanceof Map<?, ?> named) {
                    named.entrySet().stream()
                            .filter(isOption)
                            .forEach(entry -> call.options.put(String.valueOf(entry.getKey()), entry.getValue()));
                    named.entrySet().stream()
                            .filter(isOption.negate())
                            .forEach(entry -> series.put(entry.getKey(), entry.getValue()));
                } else {
                    (argument instanceof CharSequence || argument instanceof File || argument instanceof Path
                                    ? call.files
                                    : call.data)
                            .add(argument);
                }
            }
            if (!series.isEmpty()) {
                call.data.add(series);
            }
            return call;
        }
    }

    public static Object plot(Object... arguments) {
        Call call = Call.of(
                arguments, entry -> entry.getValue() instanceof CharSequence || entry.getValue() instanceof Boolean);
        Look look = PictureMethods.Tables.LINES.read(call.options());
        List<Object> data = call.data();
        if (data.isEmpty() || data.size() > 2) {
            throw new InvalidOptionException(
                    "plot takes y, or x and y; for several lines, give y as columns or as a map such as [a: y1, b: y2].");
        }
        Map<String, Matrix> ys = new LinkedHashMap<>();
        Object last = data.get(data.size() - 1);
        (last instanceof Map<?, ?> named ? named : Collections.singletonMap("", last))
                .forEach((name, y) -> ys.put(String.valueOf(name), numbers(y)));
        return PictureOutput.send(
                look.on(data.size() == 1 ? Picture.lines(ys) : Picture.lines(numbers(data.get(0)), ys)), call.files());
    }

    public static Object scatter(Object... arguments) {
        Call call = Call.of(arguments, entry -> true);
        Look look = PictureMethods.Tables.SCATTER.read(call.options());
        if (call.data().size() != 2) {
            throw new InvalidOptionException("scatter takes two vectors, x and y, such as X.col(0) and X.col(1).");
        }
        Matrix x = numbers(call.data().get(0));
        Matrix y = numbers(call.data().get(1));
        return PictureOutput.send(
                look.on(look.groups()
                        .map(groups -> Picture.scatter(x, y, groups))
                        .orElseGet(() -> Picture.scatter(x, y))),
                call.files());
    }

    private static Matrix numbers(@Nullable Object given) {
        if (given instanceof Decomposition || given instanceof Pseudospectra) {
            throw new InvalidOptionException(
                    "A result draws itself: write r.plot(), or give numbers such as r.values.");
        }
        return Matrices.operandOrNumber(given);
    }
}
