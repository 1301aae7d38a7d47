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
import dev.eigsh.sparse.PartialEigen;
import dev.eigsh.sparse.SparseMatrix;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** {@code eigsh eig FILE}. It touches no Groovy class, so that it starts at once. */
final class EigCommand {

    private EigCommand() {}

    static void run(CommandLine line) {
        ValueFormat format = format(line.getOptionValue(Flags.FORMAT, "table"));
        FewValues few = FewValues.read(line);
        Path input = onlyFile(line.getArgList());
        Path mass = line.hasOption(Flags.MASS) ? UserPaths.of(line.getOptionValue(Flags.MASS)) : null;
        OutputFiles.check(
                mass == null ? List.of(input) : List.of(input, mass),
                Stream.of(Flags.VALUES, Flags.VECTORS)
                        .filter(line::hasOption)
                        .map(flag -> UserPaths.of(line.getOptionValue(flag)))
                        .toList());
        HeadStart.expectFiles(List.of(input.toString()));
        if (few == null) {
            printAll(line, format, input, mass);
            return;
        }
        if (line.hasOption(Flags.REFINE)) {
            throw new BadInputException(
                    "--refine works on all the values of a dense matrix; leave out -k and its relatives.");
        }
        SparseMatrix a = load(() -> MatrixFiles.loadSparse(input, InputFlags.read(line)));
        SparseMatrix m = mass == null ? null : load(() -> MatrixFiles.loadSparse(mass, InputFlags.readForMass(line)));
        HeadStart.await();
        PartialEigen found = few.solve(a, m);
        save(line, Flags.VALUES, found.values());
        save(line, Flags.VECTORS, found.vectors());
        System.out.println(format.render(found.values(), null));
    }

    private static ValueFormat format(String name) {
        if (!name.equals("csv") && MatrixFiles.formats().contains(name)) {
            throw new BadInputException(
                    "--format says how to print, as table, csv or json; for the file, write --input-format " + name
                            + ".");
        }
        return Flags.choice("--format", name, ValueFormat.values());
    }

    private static void printAll(CommandLine line, ValueFormat format, Path input, @Nullable Path mass) {
        Matrix a = load(() -> MatrixFiles.load(input, InputFlags.read(line)));
        Matrix m = mass == null ? null : load(() -> MatrixFiles.load(mass, InputFlags.readForMass(line)));
        HeadStart.await();
        boolean refine = line.hasOption(Flags.REFINE);
        Eigen eigen = decompose(
                options -> m == null ? a.eig(options.refine(refine)) : a.eig(m, options.refine(refine)),
                format == ValueFormat.TABLE,
                refine || line.hasOption(Flags.VECTORS));
        Matrix values = eigen != null ? eigen.values() : m == null ? a.eigvals() : a.eigvals(m);
        save(line, Flags.VALUES, values);
        if (eigen != null) {
            save(line, Flags.VECTORS, eigen.vectors());
        }
        System.out.println(format.render(values, eigen));
    }

    /** The files come before the printing: a reader that closes the pipe early ends the process. */
    private static void save(CommandLine line, Option flag, Matrix content) {
        if (line.hasOption(flag)) {
            MatrixFiles.save(content, UserPaths.of(line.getOptionValue(flag)));
        }
    }

    /** Gives null if the values alone will do, or if only they fit in the heap. */
    private static @Nullable Eigen decompose(Function<EigOptions, Eigen> eig, boolean bounds, boolean vectors) {
        if (bounds) {
            try {
                return eig.apply(EigOptions.defaults().bounds(true));
            } catch (TooLargeException refusal) {
                System.err.println("eigsh: leaving out the error bounds: " + refusal.getMessage());
            }
        }
        return vectors ? eig.apply(EigOptions.defaults()) : null;
    }

    private static Path onlyFile(List<String> operands) {
        if (operands.size() != 1) {
            throw new BadInputException(
                    "eig takes one file but got " + operands.size() + "; try: eigsh eig matrix.mtx");
        }
        return UserPaths.of(operands.get(0));
    }

    private static <M> M load(Supplier<M> loader) {
        try {
            return loader.get();
        } catch (MatrixFileException | InvalidOptionException e) {
            throw new BadInputException(
                    String.valueOf(e.getMessage())
                            .replace("load it with sparse: true", "ask for a few values, as in -k 6"),
                    e);
        }
    }
}
