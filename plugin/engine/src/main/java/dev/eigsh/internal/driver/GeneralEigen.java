package dev.eigsh.internal.driver;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigOptions;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.vectors.Flip;
import dev.eigsh.internal.vectors.SchurVectors;

/** Eigenvalues and eigenvectors of a matrix with no symmetry. */
final class GeneralEigen {
    private static final String METHOD = "qr";

    /** Rounding parts the two vectors of a defective double eigenvalue by an angle of about √ε. */
    private static final double NEARLY_DEPENDENT = 1e-6;

    private GeneralEigen() {}

    static Spectrum solve(Context context, Block a, EigOptions options, boolean wantVectors) {
        Balancing balancing = Reductions.balancing(context, a, options.balance());
        boolean scaled = balancing.hasScaled();
        Spectrum spectrum = solve(context, balancing, options, wantVectors);
        if (scaled && spectrum.vectors().cols > 0 && !isRepaired(context, a, spectrum)) {
            BalanceMode unscaled = options.balance() == BalanceMode.BOTH ? BalanceMode.PERMUTE : BalanceMode.NONE;
            return solve(context, a, options.balance(unscaled), true);
        }
        return spectrum;
    }

    private static boolean isRepaired(Context context, Block a, Spectrum spectrum) {
        Spectrum transposed = spectrum.withVectors(spectrum.details().left());
        return VectorRepair.ensureSmallResidual(context, a, spectrum)
                && (transposed.vectors().cols == 0
                        || VectorRepair.ensureSmallResidual(context, a.transposed(), transposed));
    }

    private static Spectrum solve(Context context, Balancing balancing, EigOptions options, boolean wantVectors) {
        BalancedSchur schur = new BalancedSchur(
                context, balancing, wantVectors, options.maxIterations().orElse(Budget.DEFAULT));
        Checks.inRange("eig", schur.values);
        if (!wantVectors || !schur.converged) {
            return Spectrum.valuesOnly(schur.values, schur.values.rows, METHOD, schur.converged);
        }
        Block t = schur.assemble(schur.naturalExponent());
        Block q = schur.q();
        SchurVectors right = SchurVectors.of(context, t, q);
        balancing.transformBack(right.vectors());
        Block left = Details.ABSENT;
        if (options.left() || options.bounds()) {
            left = Flip.columns(
                    SchurVectors.of(context, Flip.form(t), Flip.basis(q)).vectors());
            for (int k = 0; k < left.cols && !t.isComplex(); k++) {
                if (schur.values.getIm(k, 0) > 0) {
                    left.col(k).swapWith(left.col(k + 1));
                }
            }
            balancing.transformLeftBack(left);
        }
        Details details = new Details(left, Details.ABSENT, Details.ABSENT, right.independence() < NEARLY_DEPENDENT);
        return new Spectrum(schur.values, right.vectors(), METHOD, true, details);
    }
}
