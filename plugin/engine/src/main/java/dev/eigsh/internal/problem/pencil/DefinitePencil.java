package dev.eigsh.internal.problem.pencil;

import dev.eigsh.Complex;
import dev.eigsh.EigOptions;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.Cholesky;
import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.eigen.SymmetricEigen;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/** A Hermitian A with a positive definite B = L Lᴴ: the symmetric problem of L⁻¹ A L⁻ᴴ. */
final class DefinitePencil {
    /** A condition of B up to which the reduction is accurate without a check. */
    private static final double HARMLESS = 4;

    /** The backward error, in units of n ε, beyond which QZ has to take over. */
    private static final double ACCEPTED = 4;

    private final Context context;
    private final Block a;
    private final Block b;
    private final Block l;

    private DefinitePencil(Context context, Block a, Block b, Block l) {
        this.context = context;
        this.a = a;
        this.b = b;
        this.l = l;
    }

    /** A and B are Hermitian, of norm about 1. Gives null unless B is positive definite beyond rounding. */
    static @Nullable DefinitePencil of(Context context, Block a, Block b) {
        Block l = b.copy();
        if (Cholesky.factor(context, l) < b.rows) {
            return null;
        }
        for (int k = 0; k < b.rows; k++) {
            if (l.get(k, k) * l.get(k, k) <= PencilProblem.negligible(b.rows) * b.get(k, k)) {
                return null;
            }
        }
        return new DefinitePencil(context, a, b, l);
    }

    /** Real values and B-orthonormal vectors, or null if B is too ill-conditioned for them to be accurate. */
    @Nullable
    Spectrum solve(EigOptions options, Wanted wanted) {
        Block inverse = Block.identity(b.rows, b.rows, b.field());
        Triangular.solveLower(context, l, Triangular.Diagonal.STORED, inverse);
        Block reduced = context.products.timesAdjoint(context.products.times(inverse, a), inverse);
        if (!(Norms.largest(reduced) < 1 / (PencilProblem.negligible(b.rows) * Precision.EPS))) {
            return null;
        }
        boolean harmless = Norms.one(b) * Norms.one(inverse) * Norms.infinity(inverse) <= HARMLESS;
        Spectrum spectrum = SymmetricEigen.solve(
                context, Operand.of("eig", reduced), options, harmless ? wanted : Wanted.RIGHT_VECTORS);
        Block vectors = spectrum.vectors() == null ? null : context.products.adjointTimes(inverse, spectrum.vectors());
        Spectrum found =
                new Spectrum(spectrum.values(), vectors, "cholesky, " + spectrum.method(), spectrum.converged());
        return harmless || vectors == null || isAccurate(found) ? found : null;
    }

    private boolean isAccurate(Spectrum found) {
        Block left = context.products.times(a, found.requireVectors());
        Block right = context.products.times(b, found.requireVectors());
        double normOfA = Norms.frobenius(a);
        double normOfB = Norms.frobenius(b);
        for (int j = 0; j < left.cols; j++) {
            double value = found.values().get(j, 0);
            Entrywise.add(left.col(j), -value, right.col(j));
            double scale = (normOfA + Math.abs(value) * normOfB)
                    * Norms.frobenius(found.requireVectors().col(j));
            if (!(Norms.frobenius(left.col(j)) <= ACCEPTED * a.rows * Precision.EPS * scale)) {
                return false;
            }
        }
        return true;
    }

    /** Makes QZ's vectors of equal values B-orthonormal, as the others are. Returns whether they are still accurate. */
    boolean orthonormalize(Spectrum found) {
        Block values = found.values();
        Block vectors = found.requireVectors();
        Block images = context.products.adjointTimes(l, vectors);
        for (int j = 0; j < vectors.cols; j++) {
            context.checkpoint();
            for (int i = 0; i < j; i++) {
                double gap = Math.abs(values.get(i, 0) - values.get(j, 0));
                if (gap <= PencilProblem.negligible(b.rows) * Math.abs(values.get(j, 0))) {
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
        return isAccurate(found);
    }
}
