package dev.eigsh.dsl.internal.warning;

import dev.eigsh.Engine;
import groovy.lang.Closure;
import org.jspecify.annotations.Nullable;

/** Drops the warnings of a block. */
public final class WarningFunctions {
    private WarningFunctions() {}

    public static <T extends @Nullable Object> T quietly(Closure<T> block) {
        return Engine.quietly(block::call);
    }
}
