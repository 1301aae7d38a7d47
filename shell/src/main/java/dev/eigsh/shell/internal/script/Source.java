package dev.eigsh.shell.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/**
 * A user's code.
 *
 * @param name what an error calls it; empty for code typed at the prompt
 */
public record Source(String name, String code) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    public static Source typed(String code) {
        return new Source("", code);
    }

    public static Source decode(String name, byte[] content) {
        String text = new String(content, UTF_8);
        return new Source(name, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
    }

    /** Why a script could not be read or written, without its name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(failure.getMessage()).replaceFirst(".*: ", "");
    }

    public boolean isTyped() {
        return name.isEmpty();
    }

    /** The line with this number, from 1; empty if there is none. */
    public String line(int number) {
        return number < 1 ? "" : code.lines().skip(number - 1L).findFirst().orElse("");
    }
}
