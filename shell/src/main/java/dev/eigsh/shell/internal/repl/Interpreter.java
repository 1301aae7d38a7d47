package dev.eigsh.shell.internal.repl;

import dev.eigsh.Display;
import dev.eigsh.Engine;
import dev.eigsh.dsl.spi.Drawing;
import dev.eigsh.shell.internal.script.Failure;
import dev.eigsh.shell.internal.script.Source;
import dev.eigsh.shell.internal.script.Warnings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers one input: a command that starts with a colon, a question, or Groovy code. */
public final class Interpreter {
    /** The names of the commands, each with its colon. */
    static final List<String> COMMANDS = Command.spellings();

    private static final Pattern SILENCED = Pattern.compile(";\\s*(//[^\\n\"]*)?(?<!')\\z");

    /** What is printed after an input has run. */
    private enum Echo {
        VALUE,
        NOTHING
    }

    private final ClassLoader userClasses = Thread.currentThread().getContextClassLoader();

    /** Groovy loads in the background, while the user types the first line. */
    private CompletableFuture<Session> loading = CompletableFuture.supplyAsync(() -> warmSession(userClasses));

    private final Warnings warnings = new Warnings();
    private Transcript transcript = new Transcript();
    private Display display = Display.defaults();
    private int width = 80;
    private int height = 50;
    private @Nullable Throwable lastError;

    private static Session warmSession(ClassLoader userClasses) {
        Session session = new Session(userClasses);
        session.warmUp();
        Engine.warmUp();
        return session;
    }

    /** The current session; empty while Groovy is still loading. */
    Optional<Session> session() {
        return loading.isDone() ? Optional.of(loading.join()) : Optional.empty();
    }

    /** Prints the warnings of the inputs, once it is installed. */
    public Warnings warnings() {
        return warnings;
    }

    /** Fits later results to a screen of this many columns and lines. */
    void resize(int width, int height) {
        this.width = width;
        this.height = height;
        display = display.size(width, height);
        Drawing.resize(width, height);
    }

    /** Prints the answer to the input, and returns false if it asks to leave. */
    public boolean answer(String input) {
        warnings.forget();
        String text = withoutAlias(input.strip());
        try {
            if (text.startsWith(":")) {
                String[] words = text.split("\\s+", 2);
                return obey(Command.spelled(words[0]), words.length > 1 ? words[1] : "");
            }
            if (text.startsWith("?")) {
                System.out.println(Help.about(text.substring(1).strip(), width));
            } else if (!text.isEmpty()) {
                evaluateAndShow(input.stripTrailing());
            }
        } catch (CommandException e) {
            System.err.println("error: " + e.getMessage());
        }
        return true;
    }

    /** What people try first, coming from other prompts. */
    private static String withoutAlias(String text) {
        return switch (text) {
            case "quit", "exit", "quit()", "exit()", ":exit", ":q" -> ":quit";
            case "help" -> ":help";
            default -> text.matches("help +\\w+") ? ":" + text : text;
        };
    }

    private boolean obey(Command command, String operand) {
        command.checkOperand(operand);
        switch (command) {
            case HELP -> System.out.println(operand.isEmpty() ? Help.overview() : Help.about(operand, width));
            case VARS -> System.out.println(Inventory.of(loading.join()));
            case LOAD -> load(operand);
            case SAVE -> save(operand);
            case TIME -> time(operand);
            case FORMAT -> display = display.digits(digits(operand));
            case TRACE -> System.out.println(trace());
            case RESET -> reset();
            case QUIT -> {
                return false;
            }
        }
        return true;
    }

    private void load(String name) {
        for (Source input : Transcript.inputsOf(ScriptFiles.read(name))) {
            if (!evaluate(input, Echo.NOTHING)) {
                return;
            }
        }
    }

    private void save(String name) {
        Path file = ScriptFiles.write(name, transcript);
        System.out.println("Saved " + transcript.summary() + " to " + file + ".");
    }

    private void time(String code) {
        if (evaluateAndShow(code)) {
            Duration time = loading.join().runningTime();
            boolean brief = time.toSeconds() == 0;
            System.out.printf(Locale.ROOT, "time: %.3g %s%n", time.toNanos() / (brief ? 1e6 : 1e9), brief ? "ms" : "s");
        }
    }

    private static int digits(String format) {
        return switch (format) {
            case "short" -> Display.SHORT;
            case "long" -> Display.LONG;
            default -> throw Command.FORMAT.misuse();
        };
    }

    private String trace() {
        return lastError == null
                ? "There has been no error."
                : StackText.of(lastError, loading.join().units());
    }

    private void reset() {
        loading = loading.thenApply(forgotten -> new Session(userClasses));
        transcript = new Transcript();
        lastError = null;
    }

    private boolean evaluateAndShow(String code) {
        return evaluate(Source.typed(code), SILENCED.matcher(code).find() ? Echo.NOTHING : Echo.VALUE);
    }

    /** Returns whether the input succeeded. */
    private boolean evaluate(Source input, Echo echo) {
        Session session = loading.join();
        warnings.locateIn(session.units());
        boolean evaluated = false;
        try {
            Object value = session.evaluate(input);
            transcript.add(input);
            evaluated = true;
            if (value != null && echo == Echo.VALUE) {
                System.out.println(new ValueText(display, width, height).of(value));
            }
            return true;
        } catch (Throwable thrown) {
            if (!evaluated) {
                transcript.addFailure();
            }
            Failure failure = session.explain(thrown, input);
            lastError = failure.cause();
            System.out.flush();
            System.err.println(report(failure, input));
            return false;
        }
    }

    /** Quotes the line to blame, unless it is all that the user has just typed. */
    private static String report(Failure failure, Source input) {
        Source source = failure.source();
        if (!source.isTyped()) {
            return failure.report(
                    "error in " + source.name() + (failure.line() > 0 ? ":" + failure.line() : "") + ": ");
        }
        boolean latest = source.equals(input);
        if (failure.line() == 0 || (latest && !input.code().contains("\n"))) {
            return failure.report("error: ");
        }
        String report =
                failure.report(latest ? "error in line " + failure.line() + ": " : "error in an earlier input: ");
        return report.contains("\n")
                ? report
                : report + "\n    " + source.line(failure.line()).strip();
    }
}
