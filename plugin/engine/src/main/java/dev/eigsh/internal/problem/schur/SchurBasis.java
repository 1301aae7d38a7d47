package dev.eigsh.internal.problem.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.TriangularSylvester;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Flip;

/**
 * A Schur form to compute in.
 *
 * @param noise how far rounding may have moved the matrix. It is zero if the form is only a permutation of it, and then
 *     even the tiniest eigenvalue is to be believed.
 */
public record SchurBasis(Context context, Block q, Block t, Block values, double noise) {

    /** The backward error of a Schur form as it is observed, relative to ‖A‖; the proven bound has a factor n. */
    private static final double NOISE = 8 * Precision.EPS;

    /** A value that is only noise is wrong in its first digit, so agreement to six is no accident. */
    private static final double CONFIRMED = 1e-6;

    /** A is not so large that its norm overflows. T and Q are both real or both complex. */
    public static SchurBasis of(Context context, String operation, Block a) {
        SchurFactors form = SchurProblem.of(Operand.square(operation, a)).solveWithin(context);
        Block t = form.t().isComplex() == a.isComplex() ? form.t() : form.t().copy(Field.COMPLEX);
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

    public SchurBasis triangular() {
        if (t.isComplex()) {
            return this;
        }
        Factors factors = SchurProblem.triangular(q, t, values).solveWithin(context);
        return new SchurBasis(context, factors.q(), factors.form(), values, noise);
    }

    /** The Schur form of Aᴴ. */
    public SchurBasis adjoint() {
        Block flipped = Flip.form(t);
        flipped.conjugate();
        return new SchurBasis(context, Flip.columns(q), flipped, QuasiTriangular.eigenvalues(flipped), noise);
    }

    /** Whether z is, to working precision, an eigenvalue of the leading block of this order. A real T needs a real z. */
    public boolean hasValue(Complex z, int order) {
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

    public boolean isSingular() {
        return hasValue(Complex.ZERO, t.rows);
    }

    /**
     * The same form with no noise, if its values multiply to the determinant of A. Then its tiny values are no accident
     * of rounding, as in a graded or block diagonal matrix.
     */
    public SchurBasis confirmedBy(Block a) {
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
    public Block transformBack(Block f) {
        return context.products.timesAdjoint(context.products.times(q, f), q);
    }
}
