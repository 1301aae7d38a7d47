package dev.eigsh.internal.problem.function;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.problem.schur.SchurBasis;
import dev.eigsh.internal.storage.Block;
import java.util.function.UnaryOperator;

/**
 * Decides which eigenvalues lie on the negative real axis. Principal values take that axis from above, so rounding must
 * not push one of them, or half of a defective cluster, below it.
 */
final class BranchCut {
    /** A part of the way to the axis at which no other eigenvalue is likely to lie by design. */
    private static final double ON_THE_WAY = 0.381966;

    private BranchCut() {}

    /** The form in which to compute: a complex one if a value is on the cut. Only the first {@code order} count. */
    static SchurBasis suitable(SchurBasis form, int order) {
        for (int k = 0; k < order && !form.t().isComplex(); k++) {
            Complex value = form.values().entry(k, 0);
            if (value.re() < 0 && (value.im() == 0 || hasValueOnAxisBeside(form, value, order))) {
                SchurBasis triangular = form.triangular();
                if (value.im() == 0 || isPushedOff(triangular, value, order)) {
                    return triangular;
                }
            }
        }
        return form;
    }

    /** The function of each of the first values, or of its negative by the second function if it is on the cut. */
    static Block apply(SchurBasis form, int order, UnaryOperator<Complex> usual, UnaryOperator<Complex> ofNegative) {
        return Entrywise.map(form.values().rows(0, order), value -> {
            boolean below = form.t().isComplex() && value.re() < 0 && value.im() < 0;
            return below && hasValueOnAxisBeside(form, value, order) && isPushedOff(form, value, order)
                    ? ofNegative.apply(value.negate())
                    : usual.apply(value);
        });
    }

    private static boolean hasValueOnAxisBeside(SchurBasis form, Complex value, int order) {
        return form.noise() > 0
                && Math.abs(value.im()) < -value.re() / 2
                && form.hasValue(Complex.of(value.re()), order);
    }

    private static boolean isPushedOff(SchurBasis triangular, Complex value, int order) {
        return triangular.hasValue(new Complex(value.re(), ON_THE_WAY * value.im()), order);
    }
}
