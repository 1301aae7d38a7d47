package dev.eigsh.shell.internal.repl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.impl.LineReaderImpl;

/** For a terminal that does not mark a paste: looks at what has already arrived, to see whether the next line goes on with this one. */
final class PastedLines {
    /** Far less than a person needs to type a key. */
    private static final long WAIT_MILLIS = 5;

    private static final Pattern GOES_ON = Pattern.compile("[ \\t]*((else|catch|finally)[\\s{(]|[?*]?\\.[a-zA-Z])");

    private PastedLines() {}

    /** Reads no further than it must, and hands back what it has read. */
    static boolean nextContinues(LineReaderImpl reader) {
        StringBuilder ahead = new StringBuilder();
        boolean continues = false;
        for (int next; (next = reader.peekCharacter(WAIT_MILLIS)) >= 0; ) {
            Matcher start = GOES_ON.matcher(ahead.toString() + (char) next);
            continues = start.matches();
            if (continues || !start.hitEnd()) {
                break;
            }
            ahead.appendCodePoint(reader.readCharacter());
        }
        reader.runMacro(ahead.toString());
        return continues;
    }
}
