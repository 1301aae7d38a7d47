package dev.eigsh.io.internal.printout;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What people paste: a matrix as NumPy, MATLAB, Octave, R, Julia, Mathematica or JSON prints or spells it. */
public final class Printout {

    private static final Pattern COMMENT = Pattern.compile("\\s*(?:[#%]|//).*");
    private static final Pattern PROMPT =
            Pattern.compile("\\s*(?:>{1,3}|julia>|octave(?::\\d+)?>|In ?\\[\\d+](?::=|:))\\s");
    private static final Pattern NAME =
            Pattern.compile("\\s*(?:Out\\[\\d+](?://\\w+)?[:=]|[A-Za-z_][\\w.]*\\s*(?:=|<-))\\s*");

    /** The line with which Julia, MATLAB and eigsh state the size. */
    private static final Pattern SIZE =
            Pattern.compile("\\s*(?:(\\d{1,9})[×x](\\d{1,9})|(\\d{1,9})-element) +[A-Za-z].*");

    private static final Pattern LITERAL = Pattern.compile(
            "\\s*(?:[\\w.]*(?:\\{[\\w{}]*})?\\[(?!\\d*,\\d*]\\s|\\d+] +\\S)|\\{|(?:\\w+\\.)*(?i:array|matrix|tensor|structure|[rc]bind|c)\\()");
    private static final Pattern SPACED_COMPLEX = Pattern.compile("\\d [-+] +[\\d.]+(?:e[-+]?\\d+)?(?:im|[ij]) +-?\\d");
    private static final Pattern ROWS_ON_A_LINE =
            Pattern.compile("\\s*[-+\\d./e]++(?:,? ++[-+\\d./e]++)++ *+;[-+\\d./e,; ]*+");
    private static final Pattern GROUPED_DIGITS = Pattern.compile("[^;]*\\d \\d{3}(?:[;,.].*)?");

    private Printout() {}

    /** Whether a file starts as only a printout does. A plain table does not, even under a title such as "A =". */
    public static boolean mayBe(Source source) {
        List<String> lines = significant(head(source));
        if (lines.isEmpty() || source.options().delimiter().isPresent()) {
            return false;
        }
        return startsAsLiteral(lines)
                || (lines.size() == 1
                        && ROWS_ON_A_LINE.matcher(lines.get(0)).matches()
                        && !GROUPED_DIGITS.matcher(lines.get(0)).matches())
                || SIZE.matcher(lines.get(0)).matches()
                || hasMarks(lines);
    }

    /** Whether a file that has failed as a printout may still be a table. */
    public static boolean mayBeTable(Source source) {
        List<String> lines = significant(head(source));
        return !hasMarks(lines)
                && !lines.get(0).strip().endsWith("}:")
                && lines.stream()
                        .noneMatch(line ->
                                line.strip().matches("(.*\\W)?[\\[{][\\[{].*|.*[]}][]}][;)]?|\\[[-+\\d.\\s,;]*]?;?"));
    }

    private static String head(Source source) {
        return new String(source.head(), source.declaredCharset().orElse(StandardCharsets.UTF_8));
    }

    private static boolean startsAsLiteral(List<String> lines) {
        return LITERAL.matcher(lines.get(0)).lookingAt();
    }

    private static boolean hasMarks(List<String> lines) {
        return lines.stream()
                .anyMatch(line -> DisplayedRows.isMark(line)
                        || SPACED_COMPLEX.matcher(line).find() && line.indexOf('\t') < 0 && line.indexOf(',') < 0);
    }

    public static Matrix read(Source source) throws IOException {
        String text = new String(
                source.bytes().readAllBytes(), source.declaredCharset().orElse(StandardCharsets.UTF_8));
        return parse(
                text,
                new EntryText(source.options().missing(), problem -> new MatrixFileException(source.name(), problem)));
    }

    /** Whether the text is a table with names, which a header shows that has no number or is one cell short. */
    public static boolean hasHeader(String text) {
        List<String> lines = significant(text);
        if (lines.size() < 2
                || startsAsLiteral(lines)
                || SIZE.matcher(lines.get(0)).matches()
                || hasMarks(lines)
                || text.contains(";")) {
            return false;
        }
        String first = lines.get(0).strip();
        return first.startsWith("[,")
                || lines.get(1).strip().startsWith("[1,]")
                || (first.matches("0( +\\d+)+")
                        && lines.get(1).strip().matches("0( +\\S+){" + first.split(" +").length + "}"))
                || Stream.of(first.split("[\\s,]+"))
                        .allMatch(word -> word.matches("\\p{L}.*") && !EntryText.isEntry(word));
    }

    /** For text that is typed or pasted into a program. */
    public static Matrix parse(String text, Function<String, RuntimeException> error) {
        return parse(text, new EntryText(Optional.empty(), error));
    }

    private static Matrix parse(String text, EntryText entries) {
        List<String> lines = significant(text);
        if (lines.isEmpty()) {
            return Matrix.zeros(0, 0);
        }
        if (startsAsLiteral(lines)) {
            return new Literal(String.join("\n", lines), entries).read();
        }
        Matcher size = SIZE.matcher(lines.get(0));
        Matrix matrix = DisplayedRows.read(size.matches() ? lines.subList(1, lines.size()) : lines, entries);
        if (size.matches()) {
            String stated = size.group(3) == null ? size.group(1) + "x" + size.group(2) : size.group(3) + "x1";
            if (!stated.equals(matrix.rows() + "x" + matrix.cols())) {
                throw entries.error("the first line says " + stated + ", but " + matrix.rows() + "x" + matrix.cols()
                        + " entries follow; print the whole matrix");
            }
        }
        return matrix;
    }

    /** The lines without blank ones, comments, the command that printed them, and the name that they were given. */
    private static List<String> significant(String text) {
        List<String> lines = new ArrayList<>(text.replace("\ufeff", "")
                .replace('\u2212', '-')
                .replace('\u00a0', ' ')
                .lines()
                .filter(line -> !line.isBlank() && !COMMENT.matcher(line).matches())
                .toList());
        while (lines.size() > 1
                && PROMPT.matcher(lines.get(lines.size() - 1) + " ").lookingAt()) {
            lines.remove(lines.size() - 1);
        }
        for (int prompts = 0;
                prompts < 8 && !lines.isEmpty() && PROMPT.matcher(lines.get(0)).lookingAt();
                prompts++) {
            String command = PROMPT.matcher(lines.get(0)).replaceFirst("");
            boolean open = command.chars()
                            .map(c -> "[({".indexOf(c) >= 0 ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0)
                            .sum()
                    > 0;
            if (open || lines.size() == 1) {
                lines.set(0, command);
            } else {
                lines.remove(0);
            }
        }
        Matcher name = NAME.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (name.lookingAt()) {
            lines.set(0, lines.get(0).substring(name.end()));
            lines.removeIf(String::isEmpty);
        }
        return lines;
    }
}
