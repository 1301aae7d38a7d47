package dev.eigsh.internal.refine;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Normalization;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a computed eigendecomposition to the last digit of the matrix as it is stored, and says where that has succeeded. */
public final class Refinement {

    /** Values in a column, and their vectors. */
    public record Pairs(Block values, Block vectors) {}

    /** The bits that the slices of a residual cover: in the first sweep, which is enough for most matrices, and in later ones. */
    private static final int SHALLOW = 40;

    private static final int DEEP = 104;
    private static final int MOST_SWEEPS = 12;

    /** In the order in which they were given. */
    public final Block values;

    public Block vectors;
    public final BitSet reached = new BitSet();

    /** A bound on the error of each value that has been replaced; infinite for the others. */
    public final double[] errors;

    private final Context context;
    private final Function<Block, Optional<Pairs>> diagonalizer;
    private final int n;
    private final int[] balance;
    private final int exponent;
    private final Doubled matrix;
    private final Pairs start;
    private final Estimates estimates;
    private final List<int[]> turned = new ArrayList<>();
    private @Nullable ExactResidual deep;
    private @Nullable Boolean graded;

    /** The function gives the eigenpairs of a small matrix in ascending order, unless it is defective. */
    private Refinement(
            Context context, Block a, int[] balance, Pairs given, Function<Block, Optional<Pairs>> diagonalizer) {
        this.context = context;
        this.diagonalizer = diagonalizer;
        this.balance = balance;
        n = a.rows;
        Scaling similarity = new Scaling(Scaling.negated(balance), balance);
        exponent = similarity.exponentOf(a);
        matrix = Doubled.of(similarity.applyTo(a, exponent));
        values = given.values().copy(Field.COMPLEX);
        vectors = given.vectors();
        start = new Pairs(
                Entrywise.timesPowerOfTwo(given.values(), -exponent),
                normalized(Scaling.directions(similarity.rows(), vectors).copy(a.field())));
        estimates = new Estimates(start.values(), start.vectors());
        errors = estimates.errors.clone();
    }

    /** For the Hermitian part of A, taken without rounding. */
    public static Refinement ofHermitian(
            Context context, Block a, Pairs given, Function<Block, Optional<Pairs>> diagonalizer) {
        Refinement work = new Refinement(context, a, new int[a.rows], given, diagonalizer);
        Entrywise.scale(work.matrix.high(), 0.5);
        work.matrix.add(work.matrix.high().adjoint());
        work.sweep(residual -> {
            Block x = work.estimates.vectors.high();
            Block defect = context.products.adjointTimes(x, x);
            defect.addToDiagonal(-1);
            return new NewtonSweep(context, work.estimates, residual, x, defect);
        });
        // All the vectors are taken, since old ones would not be orthogonal to the new.
        work.vectors = normalized(work.estimates.vectors.high());
        IntStream.range(0, a.rows).forEach(j -> work.takeValue(work.estimates, j, j));
        return work;
    }

    public static Refinement ofGeneral(
            Context context, Block a, Pairs given, Function<Block, Optional<Pairs>> diagonalizer) {
        int[] balance = new Balancing(context, a, Norms.largest(a), BalanceMode.SCALE).exponents();
        Refinement work = new Refinement(context, a, balance, given, diagonalizer);
        work.sweep(work::generalSweep);
        work.takeFinalPairs();
        if (!a.isComplex()) {
            RealForm.restore(work, given);
        }
        return work;
    }

    private @Nullable NewtonSweep generalSweep(ExactResidual residual) {
        Block x = estimates.vectors.high();
        PivotedLu lu = new PivotedLu(context, x.copy());
        if (lu.isSingular()) {
            return null;
        }
        Block z = Block.identity(n, n, x.field());
        lu.solveAdjoint(z);
        return Norms.frobenius(z) < 1 / Precision.EPS ? new NewtonSweep(context, estimates, residual, z, null) : null;
    }

    private ExactResidual deep() {
        if (deep == null) {
            deep = new ExactResidual(context, matrix, DEEP);
        }
        return deep;
    }

