package dev.eigsh.dsl.internal.value;

import dev.eigsh.Complex;
import groovy.lang.Closure;
import org.jspecify.annotations.Nullable;

/** Calls a user's closure with a number. */
public final class Closures {

    private Closures() {}

    /** A closure that declares a Complex gets one even for a real number, since typed code cannot know which will come. */
    public static @Nullable Object call(Closure<?> function, Object number) {
        Class<?>[] types = function.getParameterTypes();
        return function.call(
                number instanceof Double real && types.length == 1 && types[0] == Complex.class
                        ? Complex.of(real)
                        : number);
    }
}
