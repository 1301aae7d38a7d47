package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.TooLargeException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.frontal.Analysis;
import dev.eigsh.internal.frontal.SparseFactors;
import dev.eigsh.internal.krylov.Effort;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.sparse.SparseProducts;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The factorizations of A - σ M, which share one symbolic analysis, and what they cost. */
final class Shifts {

    /** A shift keeps this distance from a target, relative to the rows: far enough from a value there to factorize. */
    static final double OFFSET = 0x1.6p-39;

    /** A value nearer to the shift than this, relative to its rows, has been hit. */
    private static final double HIT = 0x1p-44;

    /** The share of the heap that a factorization may take. */
    private static final double HEAP_SHARE = 0.8;

    /** A solve whose backward error is above this is followed by a step of refinement. */
    private static final double STABLE = 256 * Precision.EPS;

    /** The operator (A - σ M)⁻¹ M, and the number of negative pivots. */
    record Inverse(Complex shift, LinearMap operator, Field field, int negatives) {}

    private final Context context;
    private final ScaledPencil pencil;
    private final Effort effort;
    private final Field field;
    private final double reserved;
    private @Nullable Analysis analysis;
    private boolean analysed;

    /** For shifts in this field, beside an iteration that needs so many doubles. */
    Shifts(Context context, ScaledPencil pencil, Effort effort, Field field, double reserved) {
        this.context = context;
        this.pencil = pencil;
        this.effort = effort;
        this.field = field;
        this.reserved = reserved;
    }

    /** The analysis of a matrix, or null if its factors would not fit in the heap beside so many doubles. */
    static @Nullable Analysis analyse(Context context, Compressed a, Structure structure, double reserved) {
        double room = HEAP_SHARE * Memory.capacity() - reserved;
        Analysis found =
                structure.isHermitian() ? Analysis.hermitian(context, a, room) : Analysis.general(context, a, room);
        return found != null && Memory.fits(found.doubles() + reserved) ? found : null;
    }

    static Analysis require(Context context, Compressed a, Structure structure, String operation, String wayOut) {
        Analysis found = analyse(context, a, structure, 0);
        if (found == null) {
            throw refusal(operation, a, wayOut);
        }
        return found;
    }

    private static TooLargeException refusal(String operation, Compressed a, String wayOut) {
        long gigabytes = (long) Math.ceil(4 * 8 * Memory.capacity() / (1 << 30));
        return new TooLargeException(
                operation + " has to factorize a sparse " + a.outline().shape()
                        + " matrix, and the factors would not fit in the heap; give Java more, as in JAVA_OPTS=-Xmx"
                        + gigabytes + "g"
                        + (wayOut.isEmpty() ? "." : ", or " + wayOut + "."));
    }

    /** The least of side · Re z over Gershgorin's discs. No eigenvalue lies beyond that. */
    static double gershgorin(Compressed a, int side) {
        double[] sizes = SparseArithmetic.rowSizes(a);
        Block diagonal = a.diagonal(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < a.rows; i++) {
            least = Math.min(least, side * diagonal.get(i, 0) - (sizes[i] - diagonal.abs(i, 0)));
        }
        return least;
    }

    boolean areAffordable() {
        if (!analysed) {
            analysed = true;
            // Any shift gives the positions; this one cancels no entry.
            Complex shift = new Complex(0.7 * OFFSET, field == pencil.maps.field() ? 0 : OFFSET).times(pencil.leastRow);
            analysis = analyse(context, pencil.shifted(shift), pencil.structure, reserved);
        }
        return analysis != null;
    }

    private Analysis analysis() {
        if (!areAffordable()) {
            throw refusal("eigs", pencil.a, pencil.m == null ? "ask for an end of the spectrum with which" : "");
        }
        return Objects.requireNonNull(analysis);
    }

    /** In the units of {@link Effort#work}, as are the next two. The constants are measured, to within a factor of two. */
    double analysisWork() {
        return 60.0 * pencil.a.count() + 400.0 * pencil.order();
    }

