package dev.eigsh.internal.problem.pencil;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.orthogonal.Orthogonality;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.pencil.QzIteration;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.Details;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Selection;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.vectors.Normalization;
import java.util.Objects;
import java.util.function.Function;

/** {@code eig(B)} and {@code qz(B)}. A and B are scaled separately, so that only their shapes matter. */
public final class PencilProblem {
    /** A = Q S Zᴴ and B = Q T Zᴴ. */
    public record QzFactors(Factors qAndS, Factors zAndT, boolean converged) {}

    /** Up to this exponent and down to its negative, alpha and beta keep all their digits through a product with A or B. */
    private static final int SAFE_EXPONENT = 900;

    private final Context context;
    private final Block a;
    private final Block b;
    private final int exponentOfA;
    private final int exponentOfB;

    private PencilProblem(Context context, Operand first, Operand second) {
        this.context = context;
        a = first.block.copy(second.block.field());
        b = second.block.copy(first.block.field());
        exponentOfA = first.exponent;
        // Even, so that the square root in B's norm is a power of two as well.
        exponentOfB = second.exponent & -2;
        Entrywise.scaleByPowerOfTwo(a, -exponentOfA);
        Entrywise.scaleByPowerOfTwo(b, -second.exponent);
        Entrywise.scaleByPowerOfTwo(b, second.exponent - exponentOfB);
    }

    public static Problem<QzFactors> qz(Block a, Block b) {
        return of("qz", a, b, PencilProblem::qz)
                .failingWith(form -> form.converged() ? null : EigenProblem.failure(EigOptions.defaults()));
    }

    public static Problem<Spectrum> eig(Block a, Block b, EigOptions options) {
        Wanted wanted = options.left() ? Wanted.BOTH_SIDES : Wanted.RIGHT_VECTORS;
        return EigenProblem.limitedBy(options, of("eig", a, b, pencil -> pencil.eig(options, wanted)));
    }

    public static Problem<Spectrum> eigvals(Block a, Block b, EigOptions options) {
        Problem<Spectrum> problem = of("eigvals", a, b, pencil -> pencil.eig(options, Wanted.VALUES));
        EigenProblem.refuseVectorOptions(options);
        return EigenProblem.limitedBy(options, problem);
    }

    /** The scaled pair, S, T, Q and Z, and two blocks of vectors. The definite route holds no more. */
    private static <T> Problem<T> of(String operation, Block first, Block second, Function<PencilProblem, T> solver) {
        Shapes.requireSquare(operation, first);
        Shapes.requireSame(operation, first, second);
        Operand a = Operand.of(operation, first);
        Operand b = Operand.of("B in " + operation, second);
        Cost cost = Cost.copies(8, first).and(Cost.cubic(20, first));
        return new Problem<>(a, cost, context -> solver.apply(new PencilProblem(context, a, b)));
    }

    /** The share of a matrix's norm that rounding errors can account for. */
    static double negligible(int order) {
        return (2 + 2 * Math.sqrt(order)) * Precision.EPS;
    }

    private QzFactors qz() {
        Equivalence form = QzEigen.reduce(context, a, b, Wanted.BOTH_SIDES);
        boolean converged = QzIteration.run(form, Budget.of(Budget.DEFAULT, a.rows));
        Block q = Objects.requireNonNull(form.q);
        Block z = Objects.requireNonNull(form.z);
        Orthogonality.restore(context, q);
        Orthogonality.restore(context, z);
        return new QzFactors(
                Output.unscaled("qz", q, form.s, exponentOfA),
                Output.unscaled("qz", z, form.t, exponentOfB),
                converged);
    }

