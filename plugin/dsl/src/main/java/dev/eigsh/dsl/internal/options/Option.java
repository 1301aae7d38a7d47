package dev.eigsh.dsl.internal.options;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.spi.Spelling;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One named argument: what it accepts, what it means, and how it changes the options {@code O}. */
public record Option<O, V>(String name, ValueType<V> type, BiFunction<O, V, O> wither, String summary) {
    O apply(O options, @Nullable Object value) {
        V accepted = Optional.ofNullable(value).flatMap(type.reader()).orElseThrow(() -> refusal(value));
        return wither.apply(options, accepted);
    }

    /** The same option for a value that holds an {@code O}. */
    public <W> Option<W, V> within(Function<W, O> part, BiFunction<W, O, W> withPart) {
        return new Option<>(
                name, type, (whole, value) -> withPart.apply(whole, wither.apply(part.apply(whole), value)), summary);
    }

    private InvalidOptionException refusal(@Nullable Object value) {
        String ending = value instanceof CharSequence typed ? Spelling.didYouMean(typed.toString(), type.words()) : ".";
        return new InvalidOptionException(
                "The option " + name + " takes " + type.description() + ", not " + Scalars.describe(value) + ending);
    }
}
