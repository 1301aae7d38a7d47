package dev.eigsh.internal.problem.textbook;

import dev.eigsh.internal.iteration.Run;
import org.jspecify.annotations.Nullable;

/**
 * Where a watched iteration stopped.
 *
 * @param failure the error's sentence, if it ran into its limit
 */
public record Watched<T>(T state, Run run, @Nullable String failure) {}
