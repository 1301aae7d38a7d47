package dev.eigsh.internal.driver;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Interval;
import dev.eigsh.IterationOptions;
import dev.eigsh.JacobiOrder;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.Jacobi;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.symmetric.TridiagonalReduction;
import dev.eigsh.internal.tridiagonal.Tridiagonal;

/** Eigenvalues and eigenvectors of a symmetric or Hermitian matrix. */
final class SymmetricEigen {
    /** The order from which divide and conquer finds all vectors faster than the QR algorithm. */
    private static final int DIVIDE_FROM = 80;

    /** The size of a part from which MRRR is faster than orthogonalizing. */
    private static final int MRRR_FROM = 100;

    private SymmetricEigen() {}

    static Spectrum solve(Context context, Block a, EigOptions options, boolean wantVectors) {
        Block work = a.copy();
        int exponent = Entrywise.scaleToUnit(work);
        Symmetry.symmetrize(work);
        boolean exact = options.between().isEmpty() || work.isZeroBelow(0);
        double slack = exact ? 0 : 4 * Precision.EPS * Norms.frobenius(work);
        Selection selection = Selection.of(options, a.rows, exponent, slack);
        Spectrum spectrum = options.method() == EigMethod.JACOBI
                ? selection.applyTo(byJacobi(context, work, options, wantVectors))
                : byReduction(context, work, options, selection, wantVectors);
        Block values = spectrum.values();
        Entrywise.scaleByPowerOfTwo(values, exponent);
        Checks.inRange("eig", values);
        if (options.between().isPresent()) {
            Interval ends = options.between().get();
            for (int i = 0; i < values.rows; i++) {
                values.set(i, 0, Math.max(ends.low(), Math.min(ends.high(), values.get(i, 0))));
            }
        }
        return wantVectors && spectrum.converged()
                ? spectrum
                : Spectrum.valuesOnly(values, a.rows, spectrum.method(), spectrum.converged());
    }

    private static Spectrum byJacobi(Context context, Block a, EigOptions options, boolean wantVectors) {
        IterationOptions limits = IterationOptions.defaults();
        if (options.maxIterations().isPresent()) {
            limits = limits.maxIterations(options.maxIterations().getAsInt());
        }
        Block v = Block.identity(wantVectors ? a.rows : 0, a.rows, a.isComplex());
        boolean converged = new Jacobi(new Control(context, limits, null), a, v).run(JacobiOrder.CYCLIC);
        return new Spectrum(a.real().diagonal().transposed(), v, "jacobi", converged);
    }

    private static Spectrum byReduction(
            Context context, Block a, EigOptions options, Selection selection, boolean wantVectors) {
        TridiagonalReduction reduction = new TridiagonalReduction(context, a);
        Tridiagonal t = reduction.tridiagonal();
        int limit = options.maxIterations().orElse(Budget.DEFAULT);
        boolean part = Selection.isAsked(options);
        EigMethod method =
                options.method() == EigMethod.AUTO ? fastest(t, part, selection, wantVectors) : options.method();
        if (method == EigMethod.QR && wantVectors && !part && !a.isComplex()) {
            // Forming Q costs a third less than applying it afterwards.
            return TridiagonalEigen.byQr(context, t, reduction.formQ(), limit);
        }
        if (method == EigMethod.QR && !wantVectors && !part && a.rows >= context.tuning.blockedFrom()) {
            return TridiagonalEigen.valuesByQr(context, t, limit);
        }
        Spectrum spectrum;
        if (method == EigMethod.QR || method == EigMethod.DIVIDE) {
            spectrum = method == EigMethod.QR
                    ? TridiagonalEigen.byQr(context, t, Block.identity(a.rows, wantVectors ? a.rows : 0, false), limit)
                    : TridiagonalEigen.byDivision(context, t, limit);
            spectrum = part ? selection.applyTo(spectrum) : spectrum;
        } else {
            spectrum = TridiagonalEigen.inPart(context, t, method, selection, wantVectors);
        }
        Block vectors = wantVectors ? reduction.timesQ(spectrum.vectors()) : spectrum.vectors();
        return new Spectrum(spectrum.values(), vectors, spectrum.method(), spectrum.converged());
    }

    private static EigMethod fastest(Tridiagonal t, boolean part, Selection selection, boolean wantVectors) {
        if (!part) {
            return wantVectors && t.order() >= DIVIDE_FROM ? EigMethod.DIVIDE : EigMethod.QR;
        }
        int[] counts = t.countBelow(selection.low(), selection.high());
        int size = Math.min(counts[1] - counts[0], selection.to() - selection.from());
        return wantVectors && size >= MRRR_FROM ? EigMethod.MRRR : EigMethod.BISECTION;
    }
}
