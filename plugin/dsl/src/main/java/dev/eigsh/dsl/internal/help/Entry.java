package dev.eigsh.dsl.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One paragraph of a family's {@code reference.txt}. In that file, {@code # title} starts a section, or continues the
 * one of that title, and {@code @kind names} starts an entry. In an entry, {@code >} marks a line of usage, an indented
 * line belongs to the example, and the rest is the summary.
 */
record Entry(String section, Kind kind, List<String> names, List<String> usage, String summary, List<String> example) {
    /** How a name is used. {@code BOTH} is a function and a method. */
    enum Kind {
        FUNCTION,
        METHOD,
        BOTH,
        PROPERTY
    }

    static List<Entry> parseAll(String source) {
        List<Entry> entries = new ArrayList<>();
        String section = "";
        for (String paragraph : source.split("\\R\\R", -1)) {
            if (paragraph.startsWith("#")) {
                section = paragraph.substring(1).strip();
            } else if (!paragraph.isEmpty()) {
                entries.add(parse(section, paragraph.lines().toList()));
            }
        }
        return entries;
    }

    private static Entry parse(String section, List<String> lines) {
        List<String> head = List.of(lines.get(0).substring(1).split(" ", -1));
        Kind kind = Kind.valueOf(head.get(0).toUpperCase(Locale.ROOT));
        String summary = lines.stream()
                .skip(1)
                .filter(line -> !line.startsWith(">") && !line.startsWith(" "))
                .collect(Collectors.joining(" "));
        return new Entry(
                section, kind, head.subList(1, head.size()), after("> ", lines), summary, after("    ", lines));
    }

    private static List<String> after(String mark, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()))
                .toList();
    }
}
