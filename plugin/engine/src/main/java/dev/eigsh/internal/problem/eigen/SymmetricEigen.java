package dev.eigsh.internal.problem.eigen;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Interval;
import dev.eigsh.IterationOptions;
import dev.eigsh.JacobiOrder;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.Jacobi;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.symmetric.BandReduction;
import dev.eigsh.internal.symmetric.TridiagonalReduction;
import dev.eigsh.internal.tridiagonal.TridiagonalMatrix;

/** Eigenvalues and eigenvectors of a symmetric or Hermitian matrix. */
public final class SymmetricEigen {
    /** The order from which divide and conquer finds all vectors faster than the QR algorithm. */
    private static final int DIVIDE_FROM = 80;

    /** The size of a part from which MRRR is faster than orthogonalizing. */
    private static final int MRRR_FROM = 100;

    private SymmetricEigen() {}

    /**
     * The reduced copy; with vectors also those of T, and the presented ones. Divide and conquer builds the vectors of
     * T on its way to the values, whether they are wanted or not.
     */
    public static Cost cost(Block a, EigOptions options, Wanted wanted) {
        if (wanted.right()) {
            return Cost.copies(3, a).and(Cost.cubic(5, a));
        }
        Cost values = Cost.copies(1, a).and(Cost.cubic(2, a));
        return options.method() == EigMethod.DIVIDE
                ? values.and(Cost.copies(2, a.real())).and(Cost.cubic(1, a.real()))
                : values;
    }

    public static Spectrum solve(Context context, Operand a, EigOptions options, Wanted wanted) {
        Block work = a.unitCopy();
        int exponent = a.exponent;
        Symmetry.symmetrize(work);
        boolean exact = options.between().isEmpty() || work.isZeroBelow(0);
        double slack = exact ? 0 : 4 * Precision.EPS * Norms.frobenius(work);
        Selection selection = Selection.of(options, work.rows, exponent, slack);
        Spectrum spectrum = switch (options.method()) {
            case JACOBI -> selection.applyTo(byJacobi(context, work, options, wanted));
            case AUTO -> bySafest(context, a, work, options, selection, wanted);
            default -> byReduction(context, work, options, selection, wanted);
        };
        Block values = spectrum.values();
        Entrywise.scaleByPowerOfTwo(values, exponent);
        Output.inRange("eig", values);
        if (options.between().isPresent()) {
            Interval ends = options.between().get();
            for (int i = 0; i < values.rows; i++) {
                values.set(i, 0, Math.max(ends.low(), Math.min(ends.high(), values.get(i, 0))));
            }
        }
        return wanted.right() && spectrum.converged() ? spectrum : spectrum.withVectors(null);
    }

    /** A graded definite matrix shows in its diagonal. Any other is suspected only once it has given small values. */
    private static Spectrum bySafest(
            Context context, Operand a, Block work, EigOptions options, Selection selection, Wanted wanted) {
        Spectrum graded = GradedEigen.definite(
                context, work, wanted, options.maxIterations().orElse(Budget.DEFAULT));
        if (graded == null) {
            Spectrum usual = byReduction(context, work, options, selection, wanted);
            boolean doubtful = options.between().isPresent()
                    ? selection.reachesNearZero(GradedEigen.DOUBTFUL)
                    : GradedEigen.hasSmallValues(usual.values());
            if (!usual.converged() || !doubtful || !GradedEigen.isOnlyScaled(context, a)) {
                return usual;
            }
            Block unit = Symmetry.symmetrize(a.unitCopy());
            Block vectors = usual.vectors();
            graded = vectors == null || Selection.isAsked(options)
                    ? null
                    : GradedEigen.projected(context, unit, usual.values(), vectors);
            graded = graded == null ? GradedEigen.indefinite(context, unit, wanted) : graded;
        }
        return Selection.isAsked(options)
                ? Selection.relative(options, work.rows, a.exponent).applyTo(graded)
                : graded;
    }

    private static Spectrum byJacobi(Context context, Block a, EigOptions options, Wanted wanted) {
        IterationOptions limits = IterationOptions.defaults();
        if (options.maxIterations().isPresent()) {
            limits = limits.maxIterations(options.maxIterations().getAsInt());
        }
        Block v = wanted.right() ? Block.identity(a.rows, a.rows, a.field()) : null;
        boolean converged = new Jacobi(new Control(context, a.rows, 0, limits, null), a, v).run(JacobiOrder.CYCLIC);
        return new Spectrum(a.real().diagonal().transposed(), v, "jacobi", converged);
    }

    private static Spectrum byReduction(
            Context context, Block a, EigOptions options, Selection selection, Wanted wanted) {
        boolean twoStages =
                !wanted.right() && !a.isComplex() && a.rows >= context.tuning.twoStagesFrom() && !a.isZeroBelow(1);
        TridiagonalReduction reduction = twoStages ? null : new TridiagonalReduction(context, a);
        TridiagonalMatrix t = reduction == null ? BandReduction.toTridiagonal(context, a) : reduction.tridiagonal();
        int limit = options.maxIterations().orElse(Budget.DEFAULT);
        boolean part = Selection.isAsked(options);
        EigMethod method =
                options.method() == EigMethod.AUTO ? fastest(t, options, selection, wanted) : options.method();
        if (reduction != null && method == EigMethod.QR && wanted.right() && !part && !a.isComplex()) {
            // Forming Q costs a third less than applying it afterwards.
            return TridiagonalEigen.byQr(context, t, reduction.q().form(context, a.rows), limit);
        }
        if (method == EigMethod.QR && !wanted.right() && !part && a.rows >= context.tuning.blockedFrom()) {
            return TridiagonalEigen.valuesByQr(context, t, limit);
        }
        Spectrum spectrum;
        if (method == EigMethod.QR || method == EigMethod.DIVIDE) {
            spectrum = method == EigMethod.QR
                    ? TridiagonalEigen.byQr(
                            context, t, wanted.right() ? Block.identity(a.rows, a.rows, Field.REAL) : null, limit)
                    : TridiagonalEigen.byDivision(context, t, limit);
            spectrum = part ? selection.applyTo(spectrum) : spectrum;
        } else {
            spectrum = TridiagonalEigen.inPart(context, t, method, selection, wanted);
        }
        return reduction != null && wanted.right()
                ? spectrum.withVectors(reduction.q().times(context, spectrum.requireVectors()))
                : spectrum;
    }

    private static EigMethod fastest(TridiagonalMatrix t, EigOptions options, Selection selection, Wanted wanted) {
        if (!Selection.isAsked(options)) {
            return wanted.right() && t.order() >= DIVIDE_FROM ? EigMethod.DIVIDE : EigMethod.QR;
        }
        int[] counts = t.countBelow(selection.low(), selection.high());
        int size = Math.min(counts[1] - counts[0], selection.to() - selection.from());
        return wanted.right() && size >= MRRR_FROM ? EigMethod.MRRR : EigMethod.BISECTION;
    }
}
