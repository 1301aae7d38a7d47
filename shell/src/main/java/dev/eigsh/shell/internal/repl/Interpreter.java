package dev.eigsh.shell.internal.repl;

import dev.eigsh.Decomposition;
import dev.eigsh.Display;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.Step;
import dev.eigsh.dsl.internal.Spelling;
import dev.eigsh.shell.internal.script.Failure;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.codehaus.groovy.runtime.FormatHelper;

/** Answers one input: a command that starts with a colon, or Groovy code. */
public final class Interpreter {
    /** The names of the commands, each with its colon. */
    static final List<String> COMMANDS = List.of(":help", ":format", ":quit");

    private static final String HELP = """
            Type Groovy, with matrices:

              A = matrix([[2, 1], [1, 3]])      also eye(3), rand(4, 4), load('a.mtx')
              A * A.T;  A[0, 1];  A.solve(b)    indices start at 0
              def (V, d) = A.eig()              also eigvals, hessenberg, tridiagonal, schur, balance, qr, lu
              A.qr(shift: 'wilkinson')          the QR algorithm itself

            ans is the last result, and a trailing ; prints nothing. Ctrl-C stops a computation.

              :format short|long   print 6 digits, or all of them
              :help                print this text
              :quit                leave, as Ctrl-D does""";

    /** Groovy loads in the background, while the user types the first line. */
    private final CompletableFuture<Session> loading = CompletableFuture.supplyAsync(Interpreter::warmSession);

    private Display display = Display.defaults();

    private static Session warmSession() {
        Session session = new Session();
        session.warmUp();
        Engine.warmUp();
        return session;
    }

    /** The current session; empty while Groovy is still loading. */
    Optional<Session> session() {
        return loading.isDone() ? Optional.of(loading.join()) : Optional.empty();
    }

    /** Fits later results to a screen of this many columns and lines. */
    void resize(int width, int height) {
        display = display.size(width, height);
    }

    /** Prints the answer to the input, and returns false if it asks to leave. */
    public boolean answer(String input) {
        String text = input.strip();
        if (text.equals(":quit") || text.equals("quit") || text.equals("exit")) {
            return false;
        }
        if (text.startsWith(":") || text.equals("help")) {
            command(text.replaceAll("\\s+", " "));
        } else if (!text.isEmpty()) {
            evaluate(input.stripTrailing());
        }
        return true;
    }

    private void command(String command) {
        switch (command) {
            case ":help", "help" -> System.out.println(HELP);
            case ":format short" -> display = display.digits(Display.SHORT);
            case ":format long" -> display = display.digits(Display.LONG);
            default ->
                System.err.println(
                        command.startsWith(":format")
                                ? "error: Write :format short or :format long."
                                : "error: " + command + " is not one of " + String.join(", ", COMMANDS)
                                        + Spelling.didYouMean(command, COMMANDS));
        }
    }

    private void evaluate(String code) {
        Session session = loading.join();
        try {
            Object value = session.evaluate(code);
            if (value != null && !code.endsWith(";")) {
                System.out.println(show(value));
            }
        } catch (Throwable thrown) {
            Failure failure = session.explain(thrown, code);
            String place = failure.line() > 0 && code.contains("\n") ? " in line " + failure.line() : "";
            System.err.println("error" + place + ": " + failure.message());
        }
    }

    private String show(Object value) {
        if (value instanceof Matrix matrix) {
            return display.format(matrix);
        }
        if (value instanceof Decomposition result) {
            return display.format(result);
        }
        if (value instanceof List<?> list && !list.isEmpty() && list.stream().allMatch(Step.class::isInstance)) {
            return display.format(list.stream().map(Step.class::cast).toList());
        }
        return FormatHelper.toString(value);
    }
}
