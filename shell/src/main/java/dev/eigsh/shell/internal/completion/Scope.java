package dev.eigsh.shell.internal.completion;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the user has made so far: variables with their values, and the names of functions and classes. */
public record Scope(Map<String, @Nullable Object> variables, Set<String> definitions) {}
