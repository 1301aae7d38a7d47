package dev.eigsh.internal.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.ShiftPair;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/** Reads the eigenvalues of a generalized Schur form from its diagonal blocks and its exact zeros. */
public final class PencilValues {
    private PencilValues() {}

    /** α / β: infinite if β is zero or the quotient overflows, and NaN if α is zero too. */
    public static Complex quotient(Complex alpha, Complex beta, int exponent) {
        if (beta.equals(Complex.ZERO)) {
            return Complex.of(alpha.equals(Complex.ZERO) ? Double.NaN : Double.POSITIVE_INFINITY);
        }
        Block top = Block.of(alpha);
        Block bottom = Block.of(beta);
        int power = exponent + Entrywise.scaleToUnit(top) - Entrywise.scaleToUnit(bottom);
        return scaled(top.entry(0, 0).div(bottom.entry(0, 0)), power);
    }

    /** S T⁻¹ for the diagonal block of this size at k. */
    static Block quotient(Block s, Block t, int k, int size) {
        Block m = s.square(k, k + size).copy();
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                Complex entry = m.entry(i, j);
                for (int p = 0; p < j; p++) {
                    entry = entry.minus(m.entry(i, p).times(t.entry(k + p, k + j)));
                }
                m.set(i, j, entry.div(t.entry(k + j, k + j)));
            }
        }
        return m;
    }

    /** An imaginary part survives underflow, since it says that the value is one of a pair. */
    private static Complex scaled(Complex value, int exponent) {
        double re = Math.scalb(value.re(), exponent) + 0.0;
        double im = Math.scalb(value.im(), exponent);
        if (Double.isInfinite(re) || Double.isInfinite(im)) {
            return Complex.of(Double.POSITIVE_INFINITY);
        }
        return new Complex(re, im == 0 ? Math.signum(value.im()) * Double.MIN_VALUE + 0.0 : im);
    }

    /** In the order of the diagonal. */
    public static Block of(Block s, Block t) {
        Block values = Block.zeros(s.rows, 1, Field.COMPLEX);
        for (int k = 0; k < s.rows; k++) {
            if (s.isComplex() || !QuasiTriangular.startsPair(s, k) || t.isZero(k, k) || t.isZero(k + 1, k + 1)) {
                values.set(k, 0, quotient(s.entry(k, k), t.entry(k, k), 0));
            } else {
                Block top = s.square(k, k + 2).copy();
                Block bottom = t.square(k, k + 2).copy();
                int exponent = Entrywise.scaleToUnit(top) - Entrywise.scaleToUnit(bottom);
                ShiftPair pair = ShiftPair.trailing(quotient(top, bottom, 0, 2), 2);
                values.set(k, 0, scaled(pair.first(), exponent));
                values.set(++k, 0, scaled(pair.second(), exponent));
            }
        }
        return values.realIfPossible();
    }
}
