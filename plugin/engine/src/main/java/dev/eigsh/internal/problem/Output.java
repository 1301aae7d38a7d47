package dev.eigsh.internal.problem;

import dev.eigsh.NonFiniteException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.text.Numbers;

/** The way back from the scale at which a problem was solved to the user's. */
public final class Output {
    private Output() {}

    /** A size as a warning gives it, to two digits. */
    public static String rough(double size) {
        return Numbers.real(size, 2);
    }

    /** Passes a result on, unless it has overflowed. */
    public static Block inRange(String operation, Block result) {
        if (!Double.isFinite(Norms.largest(result))) {
            throw new NonFiniteException(
                    "The result of " + operation + " is beyond the range of a double; scale the matrix first.");
        }
        return result;
    }

    /** Multiplies a result by 2 to the given power in place, and clears the signs of its zeros. */
    public static Block unscaled(String operation, Block result, int exponent) {
        Entrywise.scaleByPowerOfTwo(result, exponent);
        Entrywise.clearNegativeZeros(result);
        return inRange(operation, result);
    }

    /** The same for a form, with the transformation that leads to it. */
    public static Factors unscaled(String operation, Block q, Block form, int exponent) {
        Entrywise.clearNegativeZeros(q);
        return new Factors(q, unscaled(operation, form, exponent));
    }
}
