package dev.eigsh.shell.internal.script;

import dev.eigsh.CancelledException;
import dev.eigsh.EigshException;
import groovy.lang.Binding;
import groovy.lang.GroovyRuntimeException;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.ExceptionMessage;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.runtime.InvokerInvocationException;
import org.codehaus.groovy.runtime.powerassert.PowerAssertionError;
import org.codehaus.groovy.syntax.SyntaxException;

/**
 * What went wrong in a user's code, in the user's terms.
 *
 * @param line the line of that code, from 1; 0 if none is to blame
 */
public record Failure(int line, String message) {
    /** Explains what the code, compiled under the file name {@code unit}, has thrown. */
    public static Failure of(Throwable thrown, String unit, String code, Binding variables) {
        Throwable cause = unwrap(thrown);
        if (cause instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage first) {
            SyntaxException error = first.getCause();
            return new Failure(Math.max(error.getStartLine(), 0), SyntaxErrors.explain(error, code));
        }
        int line = Arrays.stream(cause.getStackTrace())
                .filter(frame -> unit.equals(frame.getFileName()) && frame.getLineNumber() > 0)
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(0);
        return new Failure(line, describe(cause, variables));
    }

    private static Throwable unwrap(Throwable thrown) {
        boolean wrapper = thrown instanceof InvokerInvocationException
                || thrown instanceof InvocationTargetException
                || thrown instanceof UndeclaredThrowableException
                || thrown instanceof ExceptionInInitializerError;
        if (thrown instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof ExceptionMessage crash) {
            return crash.getCause();
        }
        Throwable cause = thrown.getCause();
        return wrapper && cause != null ? unwrap(cause) : thrown;
    }

    private static String describe(Throwable cause, Binding variables) {
        if (cause instanceof InterruptedException || cause instanceof CancelledException) {
            return "Interrupted.";
        }
        if (cause instanceof MissingPropertyException missing && missing.getType() != null) {
            return UnknownNames.property(missing, variables);
        }
        if (cause instanceof MissingMethodException missing) {
            return UnknownNames.method(missing, variables);
        }
        if (cause instanceof OutOfMemoryError) {
            return Memory.advice();
        }
        if (cause instanceof StackOverflowError) {
            return "The stack overflowed; does a function call itself without end?";
        }
        if (cause instanceof PowerAssertionError) {
            return cause.toString().stripTrailing();
        }
        String message = cause.getMessage();
        if (message == null) {
            return cause.getClass().getSimpleName();
        }
        boolean selfExplanatory = cause instanceof EigshException || cause instanceof GroovyRuntimeException;
        return selfExplanatory ? message.strip() : cause.getClass().getSimpleName() + ": " + message.strip();
    }
}
