package dev.eigsh.internal.driver;

import dev.eigsh.EigOptions;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.symmetric.Tridiagonal;
import dev.eigsh.internal.symmetric.TridiagonalQr;
import dev.eigsh.internal.symmetric.TridiagonalReduction;

/** Eigenvalues and eigenvectors of a symmetric or Hermitian matrix. */
final class SymmetricEigen {
    private SymmetricEigen() {}

    static Spectrum solve(Context context, Block a, EigOptions options, boolean wantVectors) {
        Block work = a.copy();
        int exponent = Entrywise.scaleToUnit(work);
        TridiagonalReduction reduction = new TridiagonalReduction(context, Symmetry.symmetrize(work));
        Tridiagonal t = reduction.tridiagonal();
        Block z = wantVectors ? Block.identity(a.rows, a.rows, false) : null;
        Budget budget = Budget.of(options.maxIterations().orElse(Budget.DEFAULT), a.rows);
        boolean converged = TridiagonalQr.run(context, t, z, budget);
        Block values = Block.column(t.diagonal);
        Entrywise.scaleByPowerOfTwo(values, exponent);
        Checks.inRange("eig", values);
        return z == null || !converged
                ? Spectrum.valuesOnly(values, a.rows, "qr", converged)
                : new Spectrum(values, reduction.timesQ(z), "qr", true);
    }
}
