package dev.eigsh.dsl.spi;

import dev.eigsh.dsl.internal.help.Contents;
import java.util.List;
import java.util.Optional;

/** The help for every function and method of the language. */
public final class Reference {
    private Reference() {}

    public static List<Topic> topics() {
        return Contents.topics();
    }

    public static Optional<Topic> find(String name) {
        return topics().stream().filter(topic -> topic.name().equals(name)).findFirst();
    }

    /** All names, by section, in lines of at most this width. */
    public static String index(int width) {
        return Contents.index(width);
    }
}
