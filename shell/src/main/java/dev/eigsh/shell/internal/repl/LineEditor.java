package dev.eigsh.shell.internal.repl;

import dev.eigsh.shell.internal.editing.Screen;
import dev.eigsh.shell.internal.editing.Suggester;
import dev.eigsh.shell.internal.editing.Suggestions;
import dev.eigsh.shell.internal.editing.SyntaxColours;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** Reads inputs of one line or many, with history, colours and completion. */
final class LineEditor {
    private static final String PROMPT = "eigsh> ";
    private static final String CONTINUATION_PROMPT = "  ...> ";
    private static final int INDENTATION = 2;
    private static final int INPUTS_REMEMBERED = 10_000;

    private final LineReader reader;
    private final String prompt;
    private final Recall recall;

    LineEditor(Terminal terminal, Suggester suggester) {
        boolean coloured = Screen.of(terminal).coloured();
        prompt = coloured ? paint(PROMPT, AttributedStyle.BOLD.foreground(AttributedStyle.GREEN)) : PROMPT;
        reader = LineReaderBuilder.builder()
                .appName("eigsh")
                .terminal(terminal)
                .parser(new InputParser(suggester))
                .completer((unused, line, candidates) -> offer(line, candidates))
                .highlighter(coloured ? new SyntaxColours() : null)
                .variable(
                        LineReader.SECONDARY_PROMPT_PATTERN,
                        coloured ? paint(CONTINUATION_PROMPT, AttributedStyle.DEFAULT.faint()) : CONTINUATION_PROMPT)
                .variable(LineReader.INDENTATION, INDENTATION)
                .variable(LineReader.TAB_WIDTH, INDENTATION)
                .variable(LineReader.HISTORY_SIZE, INPUTS_REMEMBERED)
                .variable(LineReader.HISTORY_FILE_SIZE, INPUTS_REMEMBERED)
                .variable(LineReader.COMPLETION_STYLE_STARTING, "bold")
                .variable(LineReader.COMPLETION_STYLE_SELECTION, "inverse")
                .variable(LineReader.COMPLETION_STYLE_BACKGROUND, "")
                .variable(LineReader.COMPLETION_STYLE_DESCRIPTION, "")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true) // ! and \ belong to Groovy
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.INSERT_TAB, true)
                .build();
        KeyMap<Binding> keys = Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN));
        keys.bind((Widget) this::breakLine, KeyMap.alt('\r'), KeyMap.alt('\n'));
        keys.bind((Widget) this::closeBracket, ")", "]", "}");
        reader.getWidgets().put(LineReader.BEGIN_PASTE, this::paste);
        reader.getWidgets().put(LineReader.ACCEPT_LINE, this::accept);
        recall = new Recall(reader);
        reader.getWidgets().put(LineReader.UP_LINE_OR_SEARCH, recall::up);
        reader.getWidgets().put(LineReader.DOWN_LINE_OR_SEARCH, recall::down);
    }

    /** Recalls the inputs in this file, and adds each new one to it at once. */
    void keepHistoryIn(Path file) {
        reader.setVariable(LineReader.HISTORY_FILE, file);
    }

    /** Throws JLine's {@code UserInterruptException} on Ctrl-C, and its {@code EndOfFileException} on Ctrl-D. */
    String read() {
        recall.forget();
        try {
            return reader.readLine(prompt);
        } catch (UserInterruptException | EndOfFileException abandoned) {
            Terminal terminal = reader.getTerminal();
            if (terminal instanceof DumbTerminal) { // on which JLine does not end the line
                terminal.writer().println();
                terminal.flush();
            }
            throw abandoned;
        }
    }

    private static String paint(String text, AttributedStyle style) {
        return new AttributedString(text, style).toAnsi();
    }

    private static void offer(ParsedLine line, List<Candidate> candidates) {
        if (line instanceof InputParser.Line parsed) {
            for (Suggestions.Choice choice : parsed.suggestions().choices()) {
                candidates.add(new Candidate(choice.text(), choice.label(), null, null, null, null, false));
            }
        }
    }

    private boolean accept() {
        if (reader.getBuffer().length() > 0
                && reader instanceof LineReaderImpl keys
                && PastedLines.nextContinues(keys)) {
            return breakLine();
        }
        return Objects.requireNonNull(reader.getBuiltinWidgets().get(LineReader.ACCEPT_LINE))
                .apply();
    }

    private boolean breakLine() {
        Buffer buffer = reader.getBuffer();
        buffer.write("\n" + " ".repeat(INDENTATION * Continuation.indentation(buffer.upToCursor())));
        return true;
    }

    /** Outdents a bracket that starts its line. JLine would take the spaces before any bracket, even in a string. */
    private boolean closeBracket() {
        Buffer buffer = reader.getBuffer();
        String before = buffer.upToCursor();
        String line = before.substring(before.lastIndexOf('\n') + 1);
        if (line.isBlank() && Continuation.indentation(before) > 0) {
            buffer.backspace(Math.min(line.length(), INDENTATION));
        }
        buffer.write(reader.getLastBinding());
        return true;
    }

    /** Of a pasted transcript, only the inputs are kept. */
    private boolean paste() {
        Objects.requireNonNull(reader.getBuiltinWidgets().get(LineReader.BEGIN_PASTE))
                .apply();
        Buffer buffer = reader.getBuffer();
        String text = buffer.toString();
        if (text.stripLeading().startsWith(PROMPT)) {
            buffer.clear();
            buffer.write(text.stripLeading()
                    .lines()
                    .filter(line -> line.startsWith(PROMPT) || line.startsWith(CONTINUATION_PROMPT))
                    .map(line -> line.substring(PROMPT.length()))
                    .collect(Collectors.joining("\n")));
        }
        return true;
    }
}
