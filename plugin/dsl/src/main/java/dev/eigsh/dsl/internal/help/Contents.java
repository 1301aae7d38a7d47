package dev.eigsh.dsl.internal.help;

import dev.eigsh.dsl.internal.Families;
import dev.eigsh.dsl.internal.Family;
import dev.eigsh.dsl.spi.Topic;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The help of all families, in order. */
public final class Contents {
    private static final List<FamilyTopic> TOPICS =
            Families.ALL.stream().flatMap(Contents::topicsOf).toList();

    private Contents() {}

    public static List<Topic> topics() {
        return Collections.unmodifiableList(TOPICS);
    }

    /** All names, by section. */
    public static String index(int width) {
        StringJoiner text = new StringJoiner("\n");
        sections()
                .forEach((section, topics) -> text.add(section)
                        .add(FamilyTopic.wrap(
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

    private static Map<String, List<FamilyTopic>> sections() {
        return TOPICS.stream()
                .collect(Collectors.groupingBy(
                        topic -> topic.entry().section(), LinkedHashMap::new, Collectors.toList()));
    }

    private static Stream<FamilyTopic> topicsOf(Family family) {
        return Entry.parseAll(family.helpSource()).stream()
                .flatMap(entry -> entry.names().stream().map(name -> new FamilyTopic(name, entry, family)));
    }
}
