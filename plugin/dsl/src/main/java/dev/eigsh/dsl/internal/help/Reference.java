package dev.eigsh.dsl.internal.help;

import dev.eigsh.dsl.internal.options.FileTables;
import dev.eigsh.dsl.internal.options.Option;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.PictureTables;
import dev.eigsh.dsl.internal.options.Tables;
import dev.eigsh.dsl.internal.options.ToolTables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Every function and method of the language. The words come from {@code reference.txt}, and the options from the very
 * tables that read them. In that file, {@code #} starts a section and {@code @kind names} an entry, in which {@code >}
 * marks a line of usage and an indented line belongs to the example.
 */
public final class Reference {
    static final int PAGE_WIDTH = 120;

    private static final List<Class<?>> TABLE_HOLDERS =
            List.of(Tables.class, ToolTables.class, FileTables.class, PictureTables.class);
    private static final List<Topic> TOPICS = parse(source());

    private Reference() {}

    public static List<Topic> topics() {
        return TOPICS;
    }

    public static Optional<Topic> find(String name) {
        return TOPICS.stream().filter(topic -> topic.name().equals(name)).findFirst();
    }

    /** All names, by section. */
    public static String index(int width) {
        StringJoiner text = new StringJoiner("\n");
        sections()
                .forEach((section, topics) -> text.add(section)
                        .add(Topic.wrap(
                                "  ", topics.stream().map(Topic::name).collect(Collectors.joining(", ")), width)));
        return text.toString();
    }

    /** The page docs/reference.md. */
    public static String markdown() {
        StringJoiner page = new StringJoiner("\n\n", "", "\n").add("# Reference");
        page.add("Every function and method, as `?name` shows it at the prompt. This page is generated from the help's"
                + " source,\n`reference.txt` in `plugin/dsl`, by `mvn verify -Deigsh.update=true`.");
        sections().forEach((section, topics) -> {
            page.add("## " + section);
            topics.stream()
                    .filter(topic -> topic.name().equals(topic.entry().names().get(0)))
                    .forEach(topic -> page.add(topic.markdown()));
        });
        return page.toString();
    }

    private static Map<String, List<Topic>> sections() {
        return TOPICS.stream()
                .collect(Collectors.groupingBy(
                        topic -> topic.entry().section(), LinkedHashMap::new, Collectors.toList()));
    }

    static List<OptionTable<?>> tablesOf(String name) {
        List<OptionTable<?>> tables = new ArrayList<>();
        for (Class<?> holder : TABLE_HOLDERS) {
            for (Field field : holder.getFields()) {
                if (valueOf(field) instanceof OptionTable<?> table
                        && table.method().equals(name)) {
                    tables.add(table);
                }
            }
        }
        return tables;
    }

    static List<Option<?, ?>> optionsOf(List<OptionTable<?>> tables) {
        Map<String, Option<?, ?>> options = new LinkedHashMap<>();
        tables.forEach(table -> table.options().forEach(option -> options.putIfAbsent(option.name(), option)));
        return List.copyOf(options.values());
    }

    private static Object valueOf(Field constant) {
        try {
            return constant.get(null);
        } catch (IllegalAccessException unreachable) {
            throw new LinkageError("a public constant cannot be read", unreachable);
        }
    }

    private static List<Topic> parse(String source) {
        List<Topic> topics = new ArrayList<>();
        String section = "";
        for (String paragraph : source.split("\\R\\R", -1)) {
            List<String> lines = paragraph.lines().toList();
            if (paragraph.startsWith("#")) {
                section = paragraph.substring(1).strip();
                continue;
            }
            List<String> head = List.of(lines.get(0).substring(1).split(" ", -1));
            String summary = lines.stream()
                    .skip(1)
                    .filter(line -> !line.startsWith(">") && !line.startsWith(" "))
                    .collect(Collectors.joining(" "));
            Topic.Entry entry = new Topic.Entry(
                    section, head.subList(1, head.size()), after("> ", lines), summary, after("    ", lines));
            Topic.Kind kind = Topic.Kind.valueOf(head.get(0).toUpperCase(Locale.ROOT));
            entry.names().forEach(name -> topics.add(new Topic(name, kind, entry)));
        }
        return List.copyOf(topics);
    }

    private static List<String> after(String mark, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()))
                .toList();
    }

    private static String source() {
        try (InputStream in = Objects.requireNonNull(Reference.class.getResourceAsStream("reference.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
