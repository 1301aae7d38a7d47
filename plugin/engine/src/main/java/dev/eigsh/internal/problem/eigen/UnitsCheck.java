package dev.eigsh.internal.problem.eigen;

import dev.eigsh.Complex;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A unitary form cannot be balanced, so bad units can cost its values all their digits while its residual is tiny. This
 * compares them with those that balancing gives.
 */
public final class UnitsCheck {
    /** Units that span less than 2²⁰ leave a well-conditioned value enough digits to pass. */
    public static final int SUSPECT = 20;

    /** The relative difference from which a user is told. */
    private static final double NOTICEABLE = 1e-5;

    /** Beside the largest value, the size up to which one may differ anyway, as a defective zero does. */
    private static final double UNRESOLVED = 1e-8;

    private UnitsCheck() {}

    public static void compare(Context context, String operation, Block values, Block balanced, String wayOut) {
        if (!agree(values, balanced)) {
            context.warn("The values of " + operation + " have lost digits to the scaling of the rows and columns,"
                    + " which a unitary form cannot even out; " + wayOut + ".");
        }
    }

    /** Whether each finite one of the balanced values has one of the others near it. */
    private static boolean agree(Block values, Block balanced) {
        List<Complex> finite = IntStream.range(0, balanced.rows)
                .mapToObj(j -> balanced.entry(j, 0))
                .filter(value -> Double.isFinite(value.abs()))
                .toList();
        double largest = finite.stream().mapToDouble(Complex::abs).max().orElse(0);
        return finite.stream()
                .allMatch(value -> IntStream.range(0, values.rows)
                        .anyMatch(i -> values.entry(i, 0).minus(value).abs()
                                <= NOTICEABLE * value.abs() + UNRESOLVED * largest));
    }
}
