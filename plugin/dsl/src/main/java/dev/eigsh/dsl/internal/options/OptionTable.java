package dev.eigsh.dsl.internal.options;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.dsl.spi.Spelling;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** All named arguments of one method, and the options {@code O} that hold when none is given. */
public record OptionTable<O>(String method, O defaults, List<Option<O, ?>> options) {
    public static <O> OptionTable<O> of(String method, O defaults) {
        return new OptionTable<>(method, defaults, List.of());
    }

    public <V> OptionTable<O> with(String name, ValueType<V> type, BiFunction<O, V, O> wither, String summary) {
        Option<O, ?> added = new Option<>(name, type, wither, summary);
        return new OptionTable<>(
                method,
                defaults,
                Stream.concat(options.stream(), Stream.of(added)).toList());
    }

    /** The same rows for a kindred method. */
    public OptionTable<O> forMethod(String other) {
        return new OptionTable<>(other, defaults, options);
    }

    public List<String> names() {
        return options.stream().map(Option::name).toList();
    }

    /** The defaults, changed by the named arguments in the order of the table. */
    public O read(Map<String, ?> arguments) {
        requireKnown(method, arguments, names());
        O result = defaults;
        for (Option<O, ?> option : options) {
            if (arguments.containsKey(option.name())) {
                result = option.apply(result, arguments.get(option.name()));
            }
        }
        return result;
    }

    public static void requireKnown(String method, Map<?, ?> arguments, List<String> valid) {
        for (Object name : arguments.keySet()) {
            if (!(name instanceof String) || !valid.contains(name)) {
                throw new InvalidOptionException(method + " has no option '" + name + "', only "
                        + String.join(", ", valid) + Spelling.didYouMean(String.valueOf(name), valid));
            }
        }
    }
}
