package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Factors;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.TriangularSylvester;
import dev.eigsh.internal.vectors.Flip;

/**
 * A Schur form to compute in.
 *
 * @param noise how far rounding may have moved the matrix. It is zero if the form is only a permutation of it, and then
 *     even the tiniest eigenvalue is to be believed.
 */
record SchurBasis(Context context, Block q, Block t, Block values, double noise) {
    private static final double NOISE = 8 * Precision.EPS;
    private static final double CONFIRMED = 1e-6;

    /** A is checked already, and not so large that its norm overflows. T and Q are both real or both complex. */
    static SchurBasis of(Context context, String operation, Block a) {
        SchurDriver.Outcome form = SchurDriver.schur(context, a);
        Checks.converged(operation, form.converged());
        Block t = form.t().isComplex() == a.isComplex() ? form.t() : form.t().copy(true);
        double noise = isPermutation(form.q()) ? 0 : NOISE * Norms.frobenius(a);
        return new SchurBasis(context, form.q(), t, form.values(), noise);
    }

    private static boolean isPermutation(Block q) {
        long entries = 0;
        for (int j = 0; j < q.cols; j++) {
            for (int i = 0; i < q.rows; i++) {
                entries += q.isZero(i, j) ? 0 : 1;
            }
        }
        return entries == q.cols;
    }

    SchurBasis triangular() {
        if (t.isComplex()) {
            return this;
        }
        Factors factors = SchurDriver.triangular(context, q, t, values);
        return new SchurBasis(context, factors.q(), factors.form(), values, noise);
    }

    /** The Schur form of Aᴴ. */
    SchurBasis adjoint() {
        Block flipped = Flip.form(t);
        Entrywise.conjugate(flipped);
        return new SchurBasis(context, Flip.columns(q), flipped, QuasiTriangular.eigenvalues(flipped), noise);
    }

    /** Whether z is, to working precision, an eigenvalue of the leading block of this order. A real T needs a real z. */
    boolean hasValue(Complex z, int order) {
        for (int k = 0; k < order; k++) {
            if (values.entry(k, 0).minus(z).abs() <= noise) {
                return true;
            }
        }
        // Rounding scatters a defective value much farther than it moves the matrix.
        return noise > 0
                && order > 0
                && TriangularSylvester.separation(context, t.square(0, order), Block.of(z.negate())) <= noise;
    }

    boolean isSingular() {
        return hasValue(Complex.ZERO, t.rows);
    }

    /**
     * The same form with no noise, if its values multiply to the determinant of A. Then its tiny values are no accident
     * of rounding, as in a graded or block diagonal matrix.
     */
    SchurBasis confirmedBy(Block a) {
        Complex logOfProduct = Arithmetic.total(Entrywise.map(values, Complex::log));
        if (!Double.isFinite(logOfProduct.re())) {
            return this;
        }
        PivotedLu lu = new PivotedLu(context, a.copy());
        if (lu.isSingular()) {
            return this;
        }
        long exponent = Math.round(logOfProduct.re() / Math.log(2));
        Complex product = logOfProduct.minus(Complex.of(exponent * Math.log(2))).exp();
        return lu.determinant(-exponent).minus(product).abs() <= CONFIRMED
                ? new SchurBasis(context, q, t, values, 0)
                : this;
    }

    /** Q F Qᴴ. */
    Block transformBack(Block f) {
        return context.products.timesAdjoint(context.products.times(q, f), q);
    }
}
