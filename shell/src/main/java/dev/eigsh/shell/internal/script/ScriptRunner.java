package dev.eigsh.shell.internal.script;

import dev.eigsh.shell.internal.firstcall.CachingShell;
import groovy.lang.Binding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs one script to its end. */
public final class ScriptRunner {
    /** Groovy names a script's class after its file, and then A.groovy could have no variable A. */
    private static final String UNIT = "EigshScript.groovy";

    private ScriptRunner() {}

    /** Returns what went wrong, if anything did. */
    public static Optional<Failure> run(Source script, List<String> arguments, Warnings warnings) {
        Map<String, Source> units = Map.of(UNIT, script);
        warnings.locateIn(units);
        Binding variables = new Binding();
        ClassLoader userClasses = Thread.currentThread().getContextClassLoader();
        try {
            new CachingShell(userClasses, variables, ShellScript.configuration(ShellScript.class))
                    .run(script.code(), UNIT, arguments);
            return Optional.empty();
        } catch (Throwable thrown) {
            if (thrown instanceof OutOfMemoryError) {
                variables.getVariables().clear(); // they may hold the memory that the explanation needs
            }
            return Optional.of(Failure.of(thrown, script, units, variables, Set.of()));
        }
    }
}
