package dev.eigsh.shell.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of Groovy code that may be half typed. Any text splits into tokens. */
public record Token(Kind kind, String text, int start) {
    /** In the order in which they are tried. */
    public enum Kind {
        COMMENT("//[^\\n]*+|/\\*.*?\\*/"),
        OPEN_COMMENT("/\\*.*+"),
        STRING("'''.*?'''|\"\"\".*?\"\"\"|'(?!'')(?:[^'\\\\\\n]++|\\\\.)*+'|\"(?!\"\")(?:[^\"\\\\\\n]++|\\\\.)*+\""),
        OPEN_LONG_STRING("(?:'''|\"\"\").*+"),
        OPEN_STRING("['\"][^\\n]*+"),
        /** Between slashes, where a division cannot be meant. */
        REGEX("(?<=[~(,=]\\s?)/(?:[^/\\\\\\n]++|\\\\.)++/"),
        NUMBER("\\d\\w*+(?:\\.\\d\\w*+)?(?:(?<=[eE])[-+]\\d\\w*+)?"),
        NAME("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+"),
        SYMBOL("\\.\\.<?|\\?\\.|\\.\\*|\\+\\+|--|->|&&|\\|\\||\\S");

        private final Pattern pattern;

        Kind(String pattern) {
            this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
        }
    }

    public static final Set<String> KEYWORDS = Set.of(
            ("as assert boolean break case catch class continue def default do double else enum extends false final"
                            + " finally for if implements import in instanceof int interface long new null record return"
                            + " static switch this throw trait true try var void while")
                    .split(" "));

    public static List<Token> split(String code) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = Kind.SYMBOL.pattern.matcher(code).useTransparentBounds(true);
        int position = 0;
        while (position < code.length()) {
            int next = position + 1;
            for (Kind kind : Kind.values()) {
                if (matcher.usePattern(kind.pattern)
                        .region(position, code.length())
                        .lookingAt()) {
                    tokens.add(new Token(kind, matcher.group(), position));
                    next = matcher.end();
                    break;
                }
            }
            position = next;
        }
        return tokens;
    }

    /** The position in the list of the innermost bracket that is still open before {@code end}, or -1. */
    public static int openBracket(List<Token> tokens, int end) {
        int depth = 0;
        for (int i = end - 1; i >= 0; i--) {
            depth += tokens.get(i).nesting();
            if (depth > 0) {
                return i;
            }
        }
        return -1;
    }

    public int end() {
        return start + text.length();
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
    public int nesting() {
        return switch (text) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }
}
