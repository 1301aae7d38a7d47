package dev.eigsh.internal.driver;

import dev.eigsh.NonFiniteException;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.functions.Exponential;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Kernels;
import dev.eigsh.internal.kernel.Norms;
import java.util.function.Function;

/** The exponential, and the principal square root and logarithm. Balancing can magnify errors, so it has to earn its use. */
public final class MatrixFunctions {
    /** The factor by which the norm must fall for the exponential to take the balanced matrix. */
    private static final double WORTH_BALANCING = 64;

    /** The most by which undoing the balancing may magnify a relative error. */
    private static final double HARMLESS = 1000;

    private MatrixFunctions() {}

    public static Block exponential(Context context, Block a) {
        Checks.ready("expm", a, 9);
        Kernels.prepare(context, 25.0 * a.rows * a.rows * a.rows);
        Balancing balancing = new Balancing(context, a, true, true);
        boolean helps = !balancing.hasScaled() || Norms.one(balancing.matrix()) < Norms.one(a) / WORTH_BALANCING;
        Block result = helps ? balancing.undo(Exponential.of(context, balancing.matrix())) : Exponential.of(context, a);
        if (!Double.isFinite(Norms.largest(result))) {
            throw new NonFiniteException("The result of expm is beyond the range of a double; (A - s * eye(n)).expm()"
                    + " is the same matrix over exp(s).");
        }
        Entrywise.clearNegativeZeros(result);
        return Symmetry.holds(a) ? Symmetry.symmetrize(result) : result;
    }

    public static Block squareRoot(Context context, Block a) {
        return principal(context, "sqrtm", a, PrincipalValues::squareRoot);
    }

    public static Block logarithm(Context context, Block a) {
        return principal(context, "logm", a, PrincipalValues::logarithm);
    }

    private static Block principal(
            Context context, String operation, Block a, Function<PrincipalValues, Block> function) {
        Checks.ready(operation, a, 9);
        PrincipalValues asGiven = new PrincipalValues(context, operation, a);
        // A badly scaled matrix only seems singular.
        Balancing balancing = asGiven.seemsSingular ? new Balancing(context, a, false, true) : null;
        if (balancing != null && balancing.hasScaled()) {
            PrincipalValues balanced = new PrincipalValues(context, operation, balancing.matrix());
            if (!balanced.seemsSingular) {
                Block ofBalanced = function.apply(balanced);
                Block result = balancing.undo(ofBalanced);
                if (Math.scalb(Norms.largest(ofBalanced), balancing.spread()) <= HARMLESS * Norms.largest(result)) {
                    return Checks.inRange(operation, result);
                }
            }
        }
        return Checks.inRange(operation, function.apply(asGiven));
    }
}