    private Spectrum eig(EigOptions options, Wanted wanted) {
        if (options.bounds()) {
            throw new InvalidOptionException(
                    "bounds is for the eigenvalues of one matrix; leave it out, and see residual.");
        }
        DefinitePencil definite = EigenProblem.isSymmetric(a, options) && EigenProblem.isSymmetric(b, options)
                ? DefinitePencil.of(context, Symmetry.symmetrize(a), Symmetry.symmetrize(b))
                : null;
        if (definite == null) {
            return general(byQz(options, wanted), options);
        }
        EigOptions scaled = options.between()
                .map(ends -> options.between(scaledValue(ends.low()), scaledValue(ends.high())))
                .orElse(options);
        Spectrum found = definite.solve(scaled, wanted);
        if (found == null) {
            Spectrum general = byQz(options, wanted.right() ? wanted : Wanted.RIGHT_VECTORS);

            Block vectors = general.vectors();
            // If the imaginary parts are only rounding error, a packed pair is two real vectors.
            found = new Spectrum(
                    general.values().real(), vectors == null ? null : vectors.copy(), "qz", general.converged());
            if (!isRealAndFinite(general.values()) || (vectors != null && !definite.orthonormalize(found))) {
                return general(general, options);
            }
            found = Selection.isAsked(options)
                    ? Selection.of(scaled, a.rows, 0, 0).applyTo(found)
                    : found;
        }
        return unscaled(presentDefinite(found, options));
    }

    private Spectrum general(Spectrum found, EigOptions options) {
        if (options.method() != EigMethod.AUTO || Selection.isAsked(options)) {
            throw new InvalidOptionException("With B, the options method, index and between need a symmetric A and a"
                    + " positive definite B; leave them out, and QZ takes any pencil.");
        }
        return unscaled(Presentation.of(context, found, options.sort()));
    }

    private boolean isRealAndFinite(Block values) {
        double typical = Norms.frobenius(a) / Norms.frobenius(b);
        for (int j = 0; j < values.rows; j++) {
            double size = values.abs(j, 0);
            if (!Double.isFinite(size) || Math.abs(values.getIm(j, 0)) > negligible(a.rows) * (typical + size)) {
                return false;
            }
        }
        return true;
    }

    private double scaledValue(double value) {
        return Math.scalb(value, exponentOfB - exponentOfA);
    }

    private Spectrum byQz(EigOptions options, Wanted wanted) {
        return QzEigen.solve(context, a, b, wanted, options.maxIterations().orElse(Budget.DEFAULT));
    }

    private Spectrum presentDefinite(Spectrum found, EigOptions options) {
        int[] order = Presentation.order(found.values(), options.sort());
        Block values = found.values().selectRows(order);
        Block vectors = found.vectors() == null ? null : found.vectors().selectCols(order);
        Block ratios = Block.zeros(order.length, 2);
        for (int j = 0; j < order.length; j++) {
            ratios.set(j, 0, values.get(j, 0));
            ratios.set(j, 1, 1);
            if (vectors != null) {
                Normalization.keepingLength(vectors.col(j));
                Entrywise.scaleByPowerOfTwo(vectors.col(j), -exponentOfB / 2);
            }
        }

        Details details = Details.ofPencil(options.left() ? vectors : null, ratios);
        return new Spectrum(values, vectors, found.method(), found.converged(), details);
    }

    private Spectrum unscaled(Spectrum spectrum) {
        Block values = spectrum.values();
        for (int j = 0; j < values.rows; j++) {
            if (Double.isFinite(values.get(j, 0))) {
                Entrywise.scaleByPowerOfTwo(values.row(j), exponentOfA - exponentOfB);
                Output.inRange("eig", values.row(j));
            }
        }
        Entrywise.clearNegativeZeros(values);
        // Only their ratio counts, so alpha and beta rise together where one would lose digits to underflow.
        int room = SAFE_EXPONENT - Math.max(exponentOfA, exponentOfB);
        int lift = Math.max(0, Math.min(room, -SAFE_EXPONENT - Math.min(exponentOfA, exponentOfB)));
        Block ratios = Objects.requireNonNull(spectrum.details().ratios());
        Entrywise.scaleByPowerOfTwo(ratios.col(0), exponentOfA + lift);
        Entrywise.scaleByPowerOfTwo(ratios.col(1), exponentOfB + lift);
        return spectrum;
    }
}
