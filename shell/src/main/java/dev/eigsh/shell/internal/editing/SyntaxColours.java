package dev.eigsh.shell.internal.editing;

import static org.jline.utils.AttributedStyle.BLUE;
import static org.jline.utils.AttributedStyle.CYAN;
import static org.jline.utils.AttributedStyle.DEFAULT;
import static org.jline.utils.AttributedStyle.GREEN;
import static org.jline.utils.AttributedStyle.MAGENTA;
import static org.jline.utils.AttributedStyle.RED;
import static org.jline.utils.AttributedStyle.YELLOW;

import java.util.List;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the input, in the terminal's own palette, so that it suits a light background and a dark one. */
public final class SyntaxColours extends DefaultHighlighter {
    @Override
    public AttributedString highlight(LineReader reader, String input) {
        // JLine marks a search's match and a selection, and spells out control characters.
        LineReader.RegionType region = reader.getRegionActive();
        if (reader.getSearchTerm() != null
                || (region != LineReader.RegionType.NONE && region != LineReader.RegionType.PASTE)
                || input.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t')) {
            return super.highlight(reader, input);
        }
        List<Token> tokens = Token.split(input);
        AttributedStringBuilder text = new AttributedStringBuilder();
        int position = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            text.append(input, position, token.start()).append(token.text(), style(tokens, i));
            position = token.end();
        }
        return text.append(input, position, input.length()).toAttributedString();
    }

    private static AttributedStyle style(List<Token> tokens, int i) {
        return switch (tokens.get(i).kind()) {
            case COMMENT, OPEN_COMMENT -> DEFAULT.faint();
            case STRING, OPEN_STRING, OPEN_LONG_STRING, REGEX -> DEFAULT.foreground(GREEN);
            case NUMBER -> DEFAULT.foreground(CYAN);
            case NAME -> nameStyle(tokens, i);
            case SYMBOL ->
                tokens.get(i).nesting() < 0 && Token.openBracket(tokens, i) < 0 ? DEFAULT.foreground(RED) : DEFAULT;
        };
    }

    private static AttributedStyle nameStyle(List<Token> tokens, int i) {
        String before = i > 0 ? tokens.get(i - 1).text() : "";
        String after = i + 1 < tokens.size() ? tokens.get(i + 1).text() : "";
        boolean command = i == 1 && before.equals(":");
        if (command || (Token.KEYWORDS.contains(tokens.get(i).text()) && !before.equals("."))) {
            return DEFAULT.foreground(MAGENTA);
        }
        if (after.equals(":") && !before.equals("?")) {
            return DEFAULT.foreground(YELLOW);
        }
        return after.equals("(") ? DEFAULT.foreground(BLUE) : DEFAULT;
    }
}
