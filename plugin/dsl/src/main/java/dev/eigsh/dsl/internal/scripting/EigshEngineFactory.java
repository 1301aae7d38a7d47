package dev.eigsh.dsl.internal.scripting;

import groovy.lang.GroovySystem;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Announces the engine to a {@code ScriptEngineManager}. It leaves the name and extension "groovy" to Groovy's own. */
public final class EigshEngineFactory implements ScriptEngineFactory {
    private static final String NAME = "eigsh";

    @Override
    public ScriptEngine getScriptEngine() {
        return new EigshEngine(this);
    }

    @Override
    public String getEngineName() {
        return NAME;
    }

    @Override
    public String getEngineVersion() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public List<String> getNames() {
        return List.of(NAME);
    }

    @Override
    public List<String> getExtensions() {
        return List.of(NAME);
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("application/x-eigsh");
    }

    @Override
    public String getLanguageName() {
        return "Groovy";
    }

    @Override
    public String getLanguageVersion() {
        return GroovySystem.getVersion();
    }

    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.NAME, ScriptEngine.ENGINE -> NAME;
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            case "THREADING" -> "MULTITHREADED";
            default -> null;
        };
    }

    @Override
    public String getMethodCallSyntax(String receiver, String method, String... arguments) {
        return receiver + "." + method + "(" + String.join(", ", arguments) + ")";
    }

    @Override
    public String getOutputStatement(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("'", "\\'")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return "println('" + escaped + "')";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements);
    }
}
