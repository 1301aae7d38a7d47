package dev.eigsh.shell.internal.cli;

import dev.eigsh.shell.internal.script.Source;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** {@code --classpath}, read as {@code java} reads it, except that a missing entry is an error. */
final class UserClasses {
    private UserClasses() {}

    static ClassLoader loader(String[] classPaths, ClassLoader parent) {
        List<URL> urls = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, classPaths).split(File.pathSeparator, -1)) {
            try {
                for (Path path : expand(entry)) {
                    urls.add(path.toUri().toURL());
                }
            } catch (IOException e) {
                throw new BadInputException(entry + " in --classpath cannot be read: " + Source.reason(e) + ".", e);
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), parent);
    }

    private static List<Path> expand(String entry) throws IOException {
        boolean wildcard = entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
        Path path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry)
                .toAbsolutePath();
        if (!Files.exists(path)) {
            throw new BadInputException(entry + " in --classpath does not exist; give jars and folders, separated by '"
                    + File.pathSeparator + "'.");
        }
        if (!wildcard) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
