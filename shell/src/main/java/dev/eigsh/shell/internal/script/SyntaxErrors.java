package dev.eigsh.shell.internal.script;

import org.codehaus.groovy.syntax.SyntaxException;

/** Explains code that fails to compile. */
final class SyntaxErrors {
    private static final int EXCERPT_REACH = 50;
    private static final String OMISSION = "...";

    private SyntaxErrors() {}

    /** The hint for a known habit, or else the compiler's complaint without its grammar. */
    static String explain(SyntaxException error, String line) {
        String complaint =
                error.getOriginalMessage().strip().lines().findFirst().orElse("Syntax error");
        if (complaint.startsWith("unable to resolve class")) {
            return Habits.accidentalCast(line)
                    .orElse(complaint.replace("unable to resolve", "Unknown") + "; is an import missing?");
        }
        boolean atEnd = error.getStartColumn() > line.stripTrailing().length();
        return Habits.inSyntax(line).orElse(plainly(complaint, atEnd));
    }

    private static String plainly(String complaint, boolean atEnd) {
        if (complaint.matches("Unexpected character: '\\\\?['\"]'.*")) {
            return "This string does not end.";
        }
        if (atEnd && complaint.startsWith("Unexpected input")) {
            return "The code ends too early; is a bracket still open?";
        }
        return complaint.startsWith("Unexpected input")
                ? "Unexpected input."
                : complaint.replaceAll("[\\s.]*$", "") + ".";
    }

    /** Two lines: the code after the heading, and the message after a caret under the column. */
    static String pointAt(String heading, String line, int column, String message) {
        int[] code = line.replace('\t', ' ').stripTrailing().codePoints().toArray();
        int at = Math.min(column - 1, code.length);
        int from = Math.max(at - EXCERPT_REACH, 0);
        int to = Math.min(at + EXCERPT_REACH, code.length);
        String lead = heading + (from > 0 ? OMISSION : "");
        return lead + new String(code, from, to - from) + (to < code.length ? OMISSION : "") + "\n"
                + " ".repeat(lead.length() + at - from) + "^ " + message;
    }
}
