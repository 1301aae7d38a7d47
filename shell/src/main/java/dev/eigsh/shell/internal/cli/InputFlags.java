package dev.eigsh.shell.internal.cli;

import dev.eigsh.dsl.internal.options.FileTables;
import dev.eigsh.io.LoadOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** The options of {@code load}, as flags of {@code eigsh eig}. */
final class InputFlags {
    private InputFlags() {}

    static List<Option> all() {
        return FileTables.LOAD.names().stream()
                .map(name -> new Option(null, flag(name), true, null))
                .toList();
    }

    static LoadOptions read(CommandLine line) {
        Map<String, Object> arguments = new HashMap<>();
        for (String name : FileTables.LOAD.names()) {
            if (line.hasOption(flag(name))) {
                arguments.put(name, typed(name, line.getOptionValue(flag(name))));
            }
        }
        return FileTables.LOAD.read(arguments);
    }

    /** --format is taken: it says how to print. */
    private static String flag(String name) {
        return name.equals("format") ? "input-format" : name;
    }

    /** Text that is not of the option's type stays text, for the option's own error. */
    private static Object typed(String name, String text) {
        try {
            return switch (name) {
                case "header", "labels" -> text.matches("true|false") ? Boolean.valueOf(text) : text;
                case "missing", "skip" -> Double.valueOf(text);
                default -> text;
            };
        } catch (NumberFormatException notANumber) {
            return text;
        }
    }
}
