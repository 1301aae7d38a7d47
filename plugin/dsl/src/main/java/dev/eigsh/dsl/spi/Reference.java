package dev.eigsh.dsl.spi;

import dev.eigsh.dsl.internal.help.Contents;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The help for every function and method of the language. */
public final class Reference {
    private Reference() {}

    public static List<Topic> topics() {
        return Contents.topics();
    }

    public static Optional<Topic> find(String name) {
        return topics().stream().filter(topic -> topic.name().equals(name)).findFirst();
    }

    /** The topics whose help has all these words, in any case, each once. */
    public static List<Topic> search(List<String> words) {
        Set<List<String>> seen = new HashSet<>();
        return topics().stream()
                .filter(topic -> {
                    String text = topic.text(Integer.MAX_VALUE).toLowerCase(Locale.ROOT);
                    return words.stream().allMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)))
                            && seen.add(topic.usage());
                })
                .toList();
    }

    /** All names, by section, in lines of at most this width. */
    public static String index(int width) {
        return Contents.index(width);
    }
}
