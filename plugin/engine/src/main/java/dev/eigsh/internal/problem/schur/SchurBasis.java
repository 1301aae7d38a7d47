package dev.eigsh.internal.problem.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.balance.Isolation;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.TriangularSylvester;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Flip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Schur form to compute in.
 *
 * @param noise how far rounding may have moved the matrix. It is zero if the form is only a permutation of it, and then
 *     even the tiniest eigenvalue is to be believed.
 * @param cuts where the diagonal blocks of T start whose values rounding has moved only by their own size, and T's order
 */
@SuppressWarnings("ArrayRecordComponent")
public record SchurBasis(Context context, Block q, Block t, Block values, double noise, int[] cuts) {

    /** The backward error of a Schur form as it is observed, relative to ‖A‖; the proven bound has a factor n. */
    private static final double NOISE = 8 * Precision.EPS;

    /** A value that is only noise is wrong in its first digit, so agreement to six is no accident. */
    private static final double CONFIRMED = 1e-6;

    /** A is not so large that its norm overflows. T and Q are both real or both complex. */
    public static SchurBasis of(Context context, String operation, Block a) {
        Operand operand = Operand.square(operation, a);
        if (Symmetry.holds(a)) {
            Spectrum found = EigenProblem.of(operand, Wanted.RIGHT_VECTORS).solveWithin(context);
            int[] cuts = found.isGraded() ? Order.range(0, a.rows + 1) : new int[] {0, a.rows};
            return of(
                    context,
                    a,
                    found.requireVectors(),
                    Arithmetic.diagonalMatrix(found.values()),
                    found.values(),
                    cuts);
        }
        SchurFactors form = SchurProblem.of(operand).solveWithin(context);
        return of(context, a, form.q(), form.t(), form.values(), Isolation.of(a).cuts());
    }

    private static SchurBasis of(Context context, Block a, Block q, Block t, Block values, int[] cuts) {
        double noise = Entrywise.countNonzero(q) == a.cols ? 0 : NOISE * Norms.frobenius(a);
        return new SchurBasis(context, q, t.field() == a.field() ? t : t.copy(Field.COMPLEX), values, noise, cuts);
    }

    /** The same matrix with its values in another order, which has mixed the blocks. */
    public SchurBasis reordered(SchurProblem.Reordered moved) {
        return new SchurBasis(context, moved.q(), moved.t(), moved.values(), noise, new int[] {0, t.rows});
    }

    /** The diagonal blocks, each with its own noise. Their Q is of no use. */
    public List<SchurBasis> blocks() {
        List<SchurBasis> blocks = new ArrayList<>();
        for (int k = 1; k < cuts.length; k++) {
            Block block = t.square(cuts[k - 1], cuts[k]);
            double own = noise == 0 ? 0 : NOISE * Norms.frobenius(block);
            blocks.add(new SchurBasis(
                    context, q, block, values.rows(cuts[k - 1], cuts[k]), own, new int[] {0, block.rows}));
        }
        return blocks;
    }

    public SchurBasis triangular() {
        if (t.isComplex()) {
            return this;
        }
        Factors factors = SchurProblem.triangular(q, t, values).solveWithin(context);
        return new SchurBasis(context, factors.q(), factors.form(), values, noise, cuts);
    }

    /** The Schur form of Aᴴ. */
    public SchurBasis adjoint() {
        Block flipped = Flip.form(t);
        flipped.conjugate();
        int[] mirrored = new int[cuts.length];
        Arrays.setAll(mirrored, k -> t.rows - cuts[cuts.length - 1 - k]);
        return new SchurBasis(context, Flip.columns(q), flipped, QuasiTriangular.eigenvalues(flipped), noise, mirrored);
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
     * The same form with no noise, if each value is accurate by itself, or if they multiply to the determinant of A. Then its tiny values are no accident
     * of rounding, as in a graded or block diagonal matrix.
     */
    public SchurBasis confirmedBy(Block a) {
        if (cuts.length == t.rows + 1) {
            return new SchurBasis(context, q, t, values, 0, cuts);
        }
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
                ? new SchurBasis(context, q, t, values, 0, cuts)
                : this;
    }

    /** Q F Qᴴ. */
    public Block transformBack(Block f) {
        return context.products.timesAdjoint(context.products.times(q, f), q);
    }
}
