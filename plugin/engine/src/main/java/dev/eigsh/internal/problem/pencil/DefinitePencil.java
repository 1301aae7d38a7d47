package dev.eigsh.internal.problem.pencil;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.EigOptions;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.factor.Cholesky;
import dev.eigsh.internal.factor.NormEstimate;
import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.problem.BackwardErrors;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.Details;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.eigen.SymmetricEigen;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.vectors.Normalization;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Hermitian A with a positive definite B = L Lᴴ: the symmetric problem of L⁻¹ A L⁻ᴴ. It is judged in the units in which
 * B's diagonal is about 1.
 */
final class DefinitePencil {
    /** With a condition of B up to this, or up to n over this, the reduction is accurate without a check. */
    private static final double HARMLESS = 4;

    /** The backward error, in units of n ε, beyond which QZ has to take over. */
    private static final double ACCEPTED = 4;

    /** Each gains sixteen decades between the entries of a vector. */
    private static final int MOST_CORRECTIONS = 3;

    /** A larger correction is not one of rounding errors, and its square would cost the vectors their orthogonality. */
    private static final double LARGEST_WEIGHT = 0x1p-26;

    private final Context context;
    private final Operand givenA;
    private final Operand givenB;
    private final Scaling units;

    /** For each row of the pair that is worked on, the given one. */
    private final int[] order;

    private final int exponentOfA;

    /** Even, so that the square root in B's norm is a power of two as well. */
    private final int exponentOfB;

    private final Block a;
    private final Block b;
    private final Block l;

    /** Whether the pairs that {@link #solve} has found have a small backward error in the given units too. */
    boolean accurateAsGiven = true;

    private DefinitePencil(Context context, Operand first, Operand second, Scaling units) {
        this.context = context;
        this.givenA = first;
        this.givenB = second;
        this.units = units;
        boolean scaled = units.spread() > 0;
        exponentOfA = scaled ? units.exponentOf(first.block) : first.exponent;
        exponentOfB = (scaled ? units.exponentOf(second.block) : second.exponent) & -2;
        Block evenA = Symmetry.symmetrize(units.applyTo(first.block, exponentOfA));
        Block evenB = Symmetry.symmetrize(units.applyTo(second.block, exponentOfB));
        // L⁻¹ adds earlier rows to later ones, so with the large ones last, the reduced matrix is graded as A is
        // (Davies, Higham and Tisseur, SIMAX 23(2), 2001).
        boolean even = LineSums.of(evenA, 1).isEven();
        int[] sizes = even
                ? new int[evenA.rows]
                : Equilibration.of(context, List.of(evenA)).rows();
        order = Order.by(sizes.length, (i, j) -> Integer.compare(sizes[j], sizes[i]));
        a = even ? evenA : evenA.selectCols(order).selectRows(order);
        b = even ? evenB : evenB.selectCols(order).selectRows(order);
        l = Symmetry.lowerTriangle(b);
    }

    /** A and B count as Hermitian. Gives null unless B is positive definite beyond rounding. */
    static @Nullable DefinitePencil of(Context context, Operand a, Operand b, BalanceMode mode) {
        int n = b.block.rows;
        int[] exponents = new int[n];
        Arrays.setAll(exponents, k -> -(Precision.exponent(b.block.abs(k, k)) >> 1));
        Scaling even = new Scaling(exponents, exponents);
        boolean scales = (mode == BalanceMode.BOTH || mode == BalanceMode.SCALE) && even.spread() > 2;
        DefinitePencil pencil = new DefinitePencil(context, a, b, scales ? even : Scaling.none(n, n));
        if (Cholesky.factor(context, pencil.l) < n) {
            return null;
        }
        for (int k = 0; k < n; k++) {
            if (pencil.l.get(k, k) * pencil.l.get(k, k) <= Equivalence.negligible(n) * pencil.b.get(k, k)) {
                return null;
            }
        }
        return pencil;
    }

