package dev.eigsh.shell.internal.script;

import dev.eigsh.Display;
import dev.eigsh.Step;
import dev.eigsh.dsl.Dialect;
import groovy.lang.GString;
import groovy.lang.Script;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.runtime.GStringImpl;
import org.jspecify.annotations.Nullable;

/** The base of scripts and inputs. It prints a history as a table, since Groovy never asks a list for its text. */
public abstract class ShellScript extends Script {
    /** A new configuration for code in the dialect, with the given base. */
    public static CompilerConfiguration configuration(Class<? extends ShellScript> base) {
        CompilerConfiguration configuration = Dialect.install(new CompilerConfiguration());
        configuration.setScriptBaseClass(base.getName());
        return configuration;
    }

    /** The value as a history, if it is one or a part of one. */
    public static Optional<List<Step>> asHistory(@Nullable Object value) {
        return value instanceof List<?> list && !list.isEmpty() && list.stream().allMatch(Step.class::isInstance)
                ? Optional.of(list.stream().map(Step.class::cast).toList())
                : Optional.empty();
    }

    @Override
    public void print(@Nullable Object value) {
        super.print(tabulated(value));
    }

    @Override
    public void println(@Nullable Object value) {
        super.println(tabulated(value));
    }

    private static @Nullable Object tabulated(@Nullable Object value) {
        if (value instanceof GString text) {
            return new GStringImpl(
                    Arrays.stream(text.getValues()).map(ShellScript::tabulated).toArray(), text.getStrings());
        }
        Optional<List<Step>> history = asHistory(value);
        return history.isPresent() ? Display.defaults().format(history.get()) : value;
    }
}
