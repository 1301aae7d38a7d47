package dev.eigsh.shell.internal.repl;

import dev.eigsh.shell.internal.script.Failure;
import dev.eigsh.shell.internal.script.Source;
import dev.eigsh.shell.internal.script.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The inputs of a session as a script. They stay apart in it, and run again one by one: joined, they would not compile
 * once a name is declared twice, and {@code ans} would mean nothing.
 */
public final class Transcript {
    private static final String HEADER = "// eigsh session";
    private static final String SEPARATOR = "// %%";

    private final StringBuilder text =
            new StringBuilder(HEADER + ": each part after a %% runs as one input at the prompt.\n");
    private int kept;
    private int failed;

    Transcript() {}

    /** Whether the script starts with the header, or has it after a shebang line. */
    public static boolean isTranscript(Source script) {
        return script.line(script.code().startsWith("#!") ? 2 : 1).startsWith(HEADER);
    }

    /** Runs a saved session in a new one, up to its first failure. */
    public static Optional<Failure> replay(Source script, List<String> arguments, Warnings warnings) {
        Session session = new Session(Thread.currentThread().getContextClassLoader());
        warnings.locateIn(session.units());
        session.setVariable("args", arguments.toArray(String[]::new));
        for (Source input : inputsOf(script)) {
            try {
                session.evaluate(input);
            } catch (Throwable thrown) {
                return Optional.of(session.explain(thrown, input));
            }
        }
        return Optional.empty();
    }

    /** The parts of a saved session, after empty lines that keep their line numbers. Any other script is one input. */
    static List<Source> inputsOf(Source script) {
        if (!isTranscript(script)) {
            return List.of(script);
        }
        List<Source> inputs = new ArrayList<>();
        int linesBefore = 0;
        for (String part : script.code().split("(?m)^" + SEPARATOR + "$", 0)) {
            if (!part.lines().allMatch(line -> line.isBlank() || line.startsWith("//") || line.startsWith("#!"))) {
                inputs.add(new Source(script.name(), "\n".repeat(linesBefore) + part));
            }
            linesBefore += (int) part.chars().filter(c -> c == '\n').count();
        }
        return inputs;
    }

    void add(Source input) {
        kept++;
        text.append("\n" + SEPARATOR + "\n")
                .append(input.code().replaceFirst("^#!.*", "").strip())
                .append('\n');
    }

    void addFailure() {
        failed++;
    }

    String text() {
        return text.toString();
    }

    String summary() {
        return kept + (kept == 1 ? " input" : " inputs") + (failed > 0 ? " (not the " + failed + " that failed)" : "");
    }
}
