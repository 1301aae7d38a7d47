package dev.eigsh.shell.internal.script;

import dev.eigsh.Display;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.Dialect;
import dev.eigsh.dsl.spi.Histories;
import groovy.lang.GString;
import groovy.lang.Script;
import java.util.Arrays;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.runtime.GStringImpl;
import org.jspecify.annotations.Nullable;

/** The base of scripts and inputs. It prints a history as a table, and a vector whole. */
public abstract class ShellScript extends Script {
    /** A new configuration for code in the dialect, with the given base. */
    public static CompilerConfiguration configuration(Class<? extends ShellScript> base) {
        CompilerConfiguration configuration = Dialect.install(new CompilerConfiguration());
        configuration.setScriptBaseClass(base.getName());
        return configuration;
    }

    @Override
    public void print(@Nullable Object value) {
        super.print(Histories.tabulated(withWholeVectors(value)));
    }

    @Override
    public void println(@Nullable Object value) {
        super.println(Histories.tabulated(withWholeVectors(value)));
    }

    private static @Nullable Object withWholeVectors(@Nullable Object value) {
        if (value instanceof GString text) {
            return new GStringImpl(
                    Arrays.stream(text.getValues())
                            .map(ShellScript::withWholeVectors)
                            .toArray(),
                    text.getStrings());
        }
        return value instanceof Matrix a && (a.rows() == 1 || a.cols() == 1)
                ? Display.defaults().whole().format(a)
                : value;
    }
}
