package dev.eigsh.dsl.internal.scripting;

import dev.eigsh.EigshException;
import java.util.Arrays;
import java.util.Objects;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.runtime.InvokerInvocationException;
import org.codehaus.groovy.syntax.SyntaxException;

/** Turns what a script threw into a {@code ScriptException} that has its place, and the original as its cause. */
final class Failures {
    private static final int UNKNOWN = -1;

    private Failures() {}

    static ScriptException ofCompilation(CompilationFailedException failure, ScriptContext context) {
        SyntaxException first = failure instanceof MultipleCompilationErrorsException errors
                ? errors.getErrorCollector().getSyntaxError(0)
                : null;
        return first == null
                ? located(failure.toString(), failure, context, UNKNOWN, UNKNOWN)
                : located(
                        first.getOriginalMessage().strip(), failure, context, first.getLine(), first.getStartColumn());
    }

    static ScriptException ofRun(Throwable thrown, String unit, ScriptContext context) {
        Throwable cause = thrown instanceof InvokerInvocationException
                ? Objects.requireNonNullElse(thrown.getCause(), thrown)
                : thrown;
        int line = Arrays.stream(cause.getStackTrace())
                .filter(frame -> String.valueOf(frame.getFileName()).startsWith(unit))
                .mapToInt(StackTraceElement::getLineNumber)
                .filter(number -> number > 0)
                .findFirst()
                .orElse(UNKNOWN);
        String message = cause instanceof EigshException ? String.valueOf(cause.getMessage()) : cause.toString();
        return located(message, cause, context, line, UNKNOWN);
    }

    private static ScriptException located(
            String message, Throwable cause, ScriptContext context, int line, int column) {
        // Without a file name, the message of a ScriptException leaves out the line.
        String file = Objects.toString(context.getAttribute(ScriptEngine.FILENAME), "<eval>");
        ScriptException exception = new ScriptException(message, file, line, column);
        exception.initCause(cause);
        return exception;
    }
}
