package dev.eigsh.dsl.internal.options;

import dev.eigsh.PseudospectraOptions;
import groovy.lang.Closure;
import java.util.Optional;

/** The named arguments of the Schur form and of the tools that rest on it or on the SVD. */
public final class ToolTables {
    /** The arguments of {@code schur}. */
    public record Ordering(boolean complex, Optional<Closure<?>> select) {}

    public static final OptionTable<Ordering> SCHUR = OptionTable.of("schur", new Ordering(false, Optional.empty()))
            .with(
                    "complex",
                    ValueType.FLAG,
                    (ordering, complex) -> new Ordering(complex, ordering.select()),
                    "makes a real matrix's T triangular")
            .with(
                    "select",
                    Tables.CLOSURE,
                    (ordering, choice) -> new Ordering(ordering.complex(), Optional.of(choice)),
                    "is true for the values that are to come first");

    public static final OptionTable<Boolean> SVD =
            OptionTable.of("svd", false).with("full", ValueType.FLAG, (thin, full) -> full, "makes U and V square");

    public static final OptionTable<Optional<Double>> RANK = OptionTable.of("rank", Optional.<Double>empty())
            .with(
                    "tol",
                    ValueType.NUMBER,
                    (none, tol) -> Optional.of(tol),
                    "the largest singular value that counts as zero");

    public static final OptionTable<Optional<Double>> PINV = RANK.forMethod("pinv");

    public static final OptionTable<PseudospectraOptions> PSEUDOSPECTRA = OptionTable.of(
                    "pseudospectra", PseudospectraOptions.defaults())
            .with("re", ValueType.INTERVAL, (grid, ends) -> grid.re(ends.low(), ends.high()), "the range of real parts")
            .with(
                    "im",
                    ValueType.INTERVAL,
                    (grid, ends) -> grid.im(ends.low(), ends.high()),
                    "the range of imaginary parts")
            .with("points", ValueType.INTEGER, PseudospectraOptions::points, "the grid points along each axis (100)");

    private ToolTables() {}
}
