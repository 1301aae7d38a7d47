package dev.eigsh.dsl.internal.scripting;

import dev.eigsh.dsl.spi.Histories;
import groovy.lang.Script;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.FormatHelper;
import org.jspecify.annotations.Nullable;

/** The base of the engine's scripts. It prints to the context's writer, and leaves the name {@code out} to the user. */
public abstract class HostedScript extends Script {
    @Override
    public void print(@Nullable Object value) {
        write(text(value));
    }

    @Override
    public void println(@Nullable Object value) {
        write(text(value) + System.lineSeparator());
    }

    @Override
    public void println() {
        write(System.lineSeparator());
    }

    @Override
    public void printf(String format, @Nullable Object value) {
        write(DefaultGroovyMethods.sprintf(this, format, value));
    }

    @Override
    public void printf(String format, Object[] values) {
        write(DefaultGroovyMethods.sprintf(this, format, values));
    }

    private static String text(@Nullable Object value) {
        return FormatHelper.toString(Histories.tabulated(value));
    }

    private void write(String text) {
        Evaluation.print(((ContextBinding) getBinding()).context(), text);
    }
}
