package dev.eigsh.shell.internal.cli;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.MatrixFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a bad name for an output before the computation, which may take an hour, and not after it. */
final class OutputFiles {
    private OutputFiles() {}

    static void check(List<Path> inputs, List<Path> outputs) {
        Set<Path> taken =
                new HashSet<>(inputs.stream().map(OutputFiles::identity).toList());
        for (Path output : outputs) {
            if (!taken.add(identity(output))) {
                throw new BadInputException(output + " is named twice; give each output a file of its own.");
            }
            if (Files.isDirectory(output)) {
                throw new BadInputException(output + ": cannot be written: it is a folder, not a file.");
            }
            if (Files.exists(output) && !Files.isWritable(output)) {
                throw new BadInputException(output + ": cannot be written: permission denied.");
            }
            saveBeside(output);
        }
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notThereYet) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** A trial under a hidden name tests both the format and the folder, and leaves an existing file alone. */
    private static void saveBeside(Path output) {
        Path trial = output.resolveSibling("." + ProcessHandle.current().pid() + "-" + output.getFileName());
        try {
            MatrixFiles.save(Matrix.of(new double[][] {{0}}), trial);
            Files.delete(trial);
        } catch (MatrixFileException | IOException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replace(trial.toString(), output.toString()), e);
        }
    }
}
