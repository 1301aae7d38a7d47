package dev.eigsh.internal.problem.eigen;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigOptions;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.vectors.Flip;
import dev.eigsh.internal.vectors.SchurVectors;

/** Eigenvalues and eigenvectors of a matrix with no symmetry. */
final class GeneralEigen {
    private static final String METHOD = "qr";

    /** Rounding parts the two vectors of a defective double eigenvalue by an angle of about √ε. */
    private static final double NEARLY_DEPENDENT = 1e-6;

    /** What each vector's residual may gain by taking close values for equal, in units of √n ε ‖A‖: 4 n ε ‖A‖ in all. */
    private static final double NOISE = 4;

    /** Rows or columns that differ by more than 2²⁰ may have entries below the norm's rounding error that are not noise. */
    private static final int GRADED = 20;

    private GeneralEigen() {}

    /** The balanced copy; with vectors also Q, the packed vectors and the presented ones; for the left ones, three more. */
    static Cost cost(Block a, Wanted wanted) {
        return wanted == Wanted.VALUES
                ? Cost.copies(1, a).and(Cost.cubic(10, a))
                : Cost.copies(wanted.left() ? 7 : 4, a).and(Cost.cubic(25, a));
    }

    static Spectrum solve(Context context, Operand a, EigOptions options, Wanted wanted) {
        Balancing balancing = a.balanced(context, options.balance());
        boolean scaled = balancing.hasScaled();
        Spectrum spectrum = solve(context, balancing, options, wanted);
        if (scaled && !isRepaired(context, a.block, spectrum)) {
            BalanceMode unscaled = options.balance() == BalanceMode.BOTH ? BalanceMode.PERMUTE : BalanceMode.NONE;
            return solve(context, a, options.balance(unscaled), wanted);
        }
        return spectrum;
    }

    private static boolean isGraded(Block a) {
        LineSums sums = LineSums.of(a, Norms.largest(a));
        return Math.max(LineSums.spread(sums.rows()), LineSums.spread(sums.cols())) > GRADED;
    }

    private static boolean isRepaired(Context context, Block a, Spectrum spectrum) {
        Block right = spectrum.vectors();
        Block left = spectrum.details().left();
        return (right == null || VectorRepair.ensureSmallResidual(context, a, spectrum.values(), right))
                && (left == null || VectorRepair.ensureSmallResidual(context, a.transposed(), spectrum.values(), left));
    }

    private static Spectrum solve(Context context, Balancing balancing, EigOptions options, Wanted wanted) {
        boolean graded = wanted.right() && isGraded(balancing.matrix());
        BalancedSchur schur = new BalancedSchur(
                context, balancing, wanted, options.maxIterations().orElse(Budget.DEFAULT));
        Output.inRange("eig", schur.values);
        if (wanted == Wanted.VALUES || !schur.converged) {
            return new Spectrum(schur.values, null, METHOD, schur.converged);
        }
        Block t = schur.assemble(schur.naturalExponent());
        Block q = schur.q();
        double noise = graded ? 0 : NOISE * Math.sqrt(t.rows) * Precision.EPS * Norms.frobenius(t);
        SchurVectors right = SchurVectors.of(context, t, q, noise);
        balancing.transformBack(right.vectors());
        Block left = null;
        if (wanted.left()) {
            left = Flip.columns(
                    SchurVectors.of(context, Flip.form(t), Flip.basis(q), noise).vectors());
            for (int k = 0; k < left.cols && !t.isComplex(); k++) {
                if (schur.values.getIm(k, 0) > 0) {
                    left.col(k).swapWith(left.col(k + 1));
                }
            }
            balancing.transformLeftBack(left);
        }
        return new Spectrum(schur.values, right.vectors(), METHOD)
                .withDetails(new Details(left, null, null, right.independence() < NEARLY_DEPENDENT));
    }
}
