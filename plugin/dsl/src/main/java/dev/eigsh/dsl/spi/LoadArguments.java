package dev.eigsh.dsl.spi;

import dev.eigsh.dsl.internal.file.FileFunctions;
import dev.eigsh.dsl.internal.options.Option;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.io.LoadOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The named arguments of {@code load}, as a command line gives them. Using them loads no Groovy class. */
public final class LoadArguments {
    private LoadArguments() {}

    public static List<String> names() {
        return FileFunctions.loadOptions().names();
    }

    /** The options for these texts, by the names of the arguments. */
    public static LoadOptions parse(Map<String, String> texts) {
        OptionTable<LoadOptions> table = FileFunctions.loadOptions();
        Map<String, Object> arguments = new HashMap<>(texts);
        for (Option<LoadOptions, ?> option : table.options()) {
            arguments.computeIfPresent(option.name(), (name, text) -> typed(text.toString(), option.type()));
        }
        return table.read(arguments);
    }

    /** Text that is not of the option's type stays text, for the option's own error. */
    private static Object typed(String text, ValueType<?> type) {
        if (text.matches("true|false") && type.accepts(true)) {
            return Boolean.valueOf(text);
        }
        boolean needsNumber = !type.accepts(text) && type.accepts(0.0);
        try {
            return needsNumber ? Double.valueOf(text) : text;
        } catch (NumberFormatException notANumber) {
            return text;
        }
    }
}
