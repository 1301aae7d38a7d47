package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.frontal.Analysis;
import dev.eigsh.internal.ordering.Evening;
import dev.eigsh.internal.ordering.SparseBalancing;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sparse pencil in the units in which it is solved. M has ones on its diagonal where that is possible, and is gone if it
 * was diagonal. A matrix that is not Hermitian has been balanced. The values are those of the given pencil over 2 to the
 * power {@link #exponent}.
 */
final class ScaledPencil {

    /** Margins for the least eigenvalue of an M with a unit diagonal: to serve as a metric, and to differ from 0. */
    private static final double WELL_CONDITIONED = 0x1p-26;

    private static final double NOISE = 0x1p-42;

    final Compressed a;
    final @Nullable Compressed m;
    final int exponent;
    final Structure structure;

    /** That of the pencil as it was given. Balancing can make it better. */
    final Structure givenStructure;

    final Maps maps;

    /** The sum of the magnitudes in each row of A, and the least and the median of those that are not 0. */
    private final double[] rowSizes;

    final double leastRow;
    final double typicalRow;

    private final double @Nullable [] columnScales;
    private final @Nullable SparseBalancing balancing;

    ScaledPencil(Context context, Compressed givenA, @Nullable Compressed givenM) {
        Compressed hermitianA = SparseArithmetic.hermitian(givenA);
        Compressed hermitianM = givenM == null ? null : SparseArithmetic.hermitian(givenM);
        Compressed first = hermitianA == null ? givenA : hermitianA;
        Compressed second = null;
        Structure found = hermitianA == null ? Structure.GENERAL : Structure.DEFINITE;
        Evening scales = null;
        if (givenM != null) {
            double[] masses = givenM.diagonal(0).toArray();
            boolean weighs = hermitianM != null && Arrays.stream(masses).allMatch(mass -> mass >= 0);
            boolean lumped = weighs
                    && givenM.count() == givenM.rows
                    && Arrays.stream(masses).allMatch(mass -> mass > 0);
            scales = weighs && (lumped || hermitianA != null) ? byMass(first, masses) : together(first, givenM);
            first = scales.applyTo(first);
            second = lumped ? null : scales.applyTo(hermitianM == null ? givenM : hermitianM);
            if (second != null) {
                found = weighs && hermitianA != null ? classify(context, second) : Structure.GENERAL;
            }
        }
        columnScales = scales == null ? null : scales.cols();
        givenStructure = found;
        balancing = second == null && found == Structure.GENERAL ? new SparseBalancing(context, first) : null;
        if (balancing != null && balancing.balanced() != first) {
            first = balancing.balanced();
            Compressed mirrored = SparseArithmetic.hermitian(first);
            found = mirrored == null ? found : Structure.DEFINITE;
            first = mirrored == null ? first : mirrored;
        }
        SparseOperand unit = SparseOperand.of("eigs", first);
        a = unit.unit();
        m = second;
        exponent = unit.exponent();
        structure = found;
        maps = Maps.of(context, a, m);
        rowSizes = SparseArithmetic.rowSizes(a);
        leastRow = Math.max(
                0x1p-200, Arrays.stream(rowSizes).filter(size -> size > 0).min().orElse(1));
        typicalRow = Math.max(leastRow, median(rowSizes));
    }

    /** Of the positive ones among at most a thousand samples; 1 if there is none. */
    private static double median(double[] sizes) {
        int step = sizes.length / 1000 + 1;
        double[] sorted = IntStream.iterate(0, i -> i < sizes.length, i -> i + step)
                .mapToDouble(i -> sizes[i])
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    /** 1 / √Mᵢᵢ. An unknown without mass is scaled so that its row of A is as large as the others. */
    private static Evening byMass(Compressed a, double[] masses) {
        double[] stiffness = Arithmetic.abs(a.diagonal(0)).toArray();
        double[] scales = new double[a.rows];
        Arrays.setAll(scales, i -> stiffness[i] / masses[i]);
        double typical = median(scales);
        Arrays.setAll(
                scales,
                i -> masses[i] > 0
                        ? 1 / Math.sqrt(masses[i])
                        : stiffness[i] > 0 ? Math.sqrt(typical / stiffness[i]) : 0);
        for (int i = 0; i < a.rows; i++) {
            if (scales[i] == 0) {
                double largest = 0;
                for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                    largest = Math.max(largest, a.values.abs(k, 0) * scales[a.index[k]]);
                }
                scales[i] = largest > 0 ? typical / largest : 1;
            }
        }
        return new Evening(scales, scales);
    }

    private static Evening together(Compressed a, Compressed m) {
        return Evening.of(
                SparseArithmetic.sum(a.with(Arithmetic.abs(a.values)), Complex.ONE, m.with(Arithmetic.abs(m.values))));
    }

    private static Structure classify(Context context, Compressed m) {
        Compressed identity = Compressed.identity(m.rows);
        Compressed lowered = SparseArithmetic.sum(m, Complex.of(-WELL_CONDITIONED), identity);
        if (Shifts.gershgorin(lowered, 1) > 0) {
            return Structure.DEFINITE;
        }
        Analysis analysis = Shifts.require(context, lowered, Structure.DEFINITE, "eigs", "give M as a diagonal matrix");
        boolean massive = Entrywise.countNonzero(m.diagonal(0)) == m.rows;
        if (massive && analysis.isDefinite(context, lowered)) {
            return Structure.DEFINITE;
        }
        if (massive && analysis.isDefinite(context, SparseArithmetic.sum(m, Complex.of(-NOISE), identity))) {
            return Structure.BARELY_DEFINITE;
        }
        return analysis.isDefinite(context, SparseArithmetic.sum(m, Complex.of(64 * NOISE), identity))
                ? Structure.SEMIDEFINITE
                : Structure.GENERAL;
    }

    int order() {
        return a.rows;
    }

    /** A - σ M, with the same positions for every σ. */
    Compressed shifted(Complex shift) {
        return SparseArithmetic.sum(a, shift.negate(), m == null ? Compressed.identity(a.rows) : m);
    }

    /**
     * The size of the rows in which a vector lives. Rounding errors move its value by about ε times this, which in a graded
     * matrix is far less than ε ‖A‖.
     */
    double sizeUnder(Block x) {
        double weighted = 0;
        double total = 0;
        for (int i = 0; i < x.rows; i++) {
            double square = x.size(i, 0) * x.size(i, 0);
            weighted += square * rowSizes[i];
            total += square;
        }
        return Math.max(leastRow, weighted / total);
    }

    /** Σ |rᵢ|² / (size of row i + |λ|). */
    double weighted(Block r, double magnitude) {
        return IntStream.range(0, r.rows)
                .mapToDouble(i -> r.size(i, 0) * (r.size(i, 0) / Math.max(leastRow, rowSizes[i] + magnitude)))
                .sum();
    }

    /** The largest {@link #sizeUnder} of these columns. */
    double sizeUnderAll(Block vectors) {
        return IntStream.range(0, vectors.cols)
                .mapToDouble(j -> sizeUnder(vectors.col(j)))
                .max()
                .orElse(leastRow);
    }

    /** Overwrites a vector with that of the given pencil. */
    void transformBack(Block x) {
        if (balancing != null) {
            balancing.transformBack(x);
        }
        for (int i = 0; columnScales != null && i < x.rows; i++) {
            x.set(i, 0, x.get(i, 0) * columnScales[i], x.getIm(i, 0) * columnScales[i]);
        }
    }
}
