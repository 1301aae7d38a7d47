package dev.eigsh.shell.internal.editing;

import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.utils.InfoCmp.Capability;

/**
 * What a terminal can show at this moment.
 *
 * @param redrawable whether a line can be erased and written again
 */
public record Screen(int columns, int rows, boolean redrawable, boolean coloured) {
    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_ROWS = 24;

    public static Screen of(Terminal terminal) {
        Size size = terminal.getSize();
        boolean redrawable = !terminal.getType().startsWith(Terminal.TYPE_DUMB)
                && terminal.getStringCapability(Capability.clr_eol) != null;
        return new Screen(
                size.getColumns() > 0 ? size.getColumns() : declared("COLUMNS", USUAL_COLUMNS),
                size.getRows() > 0 ? size.getRows() : declared("LINES", USUAL_ROWS),
                redrawable,
                redrawable
                        && terminal.getNumericCapability(Capability.max_colors) != null
                        && variable("NO_COLOR").isEmpty());
    }

    private static int declared(String name, int otherwise) {
        return variable(name).matches("[1-9]\\d{0,4}") ? Integer.parseInt(variable(name)) : otherwise;
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}
