package dev.eigsh.shell.internal.cli;

import dev.eigsh.dsl.spi.LoadArguments;
import dev.eigsh.io.LoadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** The options of {@code load}, as flags of {@code eigsh eig}. */
final class InputFlags {
    private InputFlags() {}

    static List<Option> all() {
        return LoadArguments.names().stream()
                .map(name -> new Option(null, flag(name), true, null))
                .toList();
    }

    static LoadOptions read(CommandLine line) {
        return LoadArguments.parse(given(line));
    }

    /** The second file is read as the first is, but has its own variables and sheets. */
    static LoadOptions readForMass(CommandLine line) {
        Map<String, String> arguments = given(line);
        arguments.keySet().removeAll(List.of("name", "sheet"));
        return LoadArguments.parse(arguments);
    }

    private static Map<String, String> given(CommandLine line) {
        Map<String, String> arguments = new HashMap<>();
        for (String name : LoadArguments.names()) {
            if (line.hasOption(flag(name))) {
                arguments.put(name, line.getOptionValue(flag(name)));
            }
        }
        return arguments;
    }

    /** A flag that only switches something on needs no value. */
    static List<String> withValues(List<String> arguments) {
        List<String> completed = new ArrayList<>();
        for (int k = 0; k < arguments.size(); k++) {
            boolean bare = arguments.get(k).matches("--(mirror|directed|sparse)")
                    && !(k + 1 < arguments.size() && arguments.get(k + 1).matches("true|false"));
            completed.add(arguments.get(k) + (bare ? "=true" : ""));
        }
        return completed;
    }

    /** --format is taken: it says how to print. */
    private static String flag(String name) {
        return name.equals("format") ? "input-format" : name;
    }
}
