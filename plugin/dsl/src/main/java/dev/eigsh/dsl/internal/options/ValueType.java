package dev.eigsh.dsl.internal.options;

import dev.eigsh.dsl.internal.value.Scalars;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values that an option accepts.
 *
 * @param description those values in words, for errors and help
 * @param words the strings among them, for guesses and completion
 * @param reader converts a Groovy value, or declines it
 */
public record ValueType<V>(String description, List<String> words, Function<Object, Optional<V>> reader) {
    public static final ValueType<Boolean> FLAG = instanceOf(Boolean.class, "true or false");
    public static final ValueType<Double> NUMBER =
            instanceOf(Number.class, "a number").map(Number::doubleValue);
    public static final ValueType<Long> LONG = new ValueType<>("a whole number", List.of(), Scalars::whole);
    public static final ValueType<Integer> INTEGER = new ValueType<>(
            "a whole number",
            List.of(),
            value -> Scalars.whole(value).filter(n -> n == n.intValue()).map(Long::intValue));

    public static <V> ValueType<V> instanceOf(Class<V> type, String description) {
        return new ValueType<>(
                description,
                List.of(),
                value -> Optional.of(value).filter(type::isInstance).map(type::cast));
    }

    /** Constants, spelled in lower case: {@code GRAM_SCHMIDT} is {@code 'gram-schmidt'}. */
    public static <E> ValueType<E> oneOf(List<E> constants) {
        return new ValueType<>(
                constants.stream()
                        .map(constant -> "'" + spelling(constant) + "'")
                        .collect(Collectors.joining(", ")),
                constants.stream().map(ValueType::spelling).toList(),
                value -> constants.stream()
                        .filter(constant ->
                                constant.equals(value) || spelling(constant).equals(value.toString()))
                        .findFirst());
    }

    private static String spelling(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean accepts(Object value) {
        return reader.apply(value).isPresent();
    }

    public <W> ValueType<W> map(Function<V, W> conversion) {
        return new ValueType<>(description, words, value -> reader.apply(value).map(conversion));
    }

    public ValueType<V> or(ValueType<V> other) {
        return new ValueType<>(
                description + ", " + other.description,
                Stream.concat(words.stream(), other.words.stream()).toList(),
                value -> reader.apply(value).or(() -> other.reader.apply(value)));
    }
}
