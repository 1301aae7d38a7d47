package dev.eigsh.shell.internal.cli;

import dev.eigsh.dsl.spi.LoadArguments;
import dev.eigsh.io.LoadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** The options of {@code load}, as flags of {@code eigsh eig}. */
final class InputFlags {
    /** The options that the file of --mass does not share. */
    private static final List<String> OWN = List.of("name", "sheet");

    private InputFlags() {}

    static List<Option> all() {
        return Stream.concat(
                        LoadArguments.names().stream().map(InputFlags::flag),
                        OWN.stream().map(name -> "mass-" + name))
                .map(flag -> new Option(null, flag, true, null))
                .toList();
    }

    static LoadOptions read(CommandLine line) {
        return LoadArguments.parse(given(line));
    }

    /** The second file is read as the first is, but has its own variables and sheets. */
    static LoadOptions readForMass(CommandLine line) {
        Map<String, String> arguments = given(line);
        OWN.forEach(name -> arguments.compute(name, (key, shared) -> line.getOptionValue("mass-" + name)));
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
