package dev.eigsh.shell.internal.running;

import java.io.OutputStream;
import java.io.PrintStream;
import org.jline.terminal.Terminal;
import org.jline.utils.InfoCmp.Capability;

/** A passing line of text at the cursor, which gives way to whatever the code prints. */
final class StatusLine {
    private final Terminal terminal;
    private final boolean redrawable;
    private String shown = "";

    /** Whether the cursor's line holds the code's output, which must not be overwritten. */
    private boolean occupied;

    StatusLine(Terminal terminal, boolean redrawable) {
        this.terminal = terminal;
        this.redrawable = redrawable;
    }

    synchronized void show(String text) {
        if (redrawable && !occupied && !text.equals(shown)) {
            draw(text);
        }
    }

    /** Leaves the cursor at the start of an empty line. */
    synchronized void finish() {
        if (occupied) {
            newLine();
        } else {
            show("");
        }
    }

    /** The same after Ctrl-C, which the terminal has echoed. */
    synchronized void finishAfterEcho() {
        if (occupied || !redrawable) {
            newLine();
        } else {
            draw("");
        }
    }

    /** A stream that erases the status before it writes to the target. */
    OutputStream sharedWith(PrintStream target) {
        return new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                pass(target, bytes, offset, length);
            }
        };
    }

    private synchronized void pass(PrintStream target, byte[] bytes, int offset, int length) {
        if (length > 0) {
            show("");
            target.write(bytes, offset, length);
            target.flush();
            occupied = bytes[offset + length - 1] != '\n';
        }
    }

    private void newLine() {
        terminal.writer().println();
        terminal.flush();
        occupied = false;
    }

    private void draw(String text) {
        terminal.writer().print("\r" + text);
        terminal.puts(Capability.clr_eol);
        terminal.flush();
        shown = text;
    }
}
