package dev.eigsh.shell.internal.completion;

import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.shell.internal.editing.Suggestions;
import dev.eigsh.shell.internal.editing.Suggestions.Choice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Completes the last part of a path. */
final class FileNames {
    private FileNames() {}

    /** A folder gets a slash, and a file the closing quote, which is empty if there is none to add. */
    static Suggestions startingWith(String path, String closingQuote) {
        int nameStart = path.lastIndexOf('/') + 1;
        String typed = path.substring(nameStart);
        try (Stream<Path> files = Files.list(UserPaths.of(path.substring(0, nameStart)))) {
            return Suggestions.matching(
                    typed,
                    files.filter(file -> isWanted(String.valueOf(file.getFileName()), typed))
                            .map(file -> choice(file, closingQuote)));
        } catch (IOException | UncheckedIOException | InvalidPathException notAReadableFolder) {
            return Suggestions.NONE;
        }
    }

    private static boolean isWanted(String name, String typed) {
        return name.startsWith(typed) && !(typed.isEmpty() && name.startsWith("."));
    }

    private static Choice choice(Path file, String closingQuote) {
        String name = String.valueOf(file.getFileName());
        String escaped = closingQuote.isEmpty() ? name : name.replace(closingQuote, "\\" + closingQuote);
        return Files.isDirectory(file)
                ? new Choice(escaped + "/", name + "/")
                : new Choice(escaped + closingQuote, name);
    }
}
