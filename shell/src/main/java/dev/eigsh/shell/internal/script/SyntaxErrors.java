package dev.eigsh.shell.internal.script;

import java.util.List;
import java.util.regex.Pattern;
import org.codehaus.groovy.syntax.SyntaxException;

/** Shows where code fails to compile, and recognizes habits from MATLAB and Julia. */
final class SyntaxErrors {
    private static final Pattern STRING = Pattern.compile("(?<![\\w)\\]])('[^']*'|\"[^\"]*\")");

    private static final List<Habit> HABITS = List.of(
            new Habit("[\\w)\\]]'", "The transpose is A.T, and the conjugate transpose A.H."),
            new Habit("[\\w)\\]]\\s*\\\\\\s*[\\w(]", "To solve A x = b, write A.solve(b)."),
            new Habit(
                    "\\[[^\\]]*(;|\\d\\s+[\\d.])", "Write a matrix as matrix([[1, 2], [3, 4]]) or matrix('1 2; 3 4')."),
            new Habit("[\\w)\\]]\\s*\\.[*/^]", "Entry by entry, write A.hadamard(B) or A.map { it * it }."),
            new Habit(
                    "[\\[(,]\\s*:\\s*[,)]|,\\s*:\\s*]",
                    "For a whole row or column, write A.row(i), A.col(j) or A[0..-1, j]."),
            new Habit("\\([\\w.]+\\)\\s*[-+]", "Groovy reads (X) - Y as a cast; leave out the parentheses."));

    private record Habit(Pattern pattern, String hint) {
        Habit(String pattern, String hint) {
            this(Pattern.compile(pattern), hint);
        }
    }

    private SyntaxErrors() {}

    /** The problem, then the line with a caret under the place. */
    static String explain(SyntaxException error, String code) {
        String problem = error.getOriginalMessage().strip().lines().findFirst().orElse("Syntax error");
        problem = problem.startsWith("Unexpected input") ? "Unexpected input" : problem.replaceAll("\\s*\\.$", "");
        List<String> lines = code.lines().toList();
        if (error.getStartLine() < 1 || error.getStartLine() > lines.size()) {
            return problem + " at the end of the code.";
        }
        String line = lines.get(error.getStartLine() - 1).replace('\t', ' ');
        String outsideStrings = STRING.matcher(line).replaceAll(" ");
        String hint = HABITS.stream()
                .filter(habit -> habit.pattern.matcher(outsideStrings).find())
                .map(habit -> " " + habit.hint)
                .findFirst()
                .orElse("");
        return problem + "." + hint + "\n    " + line + "\n    " + " ".repeat(Math.max(error.getStartColumn() - 1, 0))
                + "^";
    }
}