    double factorWork() {
        return analysis().operations() / 25 + 10 * analysis().entries() * field.planes + 200.0 * pencil.order();
    }

    double solveWork() {
        return 1.5 * analysis().entries() * field.planes + 20.0 * pencil.order();
    }

    /** The number of negative eigenvalues of A - σ M. It grows by one wherever σ passes a value of the pencil. */
    int negatives(double shift) {
        return analysis().negatives(context, pencil.shifted(Complex.of(shift)));
    }

    /** The inverse at a shift where side · (A - σ M) is safely positive definite, and otherwise null. */
    @Nullable
    Inverse definite(double shift, int side) {
        Compressed matrix = pencil.shifted(Complex.of(shift));
        Entrywise.scale(matrix.values, side);
        SparseFactors factors = analysis().definite(context, matrix);
        return factors == null ? null : tested(Complex.of(shift), matrix, factors, side);
    }

    /** The inverse at this shift, or null if that hits an eigenvalue. */
    @Nullable
    Inverse pivoted(Complex shift) {
        Compressed matrix = pencil.shifted(shift);
        SparseFactors factors = analysis().pivoted(context, matrix);
        return factors.isSingular() ? null : tested(shift, matrix, factors, 1);
    }

    /** The inverse at a shift just beside the target, and further away if that is an eigenvalue. */
    Inverse beside(Complex target) {
        double least = OFFSET * Math.max(pencil.leastRow, target.abs());
        for (double offset = least; offset < 128 * (pencil.maps.norm() + target.abs() + pencil.leastRow); ) {
            Inverse inverse = pivoted(target.minus(Complex.of(offset)));
            if (inverse != null) {
                return inverse;
            }
            offset = Math.max(61 * offset, OFFSET * pencil.typicalRow);
        }
        throw singularPencil();
    }

    static SingularMatrixException singularPencil() {
        return new SingularMatrixException("The pencil is singular: det(A - x * M) is zero for every x, so it has no"
                + " eigenvalues; look for equations or unknowns that A and M both lack or repeat.");
    }

    /** Two steps of inverse iteration show how near the nearest value is, and how accurate the solves are. */
    private @Nullable Inverse tested(Complex shift, Compressed matrix, SparseFactors factors, int side) {
        Block x = Block.scattered(pencil.order(), 1).copy(field);
        Block b = x;
        double growth = 0;
        for (int step = 0; step < 2; step++) {
            Entrywise.scaleToUnit(x);
            b = step == 0 ? x.copy() : pencil.maps.massTimes(x).copy();
            double before = Norms.frobenius(x);
            factors.solve(context, b, x);
            growth = Norms.frobenius(x) / before;
            // The first step leaves M out, so that it also meets a vector that A and M both take to zero.
            if (growth != 0 && !(growth * HIT * (step == 0 ? 0x1p-6 : 1) * pencil.sizeUnder(x) < 1)) {
                return null;
            }
        }
        Block residual = SparseProducts.times(context, matrix, x);
        Entrywise.add(residual, -1, b);
        boolean stable =
                Norms.frobenius(residual) <= STABLE * SparseArithmetic.infinityNorm(matrix) * Norms.frobenius(x);
        LinearMap solve = stable ? (from, to) -> factors.solve(context, from, to) : refining(matrix, factors);
        LinearMap mass = pencil.maps.m();
        LinearMap operator = (from, to) -> {
            if (mass != null) {
                mass.apply(from, to);
            }
            solve.apply(mass == null ? from : to, to);
            if (side < 0) {
                Entrywise.scale(to, -1);
            }
        };
        return new Inverse(shift, effort.counted(operator, solveWork()), field, factors.negatives());
    }

    private LinearMap refining(Compressed matrix, SparseFactors factors) {
        return (from, to) -> {
            Block residual = from.copy();
            factors.solve(context, from, to);
            Entrywise.add(residual, -1, SparseProducts.times(context, matrix, to));
            factors.solve(context, residual, residual);
            Entrywise.add(to, 1, residual);
        };
    }
}
