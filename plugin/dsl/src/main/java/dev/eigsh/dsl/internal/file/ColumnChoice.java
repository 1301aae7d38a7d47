package dev.eigsh.dsl.internal.file;

import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.io.LoadOptions;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the option {@code columns}, from a script or from the text of a command line. */
final class ColumnChoice {

    private static final String INDEX = "-?\\d{1,9}";

    /** How Groovy spells a range, which is also how it is typed. Going by that loads no class of Groovy's. */
    private static final Pattern RANGE = Pattern.compile("(" + INDEX + ")\\.\\.(<?)(" + INDEX + ")");

    private ColumnChoice() {}

    static Optional<UnaryOperator<LoadOptions>> of(Object value) {
        Matcher range = RANGE.matcher(value.toString());
        if (range.matches() && (range.group(2).isEmpty() || !range.group(1).equals(range.group(3)))) {
            int last = Integer.parseInt(range.group(3)) - range.group(2).length();
            return Optional.of(options -> options.columnRange(Integer.parseInt(range.group(1)), last));
        }
        List<?> items = value instanceof List<?> list
                ? list
                : value instanceof CharSequence text ? split(text.toString()) : List.of(value);
        if (!items.isEmpty() && items.stream().allMatch(CharSequence.class::isInstance)) {
            return Optional.of(options ->
                    options.columns(items.stream().map(Object::toString).toArray(String[]::new)));
        }
        return !items.isEmpty() && items.stream().allMatch(item -> item != null && ValueType.INTEGER.accepts(item))
                ? Optional.of(options -> options.columns(items.stream()
                        .mapToInt(item -> ((Number) item).intValue())
                        .toArray()))
                : Optional.empty();
    }

    private static List<?> split(String text) {
        List<String> words = Stream.of(text.split(",", -1)).map(String::strip).toList();
        return words.stream().allMatch(word -> word.matches(INDEX))
                ? words.stream().map(Integer::valueOf).toList()
                : words;
    }
}
