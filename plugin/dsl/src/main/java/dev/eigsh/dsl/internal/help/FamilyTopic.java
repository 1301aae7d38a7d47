package dev.eigsh.dsl.internal.help;

import dev.eigsh.dsl.internal.Family;
import dev.eigsh.dsl.internal.options.Option;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.spi.Topic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The help for one name: the words of its entry, and the options from the very tables that read them. */
record FamilyTopic(String name, Entry entry, Family family) implements Topic {
    private static final int PAGE_WIDTH = 120;

    @Override
    public boolean isFunction() {
        return entry.kind() == Entry.Kind.FUNCTION || entry.kind() == Entry.Kind.BOTH;
    }

    @Override
    public String summary() {
        return entry.summary();
    }

    @Override
    public List<String> usage() {
        return entry.usage();
    }

    @Override
    public List<NamedArgument> options() {
        return tableRows().stream()
                .map(option -> new NamedArgument(
                        option.name(), option.type().words(), option.type().accepts(true)))
                .toList();
    }

    @Override
    public String text(int width) {
        List<Option<?, ?>> options = tableRows();
        StringJoiner text = new StringJoiner("\n");
        entry.usage().forEach(text::add);
        text.add("").add(wrap("  ", entry.summary(), width));
        if (!options.isEmpty()) {
            text.add("").add("Options");
            int longest = options.stream()
                    .mapToInt(option -> option.name().length())
                    .max()
                    .orElse(0);
            for (Option<?, ?> option : options) {
                String label = "  " + option.name()
                        + " ".repeat(longest + 2 - option.name().length());
                text.add(wrap(label, option.summary() + ": " + option.type().description(), width));
            }
        }
        text.add("").add("Example");
        entry.example().forEach(line -> text.add("  " + line));
        return text.toString();
    }

    /** As the manual shows it. */
    String markdown() {
        List<Option<?, ?>> options = tableRows();
        StringJoiner text = new StringJoiner("\n")
                .add("### " + String.join(", ", entry.names()))
                .add("");
        text.add("`" + String.join("`, `", entry.usage()) + "`").add("");
        text.add(wrap("", entry.summary().replace("*", "\\*"), PAGE_WIDTH)).add("");
        if (!options.isEmpty()) {
            text.add("| Option | Meaning | Values |").add("|---|---|---|");
            options.forEach(option -> text.add("| `" + option.name() + "` | " + option.summary() + " | "
                    + option.type().description() + " |"));
            text.add("");
        }
        return text.add("```groovy")
                .add(String.join("\n", entry.example()))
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

    /** A method may have several tables, which may share a name. */
    private List<Option<?, ?>> tableRows() {
        Map<String, Option<?, ?>> rows = new LinkedHashMap<>();
        for (OptionTable<?> table : family.tables()) {
            if (table.method().equals(name)) {
                table.options().forEach(option -> rows.putIfAbsent(option.name(), option));
            }
        }
        return List.copyOf(rows.values());
    }
}
