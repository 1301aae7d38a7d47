package dev.eigsh.dsl.internal.pseudospectra;

import static dev.eigsh.dsl.internal.options.GroovyTypes.INTERVAL;
import static dev.eigsh.dsl.internal.options.ValueType.INTEGER;

import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.PseudospectraOptions;
import dev.eigsh.dsl.internal.options.OptionTable;
import java.util.Map;

/** {@code pseudospectra}, and the parts of its result. */
public final class PseudospectraMethods {
    private PseudospectraMethods() {}

    public static Pseudospectra pseudospectra(Matrix self, Map<String, ?> options) {
        return self.pseudospectra(Tables.PSEUDOSPECTRA.read(options));
    }

    public static Matrix getRe(Pseudospectra self) {
        return self.re();
    }

    public static Matrix getIm(Pseudospectra self) {
        return self.im();
    }

    public static Matrix getSigma(Pseudospectra self) {
        return self.sigma();
    }

    public static Matrix getValues(Pseudospectra self) {
        return self.values();
    }

    private static final class Tables {
        static final OptionTable<PseudospectraOptions> PSEUDOSPECTRA = OptionTable.of(
                        "pseudospectra", PseudospectraOptions.defaults())
                .with("re", INTERVAL, (grid, ends) -> grid.re(ends.low(), ends.high()), "the range of real parts")
                .with("im", INTERVAL, (grid, ends) -> grid.im(ends.low(), ends.high()), "the range of imaginary parts")
                .with("points", INTEGER, PseudospectraOptions::points, "the grid points along each axis (default 100)");
    }
}
