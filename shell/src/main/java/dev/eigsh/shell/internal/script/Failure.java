package dev.eigsh.shell.internal.script;

import dev.eigsh.CancelledException;
import dev.eigsh.Complex;
import dev.eigsh.EigshException;
import dev.eigsh.dsl.spi.Extensions;
import groovy.lang.Binding;
import groovy.lang.GroovyRuntimeException;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.ExceptionMessage;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.runtime.InvokerInvocationException;
import org.codehaus.groovy.runtime.powerassert.PowerAssertionError;
import org.codehaus.groovy.syntax.SyntaxException;

/**
 * What went wrong in a user's code, in the user's terms.
 *
 * @param source the code to blame, which may be an earlier input that defined a function
 * @param line its line, from 1; 0 if none is to blame
 * @param column the place of a syntax error in that line, from 1; otherwise 0
 */
public record Failure(Source source, int line, int column, String message, Throwable cause) {
    /** Explains what running {@code current} has thrown; {@code units} has all code by its compiled file name. */
    public static Failure of(
            Throwable thrown, Source current, Map<String, Source> units, Binding variables, Set<String> functions) {
        Throwable cause = unwrap(thrown);
        if (cause instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage first) {
            SyntaxException error = first.getCause();
            String text = current.line(error.getStartLine());
            int column = text.isBlank() ? 0 : Math.max(error.getStartColumn(), 1);
            int line =
                    Math.min(error.getStartLine(), (int) current.code().lines().count());
            return new Failure(current, Math.max(line, 0), column, SyntaxErrors.explain(error, text), cause);
        }
        String message = describe(cause, variables, functions);
        for (StackTraceElement frame : cause.getStackTrace()) {
            Source source = frame.getFileName() == null ? null : units.get(frame.getFileName());
            int line = frame.getLineNumber();
            if (source != null && line > 0) {
                Optional<String> hint = isFailedCall(cause)
                        ? Habits.accidentalCall(source.line(line))
                        : cause instanceof UnsupportedOperationException && cause.getMessage() == null
                                ? Habits.sortedRange(source.line(line))
                                : Optional.empty();
                return new Failure(source, line, 0, hint.orElse(message), cause);
            }
        }
        return new Failure(current, 0, 0, message, cause);
    }

    /** The report for code from a file, under its name and line. */
    public String report() {
        return report(source.name() + (line > 0 ? ":" + line : "") + ": ");
    }

    public String report(String heading) {
        return column > 0 ? SyntaxErrors.pointAt(heading, source.line(line), column, message) : heading + message;
    }

    private static boolean isFailedCall(Throwable cause) {
        return cause instanceof MissingMethodException
                || cause instanceof MissingPropertyException
                || Extensions.isRefusedCall(cause);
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

    private static String describe(Throwable cause, Binding variables, Set<String> functions) {
        if (cause instanceof InterruptedException || cause instanceof CancelledException) {
            return "Interrupted.";
        }
        if (cause instanceof MissingPropertyException missing && missing.getType() != null) {
            return UnknownNames.property(missing, variables);
        }
        if (cause instanceof MissingMethodException missing) {
            return UnknownNames.method(missing, variables, functions);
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
        if (cause instanceof UnsupportedOperationException && message.startsWith("Cannot use xor()")) {
            return "In Groovy ^ is exclusive or; for a power, write x ** 2.";
        }
        if (message.startsWith("Cannot compare") && message.contains(Complex.class.getName())) {
            return "Complex numbers have no order; compare their re, im or abs().";
        }
        boolean selfExplanatory = cause instanceof EigshException || cause instanceof GroovyRuntimeException;
        return selfExplanatory ? message.strip() : cause.getClass().getSimpleName() + ": " + message.strip();
    }
}
