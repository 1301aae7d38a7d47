package dev.eigsh.internal.problem.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.PencilIsolation;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.pencil.HessenbergTriangular;
import dev.eigsh.internal.pencil.PencilValues;
import dev.eigsh.internal.pencil.PencilVectors;
import dev.eigsh.internal.pencil.QzIteration;
import dev.eigsh.internal.pencil.Staircase;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.Details;
import dev.eigsh.internal.problem.eigen.PackedVectors;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Flip;
import dev.eigsh.internal.vectors.Normalization;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The eigenpairs of any pencil. Those of a real one are {@link PackedVectors packed}. */
final class QzEigen {
    static final String METHOD = "qz";

    /** The rounding errors in the alpha and beta of a singular pencil are larger than those of an infinite value. */
    private static final double SINGULAR_SLACK = 32;

    /** Up to this exponent and down to its negative, alpha and beta keep all their digits through a product with A or B. */
    private static final int SAFE_EXPONENT = 900;

    private QzEigen() {}

    /** Makes T triangular and S Hessenberg. A and B are both real or both complex, and B is overwritten. */
    static Equivalence reduce(Context context, Block a, Block b, Wanted wanted) {
        return reduce(context, a, b, wanted, 0);
    }

    private static Equivalence reduce(Context context, Block a, Block b, Wanted wanted, double leeway) {
        ImplicitQ reflectors = HouseholderQr.factor(context, b);
        Block s = a.copy();
        reflectors.applyAdjoint(context, s);
        Block q = wanted.left() ? reflectors.form(context, a.rows) : null;
        b.clearBelow(0);
        Block z = wanted.right() ? Block.identity(a.rows, a.rows, a.field()) : null;
        Equivalence form = new Equivalence(context, s, b, q, z);
        Staircase.deflate(form, leeway);
        HessenbergTriangular.reduce(form);
        return form;
    }

    /** At the scale of the given matrices. */
    static Spectrum solve(Context context, BalancedPencil pencil, Wanted wanted, int maxIterations) {
        PencilIsolation isolation = pencil.isolation;
        int n = pencil.a.rows;
        int from = isolation.from();
        int to = isolation.to();
        Block a = isolation.core(pencil.a);
        Block b = isolation.core(pencil.b);
        Equivalence form = reduce(
                context,
                a,
                b.copy(),
                wanted.right() && !isolation.isAllCore() ? Wanted.BOTH_SIDES : wanted,
                pencil.leeway);
        boolean converged = QzIteration.run(form, Budget.of(maxIterations, a.rows));
        // Splitting the 2×2 blocks in complex arithmetic lets one back substitution serve every case.
        Equivalence triangular = a.isComplex() || !converged || form.s.isZeroBelow(0) ? form : form.toComplex();
        if (triangular != form) {
            converged = QzIteration.run(triangular, Budget.of(Budget.DEFAULT, a.rows));
        }
        Block ratios = Block.zeros(n, 2, Field.COMPLEX);
        judge(triangular, Norms.frobenius(a), Norms.frobenius(b), ratios.rows(from, to));
        Block values = values(pencil, ratios);
        Block right = null;
        Block left = null;
        if (wanted.right() && converged) {
            Equivalence whole = isolation.isAllCore() ? triangular : triangular.within(pencil.a, pencil.b, from);
            int[] needed = IntStream.range(0, n)
                    .filter(k -> k < from
                            || k >= to
                            || triangular == form
                            || isNeeded(form.s, values.rows(from, to), k - from))
                    .toArray();
            right = pencil.rightVectors(turned(new PencilVectors(context, whole.s, whole.t, from, to)
                    .times(Objects.requireNonNull(whole.z), needed)));
            if (wanted.left()) {
                int[] flipped =
                        Arrays.stream(needed).map(k -> n - 1 - k).sorted().toArray();
                left = pencil.leftVectors(turned(Flip.columns(
                        new PencilVectors(context, Flip.form(whole.s), Flip.form(whole.t), n - to, n - from)
                                .times(Flip.basis(Objects.requireNonNull(whole.q)), flipped))));
            }
        }
        if (triangular != form) {
            List<Block> vectorSets = Stream.of(right, left)
                    .filter(Objects::nonNull)
                    .map(all -> all.cols(from, to))
                    .toList();
            restoreRealStructure(form.s, values.rows(from, to), ratios.rows(from, to), vectorSets);
            right = right == null ? null : right.real();
            left = left == null ? null : left.real();
        }
        return new Spectrum(values, right, METHOD, converged, new Details(left, null, ratios, form.mayHideInfinite));
    }

