package dev.eigsh.shell.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.internal.text.Glyphs;
import dev.eigsh.shell.internal.completion.Completion;
import dev.eigsh.shell.internal.completion.Scope;
import dev.eigsh.shell.internal.editing.Screen;
import dev.eigsh.shell.internal.editing.Suggestions;
import dev.eigsh.shell.internal.firstcall.IdleWarmUp;
import dev.eigsh.shell.internal.running.Supervisor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.Signals;

/** The loop that reads from a terminal. */
public final class Repl {
    private static final int LINES_AROUND_A_RESULT = 3;
    private static final long POLL_NANOS = 10_000_000;

    /** Held, because a logger that is collected forgets its level. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private final Terminal terminal;
    private final LineEditor editor;
    private final Interpreter interpreter;

    private Repl(Terminal terminal) {
        this.terminal = terminal;
        this.editor = new LineEditor(terminal, this::suggest);
        // Last, because it starts to load Groovy, which competes with the first prompt for the processor.
        this.interpreter = new Interpreter();
    }

    /** Runs the prompt until the user leaves; returns false at once if standard input is not a terminal. */
    public static boolean runIfInteractive(String version) throws IOException {
        // JLine logs stack traces for what the user can well do without, such as a history file.
        JLINE_LOG.setLevel(Level.OFF);
        if (!isInputATerminal()) {
            return false;
        }
        try (Terminal terminal = systemTerminal()) {
            Repl repl = new Repl(terminal);
            repl.editor.keepHistoryIn(UserPaths.inHome(".eigsh_history"));
            terminal.writer().println(version + ". Type :help for help, Ctrl-D to leave.");
            repl.loop();
        }
        return true;
    }

    /** Runs the prompt on scripted keys, so that its classes are loaded. */
    public static void rehearse(String input) throws IOException {
        isInputATerminal();
        ByteArrayInputStream keys = new ByteArrayInputStream(input.getBytes(UTF_8));
        try (Terminal terminal = new DumbTerminal("eigsh", "xterm", keys, OutputStream.nullOutputStream(), UTF_8)) {
            terminal.setSize(new Size(80, 24));
            new Repl(terminal).loop();
        }
    }

    private static boolean isInputATerminal() {
        List<TerminalProvider> providers = TerminalBuilder.builder().getProviders(null, new IllegalStateException());
        return !providers.isEmpty() && providers.get(0).isSystemStream(SystemStream.Input);
    }

    private static Terminal systemTerminal() throws IOException {
        Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(Glyphs.outputCharset())
                .build();
        if (terminal instanceof DumbTerminal) {
            // JLine leaves the signals of a dumb terminal alone, and Ctrl-C would end the process.
            Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
        }
        return terminal;
    }

    private Suggestions suggest(String input, int cursor) {
        Session session = loadedSession();
        Scope scope = new Scope(session.variables(), session.definedNames());
        return new Completion(Interpreter.COMMANDS, scope).suggest(input, cursor);
    }

    /** An early Tab waits, because two threads that initialize Groovy's classes at once can deadlock. */
    private Session loadedSession() {
        while (interpreter.session().isEmpty()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        return interpreter.session().orElseThrow();
    }

    private void loop() {
        interpreter.warnings().install();
        try (Supervisor supervisor = new Supervisor(terminal, interpreter.warnings()::warning);
                IdleWarmUp warmUp = new IdleWarmUp(() -> interpreter.session().isPresent(), Supervisor::unwatchedBar)) {
            boolean staying = true;
            while (staying) {
                try {
                    staying = answer(warmUp.during(editor::read), supervisor);
                } catch (UserInterruptException abandonedLine) {
                    // Ctrl-C while typing only discards the input.
                } catch (EndOfFileException e) {
                    staying = false;
                }
            }
        }
    }

    private boolean answer(String input, Supervisor supervisor) {
        Screen screen = Screen.of(terminal);
        interpreter.resize(screen.columns(), Math.max(screen.rows() - LINES_AROUND_A_RESULT, 1));
        return supervisor.run(() -> interpreter.answer(input)).orElse(true);
    }
}
