package dev.eigsh.shell.internal.repl;

import dev.eigsh.shell.internal.editing.Suggester;
import dev.eigsh.shell.internal.editing.Suggestions;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine whether an input is finished, and which part of it Tab completes. */
final class InputParser implements Parser {
    private final Suggester suggester;

    InputParser(Suggester suggester) {
        this.suggester = suggester;
    }

    @Override
    public ParsedLine parse(String input, int cursor, ParseContext context) {
        // JLine counts code points.
        int end = input.offsetByCodePoints(0, Math.min(cursor, input.codePointCount(0, input.length())));
        if (context == ParseContext.ACCEPT_LINE && Continuation.isUnfinished(input)) {
            int levels = Continuation.indentation(input.substring(0, end));
            throw new EOFError(-1, cursor, "unfinished input", "", levels, null);
        }
        return new Line(
                input, cursor, context == ParseContext.COMPLETE ? suggester.suggest(input, end) : Suggestions.NONE);
    }

    /** A backslash belongs to Groovy. */
    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    /** An input whose only word is the one to complete, and which JLine must not quote as a shell would. */
    record Line(String line, int cursor, Suggestions suggestions) implements CompletingParsedLine {
        @Override
        public String word() {
            return suggestions.typed();
        }

        @Override
        public List<String> words() {
            return List.of(word());
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public int wordCursor() {
            return word().length();
        }

        @Override
        public int rawWordCursor() {
            return rawWordLength();
        }

        @Override
        public int rawWordLength() {
            return word().codePointCount(0, word().length());
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }
    }
}
