package dev.eigsh.plot;

import java.io.Console;
import java.nio.charset.Charset;

/**
 * What a terminal can show. A picture on a screen smaller than 40 by 12 is drawn at that size.
 *
 * @param columns its width in characters
 * @param lines its height in characters
 * @param unicode whether it has braille, block and box characters; if not, pictures keep to ASCII
 * @param color whether it understands ANSI colours
 */
public record Screen(int columns, int lines, boolean unicode, boolean color) {
    /**
     * 80 columns by 24 lines, with Unicode if standard output can encode it, and with colour if that is a terminal
     * whose {@code TERM} is not dumb and {@code NO_COLOR} is not set.
     */
    public static Screen standardOutput() {
        return new Screen(80, 24, encodesBraille(), wantsColor() && isTerminal());
    }

    /** The same screen at another size. */
    public Screen size(int columns, int lines) {
        return new Screen(columns, lines, unicode, color);
    }

    private static boolean encodesBraille() {
        String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        Charset charset = name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
        return charset.canEncode() && charset.newEncoder().canEncode('⣿');
    }

    private static boolean wantsColor() {
        String term = System.getenv().getOrDefault("TERM", "");
        return System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && !term.matches("|dumb|vt\\d+|.*-(m|mono)");
    }

    /** From Java 22, a console may exist for redirected output too, and a new method tells the difference. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
