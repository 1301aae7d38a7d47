package dev.eigsh.shell.internal.cli;

import dev.eigsh.Eigen;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.MatrixFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;

/** {@code eigsh eig FILE}. It touches no Groovy class, so that it starts at once. */
final class EigCommand {
    private EigCommand() {}

    static void run(CommandLine line) {
        ValueFormat format = ValueFormat.named(line.getOptionValue(Flags.FORMAT, "table"));
        Path input = onlyFile(line.getArgList());
        OutputFiles.check(
                input,
                Stream.of(Flags.VALUES, Flags.VECTORS)
                        .filter(line::hasOption)
                        .map(flag -> Path.of(line.getOptionValue(flag)))
                        .toList());
        Matrix matrix = load(input, line);
        Eigen eigen = line.hasOption(Flags.VECTORS) ? matrix.eig() : null;
        Matrix values = eigen != null ? eigen.values() : matrix.eigvals();
        // The files come first: a reader that closes the pipe early ends the process.
        if (line.hasOption(Flags.VALUES)) {
            MatrixFiles.save(values, Path.of(line.getOptionValue(Flags.VALUES)));
        }
        if (eigen != null) {
            MatrixFiles.save(eigen.vectors(), Path.of(line.getOptionValue(Flags.VECTORS)));
        }
        System.out.println(format.render(values));
    }

    private static Path onlyFile(List<String> operands) {
        if (operands.size() != 1) {
            throw new BadInputException(
                    "eig takes one file but got " + operands.size() + "; try: eigsh eig matrix.mtx");
        }
        return Path.of(operands.get(0));
    }

    private static Matrix load(Path file, CommandLine line) {
        try {
            return MatrixFiles.load(file, InputFlags.read(line));
        } catch (MatrixFileException | InvalidOptionException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }
}
