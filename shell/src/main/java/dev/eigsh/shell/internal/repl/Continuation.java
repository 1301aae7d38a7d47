package dev.eigsh.shell.internal.repl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Decides whether Enter ends the input or opens another line. It needs no Groovy, which may still be loading. */
public final class Continuation extends DefaultParser {
    /** Strings and comments; the last group is the start of one that can span lines and has not ended. */
    private static final Pattern QUOTED =
            Pattern.compile("(?s)'''.*?'''|\"\"\".*?\"\"\"|/\\*.*?\\*/|//[^\\n]*+|('''|\"\"\"|/\\*)"
                    + "|'(?:[^'\\\\\\n]++|\\\\.)*+'?|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?");

    private static final Pattern DANGLING_OPERATOR =
            Pattern.compile("([,=.]|&&|\\|\\||[^+]\\+|[^-]-|[^.]\\*|\\s/)\\s*\\z");

    Continuation() {
        setEscapeChars(null);
    }

    @Override
    public ParsedLine parse(String input, int cursor, ParseContext context) {
        // Two empty lines are the way out when the guess is wrong.
        if (context == ParseContext.ACCEPT_LINE && !input.endsWith("\n\n") && isUnfinished(input)) {
            throw new EOFError(-1, cursor, "unfinished input");
        }
        return super.parse(input, cursor, context);
    }

    public static boolean isUnfinished(String input) {
        if (input.stripLeading().startsWith(":")) {
            return false;
        }
        StringBuilder code = new StringBuilder();
        Matcher quoted = QUOTED.matcher(input);
        while (quoted.find()) {
            if (quoted.group(1) != null) {
                return true;
            }
            boolean comment = quoted.group().startsWith("/");
            if (!comment && !isClosed(quoted.group())) {
                return false; // an error such as A', which the compiler should get to explain
            }
            quoted.appendReplacement(code, comment ? " " : "text");
        }
        quoted.appendTail(code);
        return count(code, "([{") > count(code, ")]}")
                || DANGLING_OPERATOR.matcher(code).find();
    }

    private static boolean isClosed(String string) {
        return string.length() > 1 && string.charAt(0) == string.charAt(string.length() - 1);
    }

    private static long count(CharSequence code, String brackets) {
        return code.chars()
                .filter(character -> brackets.indexOf(character) >= 0)
                .count();
    }
}
