package dev.eigsh.shell.internal.editing;

/** Answers the Tab key. */
@FunctionalInterface
public interface Suggester {
    Suggestions suggest(String input, int cursor);
}
