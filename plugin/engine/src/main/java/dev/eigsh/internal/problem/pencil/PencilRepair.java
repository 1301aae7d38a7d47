package dev.eigsh.internal.problem.pencil;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.hessenberg.ShiftedHessenberg;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.problem.BackwardErrors;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Normalization;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The error of QZ is small in the balanced units, and may be large in the given ones. This checks the eigenpairs against
 * the pencil as it was given, and recomputes the bad vectors by inverse iteration while keeping the values.
 */
final class PencilRepair {
    /** In units of n ε, for each pair. */
    private static final double ACCEPTED = 4;

    private PencilRepair() {}

    /** Repairs presented vectors in place. Returns false if a value itself is too far off for that. */
    static boolean ensureSmallErrors(Context context, Operand a, Operand b, Spectrum spectrum) {
        Block ratios = Objects.requireNonNull(spectrum.details().ratios());
        Block left = spectrum.details().left();
        Block conjugates = ratios.copy();
        conjugates.conjugate();
        return repair(context, a.block, b.block, spectrum.requireVectors(), ratios)
                && (left == null || repair(context, a.block.adjoint(), b.block.adjoint(), left, conjugates));
    }

    private static boolean repair(Context context, Block a, Block b, Block vectors, Block ratios) {
        BackwardErrors measure = BackwardErrors.ofPencil(context, a, b);
        double limit = ACCEPTED * a.rows * Precision.EPS;
        double[] errors = measure.of(vectors, ratios);
        // A conjugate pair that has overflowed is infinite, and has no complex vectors to mend.
        int[] bad = IntStream.range(0, errors.length)
                .filter(j -> errors[j] > limit && (vectors.isComplex() || ratios.getIm(j, 0) == 0))
                .toArray();
        if (bad.length == 0) {
            return true;
        }
        BalancedPencil unit = new BalancedPencil(context, a, b, BalanceMode.NONE);
        Equivalence form = QzEigen.reduce(context, unit.a, unit.b, Wanted.RIGHT_VECTORS);
        Block z = Objects.requireNonNull(form.z);
        Scaling toUnitPencil = new Scaling(new int[1], new int[] {-unit.exponentOfA, -unit.exponentOfB});
        context.workers.forEach(bad.length, task -> {
            context.progress("repairing eigenvectors", (double) task / bad.length);
            Block ratio = toUnitPencil.toUnit(ratios.row(bad[task])).realIfPossible();
            Block h = Block.zeros(a.rows, a.rows, Field.of(form.s, ratio));
            Entrywise.add(h, ratio.entry(0, 1), form.s);
            Entrywise.add(h, ratio.entry(0, 0).negate(), form.t);
            // One solve with (β S - α T)ᴴ and one with β S - α T lead to the vector of least residual.
            ShiftedHessenberg shifted = new ShiftedHessenberg(h, Complex.ZERO);
            Block x = vectors.col(bad[task]);
            x.copyFrom(context.products.times(
                    z, shifted.solve(shifted.solveAdjoint(context.products.adjointTimes(z, x)))));
            Normalization.toUnitLength(x);
        });
        return BackwardErrors.largest(measure.of(vectors.selectCols(bad), ratios.selectRows(bad))) <= 2 * limit;
    }
}