    /** Real values and B-orthonormal vectors, or null if B is too ill-conditioned for them to be accurate. */
    @Nullable
    Spectrum solve(EigOptions options, Wanted wanted) {
        Block reduced = a.copy(b.field());
        Cholesky.transform(context, l, reduced);
        if (!(Norms.largest(reduced) < 1 / (Equivalence.negligible(b.rows) * Precision.EPS))) {
            return null;
        }
        boolean harmless = !wanted.right() && conditionOfB() <= Math.max(HARMLESS, a.rows / HARMLESS);
        int exponent = exponentOfA - exponentOfB;
        EigOptions scaled = options.between()
                .map(ends -> options.between(Math.scalb(ends.low(), -exponent), Math.scalb(ends.high(), -exponent)))
                .orElse(options);
        Operand symmetric = Operand.of("eig", reduced);
        Spectrum spectrum = SymmetricEigen.solve(context, symmetric, scaled, harmless ? wanted : Wanted.RIGHT_VECTORS);
        Block vectors = spectrum.vectors();
        if (vectors != null) {
            Triangular.solveLowerAdjoint(context, l, Triangular.Diagonal.STORED, vectors);
            if (!isAccurate(a, b, spectrum.values(), vectors)) {
                return null;
            }
        }
        Block values = Output.unscaled("eig", spectrum.values().copy(), exponent);
        Block given = vectors == null || !wanted.right() ? null : inGivenUnits(vectors);
        for (int corrections = 0; vectors != null && given != null && units.spread() > 0; corrections++) {
            accurateAsGiven = isAccurate(givenA.block, givenB.block, values, given);
            if (accurateAsGiven || corrections == MOST_CORRECTIONS || vectors.cols < a.rows) {
                break;
            }
            correct(spectrum.values(), vectors);
            given = inGivenUnits(vectors);
        }
        return new Spectrum(values, given, "cholesky, " + spectrum.method(), spectrum.converged());
    }

    /** An estimate, in the 1-norm. */
    private double conditionOfB() {
        Consumer<Block> solve = x -> {
            Triangular.solveLower(context, l, Triangular.Diagonal.STORED, x);
            Triangular.solveLowerAdjoint(context, l, Triangular.Diagonal.STORED, x);
        };
        return b.rows == 0 ? 0 : Norms.one(b) * NormEstimate.one(b.rows, b.field(), solve, solve);
    }

    /**
     * Gives the small entries of the vectors their digits, which the given units may magnify. To first order, xⱼ lacks
     * xᵢ (xᵢᴴ rⱼ) / (λⱼ - λᵢ), where rⱼ is its residual. Close values are left alone, since their vectors share a scale.
     */
    private void correct(Block values, Block vectors) {
        Block residuals = context.products.times(b, vectors);
        for (int j = 0; j < values.rows; j++) {
            Entrywise.scale(residuals.col(j), -values.get(j, 0));
        }
        context.products.add(residuals, 1, a, vectors);
        Block weights = context.products.adjointTimes(vectors, residuals);
        for (int j = 0; j < values.rows; j++) {
            for (int i = 0; i < values.rows; i++) {
                double gap = values.get(j, 0) - values.get(i, 0);
                boolean apart = 2 * Math.abs(gap) > Math.max(values.abs(i, 0), values.abs(j, 0));
                Complex weight = apart ? weights.entry(i, j).div(gap) : Complex.ZERO;
                weights.set(i, j, weight.abs() < LARGEST_WEIGHT ? weight : Complex.ZERO);
            }
        }
        Entrywise.add(vectors, 1, context.products.times(vectors, weights));
    }

    private Block inGivenUnits(Block vectors) {
        Block rows =
                Arrays.equals(order, Order.range(0, order.length)) ? vectors : vectors.selectRows(Order.inverse(order));
        return new Scaling(units.rows(), new int[vectors.cols]).applyTo(rows, exponentOfB / 2);
    }

