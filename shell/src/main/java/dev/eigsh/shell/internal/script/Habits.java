package dev.eigsh.shell.internal.script;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognizes the notation of MATLAB, Julia and Python in a line that has failed, and says what to write instead. */
final class Habits {
    /** A quote straight after an operand is a transpose, and opens no string. */
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("(?<![\\w)\\].])'[^']*'|\"[^\"]*\"|//.*");

    private static final Habit TRANSPOSE =
            new Habit("[\\w)\\]]\\.?'", "The transpose is A.T, and the conjugate transpose A.H.");

    private static final Habit IMAGINARY =
            new Habit("\\b\\d+(\\.\\d+i|(\\.\\d+)?(j|im))\\b", "An imaginary number is 2.i, or complex(0, 2.5).");

    private static final Habit CAST = new Habit(
            "(?<![\\w)\\]])\\(\\s*[\\w.]+\\s*\\)\\s*[-+]",
            "Groovy reads (X) - Y as a cast; leave out the parentheses.");

    private static final List<Habit> SYNTAX = List.of(
            new Habit("^\\s*%|;\\s*%|(^|[\\s;])#(?!!)", "A comment starts with //."),
            new Habit(
                    "^\\s*(else|catch|finally)\\b",
                    "This belongs to a block that has ended; at the prompt, put it on the line of that block's closing brace."),
            new Habit(
                    "^\\s*\\.[a-zA-Z]",
                    "A dot needs something before it; write ans. for the last result, or end the line before with the dot."),
            new Habit(
                    "(^|;)\\s*(def\\s+)?\\w+(\\s*,\\s*\\w+)+\\s*=[^=]",
                    "To name the parts of a result, use def and parentheses, as in def (V, d) = A.eig()."),
            TRANSPOSE,
            new Habit("[\\w)\\]]\\s*\\\\\\s*[\\w(\\[]", "To solve A x = b, write A.solve(b)."),
            new Habit(
                    "(^|;)\\s*\\[[\\w\\s,~]+]\\s*=[^=]",
                    "To name the parts of a result, use def and parentheses, as in def (V, d) = A.eig()."),
            new Habit(
                    "\\[[^\\]]*(;|\\d\\s+[\\d.])", "Write a matrix as matrix([[1, 2], [3, 4]]) or matrix('1 2; 3 4')."),
            new Habit("[\\w)\\]]\\s*\\.\\*", "Entry by entry, write A.hadamard(B)."),
            new Habit("[\\w)\\]]\\s*\\./", "Entry by entry, write A.elementDiv(B)."),
            new Habit("[\\w)\\]]\\s*\\.\\^", "Entry by entry, write A.elementPow(2)."),
            new Habit(
                    "[\\[(,]\\s*:\\s*[,)]|,\\s*:\\s*]",
                    "For a whole row or column, write A.row(i), A.col(j) or A[0..-1, j]."),
            new Habit("\\b\\d+\\s*:\\s*\\w", "A range is 0..4, with both ends, or 0..<5."),
            new Habit("(^|;)\\s*\\w+\\([^()]*\\)\\s*=[^=]", "To set an entry, write A[0, 1] = 5; indices start at 0."),
            IMAGINARY,
            new Habit("[\\w)\\]]\\s+@\\s+\\w", "The matrix product is A * B."));

    private record Habit(Pattern pattern, String hint) {
        Habit(String pattern, String hint) {
            this(Pattern.compile(pattern), hint);
        }
    }

    private Habits() {}

    static Optional<String> inSyntax(String line) {
        return firstOf(SYNTAX, line);
    }

    /** For a line that names an unknown class. */
    static Optional<String> accidentalCast(String line) {
        return firstOf(List.of(CAST), line);
    }

    /** For a failed call: {@code A' * B'} and {@code 2.5i} compile, as calls without parentheses. */
    static Optional<String> accidentalCall(String line) {
        return firstOf(List.of(TRANSPOSE, IMAGINARY), line);
    }

    /** For an operation that is not supported, and does not say which. */
    static Optional<String> sortedRange(String line) {
        return firstOf(
                List.of(
                        new Habit(
                                "\\.sort\\b",
                                "A range or a fixed list cannot be sorted in place; write toSorted for sort, or v.argsort() for the indices that sort v.")),
                line);
    }

    private static Optional<String> firstOf(List<Habit> habits, String line) {
        String code = STRING_OR_COMMENT.matcher(line).replaceAll(" ");
        return habits.stream()
                .filter(habit -> habit.pattern.matcher(code).find())
                .map(Habit::hint)
                .findFirst();
    }
}
