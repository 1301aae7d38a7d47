package dev.eigsh.dsl.internal.help;

import dev.eigsh.dsl.internal.options.Option;
import dev.eigsh.dsl.internal.options.OptionTable;
import java.util.List;
import java.util.StringJoiner;

/** The help for one name. Names that are explained together have topics that differ in nothing else. */
public record Topic(String name, Kind kind, Entry entry) {
    /** How a name is used. {@code BOTH} is a function and a method. */
    public enum Kind {
        FUNCTION,
        METHOD,
        BOTH,
        PROPERTY
    }

    /** One entry of the reference. */
    public record Entry(String section, List<String> names, List<String> usage, String summary, List<String> example) {}

    public boolean isFunction() {
        return kind == Kind.FUNCTION || kind == Kind.BOTH;
    }

    public List<OptionTable<?>> tables() {
        return Reference.tablesOf(name);
    }

    /** The options of all its tables, each name once. */
    public List<Option<?, ?>> options() {
        return Reference.optionsOf(tables());
    }

    /** As the prompt shows it. */
    public String text(int width) {
        StringJoiner text = new StringJoiner("\n");
        entry.usage.forEach(text::add);
        text.add("").add(wrap("  ", entry.summary, width));
        if (!options().isEmpty()) {
            text.add("").add("Options");
            int longest = options().stream()
                    .mapToInt(option -> option.name().length())
                    .max()
                    .orElse(0);
            for (Option<?, ?> option : options()) {
                String label = "  " + option.name()
                        + " ".repeat(longest + 2 - option.name().length());
                text.add(wrap(label, option.summary() + ": " + option.type().description(), width));
            }
        }
        text.add("").add("Example");
        entry.example.forEach(line -> text.add("  " + line));
        return text.toString();
    }

    /** As the manual shows it. */
    String markdown() {
        StringJoiner text = new StringJoiner("\n")
                .add("### " + String.join(", ", entry.names))
                .add("");
        text.add("`" + String.join("`, `", entry.usage) + "`").add("");
        text.add(wrap("", entry.summary.replace("*", "\\*"), Reference.PAGE_WIDTH))
                .add("");
        if (!options().isEmpty()) {
            text.add("| Option | Meaning | Values |").add("|---|---|---|");
            options()
                    .forEach(option -> text.add("| `" + option.name() + "` | " + option.summary() + " | "
                            + option.type().description() + " |"));
            text.add("");
        }
        return text.add("```groovy")
                .add(String.join("\n", entry.example))
                .add("```")
                .toString();
    }

    /** The words after a label, on as many lines as they need, each indented as far as the label is long. */
    static String wrap(String label, String words, int width) {
        StringBuilder text = new StringBuilder(label);
        int column = label.length();
        for (String word : words.split(" ", -1)) {
            if (column > label.length()) {
                boolean fits = column + 1 + word.length() <= width;
                text.append(fits ? " " : "\n" + " ".repeat(label.length()));
                column = fits ? column + 1 : label.length();
            }
            text.append(word);
            column += word.length();
        }
        return text.toString();
    }
}
