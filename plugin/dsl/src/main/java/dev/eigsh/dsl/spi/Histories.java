package dev.eigsh.dsl.spi;

import dev.eigsh.Display;
import dev.eigsh.Step;
import groovy.lang.GString;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codehaus.groovy.runtime.GStringImpl;
import org.jspecify.annotations.Nullable;

/** Lets a script print a history as a table, since Groovy never asks a list for its text. */
public final class Histories {
    private Histories() {}

    /** The value as a history, if it is one or a part of one. */
    public static Optional<List<Step>> of(@Nullable Object value) {
        return value instanceof List<?> list && !list.isEmpty() && list.stream().allMatch(Step.class::isInstance)
                ? Optional.of(list.stream().map(Step.class::cast).toList())
                : Optional.empty();
    }

    /** The value with a table in place of each history. */
    public static @Nullable Object tabulated(@Nullable Object value) {
        if (value instanceof GString text) {
            return new GStringImpl(
                    Arrays.stream(text.getValues()).map(Histories::tabulated).toArray(), text.getStrings());
        }
        Optional<List<Step>> history = of(value);
        return history.isPresent() ? Display.defaults().format(history.get()) : value;
    }
}
