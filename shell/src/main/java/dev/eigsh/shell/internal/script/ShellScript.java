package dev.eigsh.shell.internal.script;

import dev.eigsh.dsl.Dialect;
import dev.eigsh.dsl.spi.Histories;
import groovy.lang.Script;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.jspecify.annotations.Nullable;

/** The base of scripts and inputs. It prints a history as a table. */
public abstract class ShellScript extends Script {
    /** A new configuration for code in the dialect, with the given base. */
    public static CompilerConfiguration configuration(Class<? extends ShellScript> base) {
        CompilerConfiguration configuration = Dialect.install(new CompilerConfiguration());
        configuration.setScriptBaseClass(base.getName());
        return configuration;
    }

    @Override
    public void print(@Nullable Object value) {
        super.print(Histories.tabulated(value));
    }

    @Override
    public void println(@Nullable Object value) {
        super.println(Histories.tabulated(value));
    }
}
