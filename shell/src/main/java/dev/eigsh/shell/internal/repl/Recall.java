package dev.eigsh.shell.internal.repl;

import org.jline.reader.Buffer;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jspecify.annotations.Nullable;

/** Up and Down, through the inputs that start with all that has been typed. JLine's own compare only the first word. */
final class Recall {
    private final LineReader reader;
    private String typed = "";
    private @Nullable String recalled;

    Recall(LineReader reader) {
        this.reader = reader;
    }

    void forget() {
        recalled = null;
    }

    boolean up() {
        return reader.getBuffer().up() || step(-1);
    }

    boolean down() {
        return reader.getBuffer().down() || step(1);
    }

    private boolean step(int direction) {
        History history = reader.getHistory();
        String shown = reader.getBuffer().toString();
        if (!shown.equals(recalled)) {
            typed = shown;
            history.moveToEnd();
        }
        for (int index = history.index() + direction;
                index >= history.first() && index <= history.last();
                index += direction) {
            String input = history.get(index);
            if (input.startsWith(typed) && !input.equals(shown)) {
                history.moveTo(index);
                return show(input);
            }
        }
        if (direction < 0) {
            return false;
        }
        history.moveToEnd();
        return show(typed);
    }

    private boolean show(String input) {
        Buffer buffer = reader.getBuffer();
        buffer.clear();
        buffer.write(input);
        recalled = input;
        return true;
    }
}
