package dev.eigsh.shell.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.internal.file.AtomicFile;
import dev.eigsh.shell.internal.script.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The files of {@code :load} and {@code :save}. Their names may be quoted, and may start with {@code ~/}. */
final class ScriptFiles {
    private ScriptFiles() {}

    static Source read(String name) {
        Path file = path(name);
        Source script;
        try {
            script = Source.decode(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new CommandException(file + ": cannot be read: " + Source.reason(e) + ".", e);
        }
        if (script.code().startsWith("%%MatrixMarket")) {
            throw new CommandException(file + " is a matrix, not a script; write A = load('" + file + "').");
        }
        return script;
    }

    /** Replaces only an earlier saved session, so that a slip cannot destroy a script or data. */
    static Path write(String name, Transcript transcript) {
        Path file = path(name);
        try {
            if (Files.isRegularFile(file)
                    && Files.size(file) > 0
                    && !Transcript.isTranscript(Source.decode(name, Files.readAllBytes(file)))) {
                throw new CommandException(file + " exists and is no saved session; choose another name.");
            }
            AtomicFile.write(file, out -> out.write(transcript.text().getBytes(UTF_8)));
            return file;
        } catch (IOException e) {
            throw new CommandException(file + ": cannot be written: " + Source.reason(e) + ".", e);
        }
    }

    private static Path path(String name) {
        String bare = name.replaceFirst("^(['\"])(.*)\\1$", "$2");
        try {
            return UserPaths.of(bare);
        } catch (InvalidPathException e) {
            throw new CommandException(name + " cannot be the name of a file.", e);
        }
    }
}
