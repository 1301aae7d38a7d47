package dev.eigsh.shell.internal.editing;

import java.util.List;
import java.util.stream.Stream;

/** What could replace the text {@code typed}, which ends at the cursor. */
public record Suggestions(String typed, List<Choice> choices) {
    public static final Suggestions NONE = new Suggestions("", List.of());

    /** The text to insert, and how a list shows it. */
    public record Choice(String text, String label) {
        public static Choice of(String text) {
            return new Choice(text, text);
        }
    }

    /** Those of the choices that start with what was typed. */
    public static Suggestions matching(String typed, Stream<Choice> choices) {
        return new Suggestions(
                typed,
                choices.filter(choice -> choice.text().startsWith(typed))
                        .distinct()
                        .toList());
    }
}