    /** Copies the diagonals, with zeros for what is only rounding error. */
    private static void judge(Equivalence triangular, double normOfA, double normOfB, Block ratios) {
        double level = Equivalence.negligible(ratios.rows);
        for (int k = 0; k < ratios.rows; k++) {
            double beta = triangular.t.get(k, k);
            if (beta > SINGULAR_SLACK * level * normOfB || triangular.s.abs(k, k) > SINGULAR_SLACK * level * normOfA) {
                ratios.set(k, 0, triangular.s.entry(k, k));
                ratios.set(k, 1, beta <= level * normOfB ? 0 : beta);
            }
        }
    }

    /** Adds the isolated ratios to those of the core, and brings those to the given scale. */
    private static Block values(BalancedPencil pencil, Block ratios) {
        Block values = Block.zeros(ratios.rows, 1, Field.COMPLEX);
        for (int k = 0; k < ratios.rows; k++) {
            boolean isolated = k < pencil.isolation.from() || k >= pencil.isolation.to();
            if (isolated) {
                pencil.readIsolated(k, ratios.row(k));
            }
            int exponentOfA = isolated ? 0 : pencil.exponentOfA;
            int exponentOfB = isolated ? 0 : pencil.exponentOfB;
            values.set(k, 0, PencilValues.quotient(ratios.entry(k, 0), ratios.entry(k, 1), exponentOfA - exponentOfB));
            unscale(ratios.row(k), exponentOfA, exponentOfB);
        }
        return values;
    }

    /** Only their ratio counts, so alpha and beta move together where one would overflow, or lose digits to underflow. */
    static void unscale(Block ratio, int exponentOfAlpha, int exponentOfBeta) {
        int ofAlpha = exponentOfAlpha + Precision.exponent(ratio.size(0, 0));
        int ofBeta = exponentOfBeta + Precision.exponent(ratio.size(0, 1));
        int room = Double.MAX_EXPONENT - 1 - Math.max(ofAlpha, ofBeta);
        int lift = Math.min(room, Math.max(0, -SAFE_EXPONENT - Math.min(ofAlpha, ofBeta)));
        Entrywise.scaleByPowerOfTwo(ratio.col(0), exponentOfAlpha + lift);
        Entrywise.scaleByPowerOfTwo(ratio.col(1), exponentOfBeta + lift);
    }

    /** A real value keeps the real part of its vector, which in an arbitrary phase could be mere rounding error. */
    private static Block turned(Block vectors) {
        for (int j = 0; j < vectors.cols && vectors.isComplex(); j++) {
            Normalization.toUnitLength(vectors.col(j));
        }
        return vectors;
    }

    /** Either member stands for the pair at k, unless only its partner is finite. */
    private static int representative(Block values, int k) {
        return Double.isFinite(values.get(k, 0)) || !Double.isFinite(values.get(k + 1, 0)) ? k : k + 1;
    }

    private static boolean isNeeded(Block realForm, Block values, int k) {
        int first = QuasiTriangular.startsPair(realForm, k - 1) ? k - 1 : k;
        return !QuasiTriangular.startsPair(realForm, first) || representative(values, first) == k;
    }

    /** Makes each pair exact conjugates, the positive imaginary part first, with one vector in two real columns. */
    private static void restoreRealStructure(Block realForm, Block values, Block ratios, List<Block> vectorSets) {
        for (int k = 0; k < values.rows; k += QuasiTriangular.sizeStartingAt(realForm, k)) {
            if (!QuasiTriangular.startsPair(realForm, k)) {
                continue;
            }
            int chosen = representative(values, k);
            boolean mirrored = ratios.getIm(chosen, 0) < 0;
            for (Block column : new Block[] {values, ratios.col(0), ratios.col(1)}) {
                Complex upper = mirrored ? column.entry(chosen, 0).conj() : column.entry(chosen, 0);
                column.set(k, 0, upper);
                column.set(k + 1, 0, upper.conj());
            }
            for (Block vectors : vectorSets) {
                Block vector = vectors.col(chosen).copy();
                boolean pair = values.getIm(k, 0) != 0;
                Entrywise.scale(vector.imag(), mirrored ? -1 : 1);
                vectors.col(k).copyFrom(vector.real());
                vectors.col(k + 1).copyFrom(pair ? vector.imag() : vector.real());
            }
        }
    }
}
