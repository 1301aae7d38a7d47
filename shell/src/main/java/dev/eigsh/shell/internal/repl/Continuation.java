package dev.eigsh.shell.internal.repl;

import dev.eigsh.shell.internal.editing.Token;
import dev.eigsh.shell.internal.editing.Token.Kind;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides whether Enter ends the input or opens another line. */
public final class Continuation {
    private static final Set<String> NEEDS_MORE =
            Set.of(",", "=", ".", "?.", "+", "-", "*", "/", "&&", "||", "?", ":", "->", "else");

    private static final Pattern TAKES_NO_CODE = Pattern.compile("\\s*(\\?|:(?!time\\s))");

    /** The way out when the guess is wrong. */
    private static final Pattern TWO_EMPTY_LINES = Pattern.compile("\\n *\\n *\\z");

    private Continuation() {}

    public static boolean isUnfinished(String input) {
        List<Token> code = code(input);
        if (code.isEmpty() || TAKES_NO_CODE.matcher(input).lookingAt()) {
            return false;
        }
        if (code.stream().anyMatch(token -> token.kind() == Kind.OPEN_STRING)) {
            return false; // an error such as A', which the compiler should get to explain
        }
        if (TWO_EMPTY_LINES.matcher(input).find()) {
            return false;
        }
        return endsInText(code)
                || depth(code) > 0
                || NEEDS_MORE.contains(code.get(code.size() - 1).text())
                || lacksBody(code);
    }

    /** By how many levels to indent the line after this input. */
    static int indentation(String input) {
        List<Token> code = code(input);
        return code.isEmpty() || endsInText(code) ? 0 : Math.max(depth(code), 0);
    }

    private static List<Token> code(String input) {
        return Token.split(input).stream()
                .filter(token -> token.kind() != Kind.COMMENT)
                .toList();
    }

    private static boolean endsInText(List<Token> code) {
        Kind last = code.get(code.size() - 1).kind();
        return last == Kind.OPEN_LONG_STRING || last == Kind.OPEN_COMMENT;
    }

    private static int depth(List<Token> code) {
        return code.stream().mapToInt(Token::nesting).sum();
    }

    private static boolean lacksBody(List<Token> code) {
        int last = code.size() - 1;
        int keyword = Token.openBracket(code, last) - 1;
        if (!code.get(last).is(")") || keyword < 0) {
            return false;
        }
        Token head = code.get(keyword);
        return head.is("if")
                || head.is("for")
                || (head.is("while") && code.stream().noneMatch(token -> token.is("do")));
    }
}