    private void sweep(Function<ExactResidual, @Nullable NewtonSweep> begin) {
        for (int round = 0; round < MOST_SWEEPS; round++) {
            context.progress("refinement", (double) round / MOST_SWEEPS);
            double[] before = estimates.errors.clone();
            NewtonSweep sweep = begin.apply(round == 0 ? new ExactResidual(context, matrix, SHALLOW) : deep());
            if (sweep == null) {
                return;
            }
            sweep.apply();
            // The last sweeps only settle what the others have turned.
            List<int[]> clusters = round < MOST_SWEEPS - 3 ? sweep.untangle(diagonalizer) : List.of();
            turned.addAll(clusters);
            if (clusters.isEmpty()
                    && IntStream.range(0, n)
                            .noneMatch(j -> !estimates.isFinal(j) && estimates.errors[j] < before[j] / 4)) {
                return;
            }
        }
    }

    private void takeFinalPairs() {
        BitSet open = new BitSet();
        IntStream.range(0, n).filter(j -> !estimates.isFinal(j)).forEach(open::set);
        // The members of a turned cluster no longer stand for the pairs that were given, so none can be taken alone.
        for (int k = turned.size() - 1; k >= 0; k--) {
            if (IntStream.of(turned.get(k)).anyMatch(open::get)) {
                IntStream.of(turned.get(k)).forEach(open::set);
            }
        }
        vectors = vectors.copy(estimates.vectors.high().field());
        for (int j = 0; j < n; j++) {
            double radius = open.get(j) ? gap(j) / 3 : 0;
            if (!open.get(j)) {
                takePair(estimates, j, j);
            } else if (radius > 0) {
                context.progress("refinement, value by value", (double) j / n);
                Estimates one = SingleNewton.refine(
                        context,
                        matrix.high(),
                        deep(),
                        new Estimates(start.values().row(j), start.vectors().col(j)),
                        radius);
                if (one != null) {
                    takePair(one, 0, j);
                }
            }
        }
    }

    private double gap(int j) {
        return IntStream.range(0, n)
                .filter(i -> i != j)
                .mapToDouble(i -> start.values()
                        .entry(i, 0)
                        .minus(start.values().entry(j, 0))
                        .abs())
                .min()
                .orElse(1);
    }

    private void takePair(Estimates from, int k, int j) {
        takeValue(from, k, j);
        if (reached.get(j)) {
            vectors.col(j)
                    .copyFrom(normalized(Scaling.directions(
                                    balance, from.vectors.high().col(k)))
                            .copy(vectors.field()));
        }
    }

    /** A value that is not final replaces the given one only if it proves that one wrong. A graded matrix can have tiny values that are right. */
    private void takeValue(Estimates from, int k, int j) {
        double error = from.errors[k];
        Complex found = from.value(k);
        Complex value = new Complex(
                Math.abs(found.re()) <= error ? 0 : found.re(), Math.abs(found.im()) <= error ? 0 : found.im());
        boolean wrong = start.values().entry(j, 0).minus(found).abs() > 4 * error;
        reached.set(j, from.hasFinalValue(k) && (!from.isZero(k) || wrong || values.isZero(j, 0) || !isGraded()));
        if (reached.get(j) || wrong) {
            values.set(j, 0, Math.scalb(value.re(), exponent), Math.scalb(value.im(), exponent));
            errors[j] = Math.scalb(3 * error, exponent) + Precision.EPS * values.abs(j, 0) + Double.MIN_VALUE;
        }
    }

    private boolean isGraded() {
        if (graded == null) {
            Block a = matrix.high();
            graded = IntStream.range(0, n)
                    .anyMatch(j ->
                            IntStream.range(0, n).anyMatch(i -> !a.isZero(i, j) && a.size(i, j) < Precision.EPS));
        }
        return graded;
    }

    static Block normalized(Block columns) {
        IntStream.range(0, columns.cols).forEach(j -> Normalization.toUnitLength(columns.col(j)));
        return columns;
    }
}