    private boolean isAccurate(Block first, Block second, Block values, Block vectors) {
        double limit = ACCEPTED * a.rows * Precision.EPS;
        if (a.rows >= context.tuning.blockedFrom()
                && BackwardErrors.areClearlyBelow(context, limit, first, second, values, vectors)) {
            return true;
        }
        double[] errors = BackwardErrors.ofPencil(context, first, second).of(vectors, BackwardErrors.ratios(values));
        return BackwardErrors.largest(errors) <= limit;
    }

    /**
     * What QZ has found for this pair, unsorted, as real values with B-orthonormal vectors. Gives null if it is not that to
     * rounding.
     */
    @Nullable
    Spectrum recognize(Spectrum general) {
        if (!general.converged() || !isRealAndFinite(general.values())) {
            return null;
        }
        Block values = general.values().real();
        Block vectors = general.requireVectors().copy();
        if (!a.isComplex() && !b.isComplex() && vectors.isComplex()) {
            // If the imaginary parts of a pair are only rounding, the parts of its vector are two real vectors.
            for (int j = 0; j < values.rows; j++) {
                if (general.values().getIm(j, 0) < 0) {
                    vectors.real().col(j).copyFrom(vectors.imag().col(j));
                }
            }
            vectors = vectors.real();
        }
        vectors = orthonormalized(
                values,
                Scaling.directions(Scaling.negated(units.rows()), vectors).selectRows(order));
        return isAccurate(givenA.block, givenB.block, values, vectors)
                ? new Spectrum(values, vectors, general.method())
                : null;
    }

    private boolean isRealAndFinite(Block values) {
        double typical = Math.scalb(Norms.frobenius(a) / Norms.frobenius(b), exponentOfA - exponentOfB);
        for (int j = 0; j < values.rows; j++) {
            double size = values.abs(j, 0);
            if (!Double.isFinite(size)
                    || Math.abs(values.getIm(j, 0)) > Equivalence.negligible(a.rows) * (typical + size)) {
                return false;
            }
        }
        return true;
    }

    /** The vectors of different values are B-orthogonal by themselves. */
    private Block orthonormalized(Block values, Block vectors) {
        Block images = context.products.adjointTimes(l, vectors);
        for (int j = 0; j < vectors.cols; j++) {
            context.checkpoint();
            for (int i = 0; i < j; i++) {
                double gap = Math.abs(values.get(i, 0) - values.get(j, 0));
                if (gap <= Equivalence.negligible(b.rows) * Math.abs(values.get(j, 0))) {
                    Complex overlap =
                            Entrywise.dot(images.col(i), images.col(j)).negate();
                    Entrywise.add(images.col(j), overlap, images.col(i));
                    Entrywise.add(vectors.col(j), overlap, vectors.col(i));
                }
            }
            double factor = 1 / Norms.frobenius(images.col(j));
            Entrywise.scale(images.col(j), factor);
            Entrywise.scale(vectors.col(j), factor);
        }
        return inGivenUnits(vectors);
    }

    /** Sorted, with the signs of the vectors fixed and their lengths kept. Beta is of the size of B, as after QZ. */
    Spectrum presented(Spectrum found, Sort sort) {
        int[] sorted = Presentation.order(found.values(), sort);
        Block values = found.values().selectRows(sorted);
        Block vectors = found.vectors() == null ? null : found.vectors().selectCols(sorted);
        Block ratios = BackwardErrors.ratios(values);
        for (int j = 0; j < sorted.length; j++) {
            QzEigen.unscale(ratios.row(j), givenB.exponent & -2, givenB.exponent & -2);
            if (vectors != null) {
                Normalization.keepingLength(vectors.col(j));
            }
        }
        return new Spectrum(values, vectors, found.method(), found.converged(), Details.ofPencil(vectors, ratios));
    }
}
