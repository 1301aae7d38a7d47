package dev.eigsh.shell.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** The loop that reads from a terminal. */
public final class Repl {
    private static final String PROMPT = "eigsh> ";
    private static final String CONTINUATION_PROMPT = "  ...> ";
    private static final int LINES_AROUND_A_RESULT = 3;

    /** Held, because a logger that is collected forgets its level. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private final Terminal terminal;
    private final Interpreter interpreter;
    private final LineReader reader;
    private final AtomicInteger interrupts = new AtomicInteger();

    private Repl(Terminal terminal, Interpreter interpreter) {
        this.terminal = terminal;
        this.interpreter = interpreter;
        this.reader = LineReaderBuilder.builder()
                .appName("eigsh")
                .terminal(terminal)
                .parser(new Continuation())
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, CONTINUATION_PROMPT)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true) // ! and \ belong to Groovy
                .option(LineReader.Option.INSERT_TAB, true)
                .build();
    }

    /** Runs the prompt until the user leaves; returns false at once if standard input is not a terminal. */
    public static boolean runIfInteractive(String version) throws IOException {
        // JLine logs stack traces for what the user can well do without, such as a history file.
        JLINE_LOG.setLevel(Level.OFF);
        if (!isInputATerminal()) {
            return false;
        }
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).dumb(true).build()) {
            Repl repl = new Repl(terminal, new Interpreter());
            repl.reader.setVariable(LineReader.HISTORY_FILE, historyFile());
            Thread evaluator = Thread.currentThread();
            terminal.handle(Terminal.Signal.INT, signal -> repl.interrupt(evaluator));
            terminal.writer().println(version + ". Type :help for help, Ctrl-D to leave.");
            repl.loop();
        }
        return true;
    }

    /** Runs the prompt on scripted input, so that its classes are loaded. */
    public static void rehearse(String input) throws IOException {
        isInputATerminal();
        ByteArrayInputStream keys = new ByteArrayInputStream(input.getBytes(UTF_8));
        try (Terminal terminal = new DumbTerminal("eigsh", "xterm", keys, OutputStream.nullOutputStream(), UTF_8)) {
            new Repl(terminal, new Interpreter()).loop();
        }
    }

    private static boolean isInputATerminal() {
        List<TerminalProvider> providers = TerminalBuilder.builder().getProviders(null, new IllegalStateException());
        return !providers.isEmpty() && providers.get(0).isSystemStream(SystemStream.Input);
    }

    private static Path historyFile() {
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".eigsh_history");
    }

    /** Some code ignores interrupts, as Groovy's sleep does, and the user must still have a way out. */
    private void interrupt(Thread evaluator) {
        switch (interrupts.incrementAndGet()) {
            case 1 -> evaluator.interrupt();
            case 2 -> System.err.println(" The code does not stop. Ctrl-C once more leaves eigsh.");
            default -> System.exit(1);
        }
    }

    private void loop() {
        while (true) {
            try {
                String input = reader.readLine(PROMPT);
                if (terminal.getWidth() > 0) {
                    interpreter.resize(terminal.getWidth(), Math.max(terminal.getHeight() - LINES_AROUND_A_RESULT, 1));
                }
                if (!interpreter.answer(input)) {
                    return;
                }
            } catch (UserInterruptException abandonedLine) {
                // Ctrl-C while typing only discards the line.
            } catch (EndOfFileException e) {
                return;
            } finally {
                // A Ctrl-C that has done its work must not stop the next input as well.
                Thread.interrupted();
                interrupts.set(0);
            }
        }
    }
}
