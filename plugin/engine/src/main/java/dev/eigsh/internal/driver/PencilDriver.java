package dev.eigsh.internal.driver;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Factors;
import dev.eigsh.internal.kernel.Kernels;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.pencil.QzIteration;

/** {@code eig(B)} and {@code qz(B)}. A and B are scaled separately, so that only their shapes matter. */
public final class PencilDriver {
    /** A = Q S Zᴴ and B = Q T Zᴴ. */
    public record Form(Factors qAndS, Factors zAndT, boolean converged) {}

    private static final int SAFE_EXPONENT = 900;

    private final Context context;
    private final Block a;
    private final Block b;
    private final int exponentOfA;
    private final int exponentOfB;

    public PencilDriver(Context context, String operation, Block first, Block second) {
        Checks.square(operation, first);
        Checks.sameShape(operation, first, second);
        Checks.ready(operation, first, 8);
        Checks.finite("B in " + operation, second);
        Kernels.prepare(context, 20.0 * first.rows * first.rows * first.rows);
        this.context = context;
        a = first.copy(second.isComplex());
        b = second.copy(first.isComplex());
        exponentOfA = Entrywise.scaleToUnit(a);
        // Even, so that the square root in B's norm is a power of two as well.
        int exponent = Entrywise.scaleToUnit(b);
        exponentOfB = exponent & -2;
        Entrywise.scaleByPowerOfTwo(b, exponent - exponentOfB);
    }

    /** The share of a matrix's norm that rounding errors can account for. */
    static double negligible(int order) {
        return (2 + 2 * Math.sqrt(order)) * Precision.EPS;
    }

    public Form qz() {
        Equivalence form = Equivalence.reduce(context, a, b, true, true);
        boolean converged = QzIteration.run(form, Budget.of(Budget.DEFAULT, a.rows));
        SchurDriver.restoreOrthogonality(context, form.q);
        SchurDriver.restoreOrthogonality(context, form.z);
        return new Form(
                Presentation.rescaled("qz", form.q, form.s, exponentOfA),
                Presentation.rescaled("qz", form.z, form.t, exponentOfB),
                converged);
    }

    public Spectrum eig(EigOptions options, boolean wantVectors) {
        EigenDriver.refuseVectorOptions(options, wantVectors);
        if (options.bounds()) {
            throw new InvalidOptionException(
                    "bounds is for the eigenvalues of one matrix; leave it out, and see residual.");
        }
        DefinitePencil definite = EigenDriver.isSymmetric(a, options) && EigenDriver.isSymmetric(b, options)
                ? DefinitePencil.of(context, Symmetry.symmetrize(a), Symmetry.symmetrize(b))
                : null;
        if (definite == null) {
            return general(byQz(options, wantVectors), options);
        }
        EigOptions scaled = options.between()
                .map(ends -> options.between(scaledValue(ends.low()), scaledValue(ends.high())))
                .orElse(options);
        Spectrum found = definite.solve(scaled, wantVectors);
        if (found == null) {
            Spectrum general = byQz(options, true);
            // If the imaginary parts are only rounding error, a packed pair is two real vectors.
            found = new Spectrum(general.values().real(), general.vectors().copy(), "qz", general.converged());
            if (!isRealAndFinite(general.values()) || !definite.orthonormalize(found)) {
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

    private Spectrum byQz(EigOptions options, boolean wantVectors) {
        return QzEigen.solve(
                context,
                a,
                b,
                wantVectors,
                options.left(),
                options.maxIterations().orElse(Budget.DEFAULT));
    }

    private Spectrum presentDefinite(Spectrum found, EigOptions options) {
        int[] order = Presentation.order(found.values(), options.sort());
        Block values = found.values().selectRows(order);
        Block vectors =
                found.vectors().cols == 0 ? found.vectors() : found.vectors().selectCols(order);
        Block ratios = Block.zeros(order.length, 2);
        for (int j = 0; j < order.length; j++) {
            ratios.set(j, 0, values.get(j, 0));
            ratios.set(j, 1, 1);
            if (vectors.cols > 0) {
                Normalization.keepingLength(vectors.col(j));
            }
        }
        Entrywise.scaleByPowerOfTwo(vectors, -exponentOfB / 2);
        Details details = new Details(options.left() ? vectors : Details.ABSENT, Details.ABSENT, ratios, false);
        return new Spectrum(values, vectors, found.method(), found.converged(), details);
    }

    private Spectrum unscaled(Spectrum spectrum) {
        Block values = spectrum.values();
        for (int j = 0; j < values.rows; j++) {
            if (Double.isFinite(values.get(j, 0))) {
                Entrywise.scaleByPowerOfTwo(values.row(j), exponentOfA - exponentOfB);
                Checks.inRange("eig", values.row(j));
            }
        }
        Entrywise.clearNegativeZeros(values);
        // Only their ratio counts, so alpha and beta rise together where one would lose digits to underflow.
        int room = SAFE_EXPONENT - Math.max(exponentOfA, exponentOfB);
        int lift = Math.max(0, Math.min(room, -SAFE_EXPONENT - Math.min(exponentOfA, exponentOfB)));
        Entrywise.scaleByPowerOfTwo(spectrum.details().ratios().col(0), exponentOfA + lift);
        Entrywise.scaleByPowerOfTwo(spectrum.details().ratios().col(1), exponentOfB + lift);
        return spectrum;
    }
}
