package dev.eigsh.dsl.spi;

import java.nio.file.Files;
import java.nio.file.Path;

/** File names as people type them. */
public final class UserPaths {
    private UserPaths() {}

    /** A leading {@code ~/} is the home folder, unless there is a folder named {@code ~} here. */
    public static Path of(String name) {
        if (!name.startsWith("~/") || Files.isDirectory(Path.of("~"))) {
            return Path.of(name);
        }
        return inHome(name.substring(2));
    }

    public static Path inHome(String name) {
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), name);
    }
}
