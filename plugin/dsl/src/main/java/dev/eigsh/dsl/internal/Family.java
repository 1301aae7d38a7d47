package dev.eigsh.dsl.internal;

import dev.eigsh.dsl.internal.options.OptionTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Operations that belong together, in one package with their options and their help.
 *
 * @param operations the class that has them as public static methods. Its option tables are the constants of a nested
 *     class, so that a call without named arguments does not pay for building them. The help is the {@code
 *     reference.txt} beside it.
 */
public record Family(Class<?> operations) {
    /** The source of the help; empty for a family that has only operators and the like. */
    public String helpSource() {
        try (InputStream in = operations.getResourceAsStream("reference.txt")) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Its option tables, in the order of their declaration. */
    public List<OptionTable<?>> tables() {
        return Arrays.stream(operations.getDeclaredClasses())
                .flatMap(nested -> Arrays.stream(nested.getDeclaredFields()))
                .filter(field -> Modifier.isStatic(field.getModifiers()) && !Modifier.isPrivate(field.getModifiers()))
                .filter(field -> field.getType() == OptionTable.class)
                .<OptionTable<?>>map(Family::table)
                .toList();
    }

    private static OptionTable<?> table(Field constant) {
        try {
            constant.setAccessible(true);
            return (OptionTable<?>) constant.get(null);
        } catch (IllegalAccessException unreachable) {
            throw new LinkageError("a constant of this module cannot be read", unreachable);
        }
    }
}
