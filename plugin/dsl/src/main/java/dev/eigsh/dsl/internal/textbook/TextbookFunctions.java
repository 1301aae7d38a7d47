package dev.eigsh.dsl.internal.textbook;

import dev.eigsh.PlaneRotation;
import dev.eigsh.Reflection;
import dev.eigsh.StructureException;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;

/** The functions that make one reflection or one rotation. */
public final class TextbookFunctions {
    private TextbookFunctions() {}

    public static Reflection householder(Object x) {
        return Reflection.of(Matrices.column(x));
    }

    public static PlaneRotation givens(Object a, Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return PlaneRotation.of(x.doubleValue(), y.doubleValue());
        }
        throw new StructureException("givens needs two real numbers, not " + Scalars.describe(a) + " and "
                + Scalars.describe(b) + "; qr(method: 'givens') takes complex matrices.");
    }
}
