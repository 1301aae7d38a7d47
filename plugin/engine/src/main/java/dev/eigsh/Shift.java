package dev.eigsh;

import dev.eigsh.internal.iteration.ShiftStrategy;
import dev.eigsh.internal.problem.OptionChecks;
import java.util.List;
import java.util.function.Function;

/**
 * How the QR algorithm chooses its shifts. {@link #WILKINSON}, {@link #FRANCIS} and {@link #MULTISHIFT} converge on
 * any matrix. The others are the textbook methods, with no rescue when they stall. On a real matrix a complex shift is
 * taken together with its conjugate, as one double step.
 */
public final class Shift {
    /** No shift. */
    public static final Shift NONE = new Shift("none", new ShiftStrategy.None());

    /** The last diagonal entry of the active block. */
    public static final Shift RAYLEIGH = new Shift("rayleigh", new ShiftStrategy.Rayleigh());

    /** The eigenvalue of the trailing 2×2 block that is nearer its last entry. */
    public static final Shift WILKINSON = new Shift("wilkinson", new ShiftStrategy.Wilkinson());

    /** Both eigenvalues of the trailing 2×2 block. */
    public static final Shift FRANCIS = new Shift("francis", new ShiftStrategy.Francis());

    /** The eigenvalues of a larger trailing block, with aggressive early deflation on large Hessenberg matrices. */
    public static final Shift MULTISHIFT = new Shift("multishift", new ShiftStrategy.Multishift());

    private final String name;
    final ShiftStrategy strategy;

    private Shift(String name, ShiftStrategy strategy) {
        this.name = name;
        this.strategy = strategy;
    }

    /** The strategies that have a name. */
    public static List<Shift> named() {
        return List.of(NONE, RAYLEIGH, WILKINSON, FRANCIS, MULTISHIFT);
    }

    /** The same shift at every step. */
    public static Shift fixed(double shift) {
        return fixed(Complex.of(shift));
    }

    /** The same complex shift at every step. */
    public static Shift fixed(Complex shift) {
        String name = shift.im() == 0 ? Double.toString(shift.re()) : shift.toString();
        return new Shift(name, new ShiftStrategy.Fixed(OptionChecks.finite("shift", shift)));
    }

    /** The shift that a function finds from a copy of the active block. */
    public static Shift of(Function<Matrix, Complex> function) {
        return new Shift(
                "custom",
                new ShiftStrategy.Custom(
                        active -> OptionChecks.finite("The function's shift", function.apply(Matrix.owning(active)))));
    }

    /** The name in lower case, the number of a fixed shift, or "custom". */
    @Override
    public String toString() {
        return name;
    }
}
