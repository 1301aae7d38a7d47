package dev.eigsh.shell.internal.script;

import dev.eigsh.dsl.Dialect;
import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.util.List;
import org.codehaus.groovy.control.CompilerConfiguration;

/** Runs one script to its end. */
public final class ScriptRunner {
    /** Groovy names a script's class after its file, and then A.groovy could have no variable A. */
    private static final String UNIT = "EigshScript.groovy";

    private ScriptRunner() {}

    /** Returns whether the script succeeded; if it did not, standard error says where and why. */
    public static boolean run(String name, String code, List<String> arguments) {
        Binding variables = new Binding();
        try {
            new GroovyShell(variables, Dialect.install(new CompilerConfiguration())).run(code, UNIT, arguments);
            return true;
        } catch (Throwable thrown) {
            Failure failure = Failure.of(thrown, UNIT, code, variables);
            System.out.flush();
            System.err.println(name + (failure.line() > 0 ? ":" + failure.line() : "") + ": " + failure.message());
            return false;
        }
    }
}
