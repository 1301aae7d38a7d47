package dev.eigsh.internal.driver;

import dev.eigsh.BalanceMode;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.vectors.SchurVectors;

/** Eigenvalues and eigenvectors of a matrix with no symmetry. */
final class GeneralEigen {
    private static final String METHOD = "qr";

    private GeneralEigen() {}

    static Spectrum solve(Context context, Block a, BalanceMode mode, boolean wantVectors, int maxIterations) {
        Balancing balancing = Reductions.balancing(context, a, mode);
        boolean scaled = balancing.hasScaled();
        Spectrum spectrum = solve(context, balancing, wantVectors, maxIterations);
        if (scaled && spectrum.vectors().cols > 0 && !VectorRepair.ensureSmallResidual(context, a, spectrum)) {
            BalanceMode unscaled = mode == BalanceMode.BOTH ? BalanceMode.PERMUTE : BalanceMode.NONE;
            return solve(context, a, unscaled, true, maxIterations);
        }
        return spectrum;
    }

    private static Spectrum solve(Context context, Balancing balancing, boolean wantVectors, int maxIterations) {
        BalancedSchur schur = new BalancedSchur(context, balancing, wantVectors, maxIterations);
        Checks.inRange("eig", schur.values);
        if (!wantVectors || !schur.converged) {
            return Spectrum.valuesOnly(schur.values, schur.values.rows, METHOD, schur.converged);
        }
        Block vectors = SchurVectors.of(context, schur.assemble(schur.naturalExponent()), schur.q());
        balancing.transformBack(vectors);
        return new Spectrum(schur.values, vectors, METHOD, true);
    }
}
