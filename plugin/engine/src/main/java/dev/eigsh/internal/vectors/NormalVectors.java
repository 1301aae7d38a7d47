package dev.eigsh.internal.vectors;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * The eigenvectors of a normal matrix, which are its Schur vectors. Back substitution would divide the rounding errors
 * above the diagonal by the gaps between close values, and lose their orthogonality.
 */
public final class NormalVectors {
    /** What T may have beyond a normal form, in units of n ε ‖T‖. It goes into the residual as it is. */
    private static final double ACCEPTED = 5;

    private NormalVectors() {}

    /** Packed as {@link SchurVectors} packs them, or null unless T is normal to rounding. */
    public static @Nullable Block of(Block t, Block q) {
        double limit = ACCEPTED * t.rows * Precision.EPS * Norms.frobenius(t);
        double departure = 0;
        for (int j = 1; j < t.rows && departure <= limit; j++) {
            // A pair's block is normal if it is a multiple of a rotation.
            Complex beside = t.entry(j - 1, j).plus(t.entry(j, j - 1));
            departure = Precision.hypot(
                    departure,
                    Precision.hypot(beside.abs(), Norms.frobenius(t.col(j).rows(0, j - 1))));
        }
        if (departure > limit) {
            return null;
        }
        Block vectors = q.copy();
        for (int k = 0; k < t.rows; k++) {
            if (QuasiTriangular.startsPair(t, k) && t.get(k, k + 1) < 0) {
                Entrywise.scale(vectors.col(k + 1), -1);
            }
        }
        return vectors;
    }
}
