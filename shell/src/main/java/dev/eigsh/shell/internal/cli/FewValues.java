package dev.eigsh.shell.internal.cli;

import dev.eigsh.Complex;
import dev.eigsh.sparse.EigsOptions;
import dev.eigsh.sparse.PartialEigen;
import dev.eigsh.sparse.SparseMatrix;
import dev.eigsh.sparse.Which;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.cli.CommandLine;
import org.jspecify.annotations.Nullable;

/** The flags of {@code eigsh eig} that ask for a few values. */
record FewValues(int count, EigsOptions options) {

    private static final String REAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

    /** A file with more than one nonzero entry in so many is better multiplied as a dense matrix. */
    private static final int SPARSE_SHARE = 8;

    /** Null if all values are wanted. */
    static @Nullable FewValues read(CommandLine line) {
        if (!line.hasOption(Flags.COUNT)) {
            if (line.hasOption(Flags.WHICH) || line.hasOption(Flags.NEAR)) {
                throw new BadInputException("--which and --near choose a few values; say how many, as in -k 6.");
            }
            return null;
        }
        String count = line.getOptionValue(Flags.COUNT);
        if (!count.matches("0*[1-9]\\d{0,8}")) {
            throw new BadInputException("-k is a number of values from 1 up, not '" + count + "'.");
        }
        if (line.hasOption(Flags.WHICH) && line.hasOption(Flags.NEAR)) {
            throw new BadInputException("--which and --near each choose the values; give only one.");
        }
        EigsOptions options = line.hasOption(Flags.NEAR)
                ? EigsOptions.defaults().near(number(line.getOptionValue(Flags.NEAR)))
                : EigsOptions.defaults()
                        .which(Flags.choice("--which", line.getOptionValue(Flags.WHICH, "magnitude"), Which.values()));
        return new FewValues(Integer.parseInt(count), options);
    }

    private static Complex number(String text) {
        Matcher parts = Pattern.compile("(?:([-+]?" + REAL + ")(?=$|[-+]))?(?:([-+]?)(" + REAL + ")?[ij])?")
                .matcher(text.replace(" ", ""));
        if (text.isBlank() || !parts.matches()) {
            throw new BadInputException("--near is a number such as 2.5 or 1+2i, not '" + text + "'.");
        }
        double re = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
        double im = parts.group(2) == null
                ? 0
                : Double.parseDouble(parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1"));
        return new Complex(re, im);
    }

    PartialEigen solve(SparseMatrix a, @Nullable SparseMatrix m) {
        if (count > a.rows() && a.rows() == a.cols()) {
            throw new BadInputException("-k is " + count + ", but the matrix has only " + a.rows() + " values.");
        }
        if (m != null) {
            return a.eigs(m, count, options);
        }
        return (double) a.nnz() * SPARSE_SHARE > (double) a.rows() * a.cols()
                ? a.dense().eigs(count, options)
                : a.eigs(count, options);
    }
}
