package dev.eigsh.shell.internal.repl;

import dev.eigsh.dsl.spi.Reference;
import dev.eigsh.dsl.spi.Spelling;
import dev.eigsh.dsl.spi.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The answers to {@code :help} and {@code ?name}. */
final class Help {
    private static final String INTRODUCTION = """
            Type Groovy, with matrices:

              A = matrix([[2, 1], [1, 3]])      also eye(3), rand(4, 4), load('a.mtx')
              A * A.T;  A[0, 1];  A.solve(b)    indices start at 0
              def (V, d) = A.eig()              also eigvals, schur, hessenberg, qr, lu
              A.qr(shift: 'wilkinson')          the QR algorithm itself

            ans is the last result, and a trailing ; prints nothing. Tab completes a name,
            and Ctrl-C stops a computation.

            """;

    private Help() {}

    static String overview() {
        return INTRODUCTION
                + row("?NAME", "explain a function or method; ? alone lists them") + "\n"
                + row("??WORDS", "search the help") + "\n"
                + Arrays.stream(Command.values())
                        .map(command -> row(command.usage(), command.purpose()))
                        .collect(Collectors.joining("\n"));
    }

    /** The entry for a name, which may be written as in code: {@code A.eig()}. No name gives the index. */
    static String about(String question, int width) {
        if (question.isEmpty()) {
            return Reference.index(width).stripTrailing();
        }
        if (question.startsWith("?")) {
            return search(question.substring(1).strip(), width)
                    .orElseThrow(() -> unknown(question.substring(1).strip()));
        }
        if (question.startsWith(":")) {
            Command command = Command.spelled(question);
            return row(command.usage(), command.purpose());
        }
        String name = question.replaceFirst("\\(.*", "").replaceFirst(".*\\.", "");
        return Reference.find(name)
                .map(topic -> topic.text(width).stripTrailing())
                .or(() -> search(question, width))
                .orElseThrow(() -> unknown(name));
    }

    /** A line for each topic that has these words. */
    private static Optional<String> search(String words, int width) {
        return Reference.search(List.of(words.split("\\s+", -1))).stream()
                .map(topic -> row("?" + topic.name(), topic.summary()))
                .map(line -> line.length() < width ? line : line.substring(0, Math.max(width - 4, 1)) + "...")
                .reduce((lines, line) -> lines + "\n" + line)
                .map(lines -> "Topics that mention '" + words + "':\n" + lines);
    }

    private static CommandException unknown(String name) {
        List<String> names = Reference.topics().stream().map(Topic::name).toList();
        String advice = Spelling.nearest(name, names)
                .map(nearest -> "did you mean ?" + nearest)
                .orElse("? lists the topics.");
        return new CommandException("There is no help on '" + name + "'; " + advice);
    }

    private static String row(String usage, String purpose) {
        return String.format("  %-20s %s", usage, purpose);
    }
}
