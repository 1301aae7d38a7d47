package dev.eigsh.internal.driver;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Entrywise;

/** A transformation Q, and the form to which it takes a matrix. */
public record Factors(Block q, Block form) {
    /** From a form that was computed on the matrix divided by 2 to the given power. */
    static Factors rescaled(String operation, Block q, Block form, int exponent) {
        Entrywise.scaleByPowerOfTwo(form, exponent);
        Entrywise.clearNegativeZeros(form);
        Entrywise.clearNegativeZeros(q);
        return new Factors(q, Checks.inRange(operation, form));
    }
}
