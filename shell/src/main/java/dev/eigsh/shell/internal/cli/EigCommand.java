package dev.eigsh.shell.internal.cli;

import dev.eigsh.EigOptions;
import dev.eigsh.Eigen;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.TooLargeException;
import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.MatrixFiles;
import dev.eigsh.shell.internal.firstcall.HeadStart;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.jspecify.annotations.Nullable;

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
                        .map(flag -> UserPaths.of(line.getOptionValue(flag)))
                        .toList());
        HeadStart.expectFiles(List.of(input.toString()));
        Matrix matrix = load(input, line);
        HeadStart.await();
        Eigen eigen = decompose(matrix, format == ValueFormat.TABLE, line.hasOption(Flags.VECTORS));
        Matrix values = eigen != null ? eigen.values() : matrix.eigvals();
        // The files come first: a reader that closes the pipe early ends the process.
        if (line.hasOption(Flags.VALUES)) {
            MatrixFiles.save(values, UserPaths.of(line.getOptionValue(Flags.VALUES)));
        }
        if (eigen != null && line.hasOption(Flags.VECTORS)) {
            MatrixFiles.save(eigen.vectors(), UserPaths.of(line.getOptionValue(Flags.VECTORS)));
        }
        System.out.println(format.render(values, eigen));
    }

    /** Gives null if the values alone will do, or if only they fit in the heap. */
    private static @Nullable Eigen decompose(Matrix matrix, boolean bounds, boolean vectors) {
        if (bounds) {
            try {
                return matrix.eig(EigOptions.defaults().bounds(true));
            } catch (TooLargeException refusal) {
                System.err.println("eigsh: leaving out the error bounds: " + refusal.getMessage());
            }
        }
        return vectors ? matrix.eig() : null;
    }

    private static Path onlyFile(List<String> operands) {
        if (operands.size() != 1) {
            throw new BadInputException(
                    "eig takes one file but got " + operands.size() + "; try: eigsh eig matrix.mtx");
        }
        return UserPaths.of(operands.get(0));
    }

    private static Matrix load(Path file, CommandLine line) {
        try {
            return MatrixFiles.load(file, InputFlags.read(line));
        } catch (MatrixFileException | InvalidOptionException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }
}
