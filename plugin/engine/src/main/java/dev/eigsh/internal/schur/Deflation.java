package dev.eigsh.internal.schur;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;

/**
 * Decides when a subdiagonal entry of a Hessenberg matrix, scaled to norm about 1, counts as zero. It then writes an
 * exact zero, and everything later reads the block structure from those zeros, with no tolerance of its own.
 */
public final class Deflation {
    /**
     * Sweeps without a deflation after which |hₖ,ₖ₋₁| ≤ ε max |hᵢⱼ| suffices, which gives up the accuracy of tiny
     * eigenvalues. A stall here is more often a cycle of the shifts, so the exceptional shifts of sweeps 10 and 20 get
     * their chance first.
     */
    private static final int NORMWISE_AFTER = 25;

    private Deflation() {}

    /**
     * Finds the last negligible subdiagonal entry above row {@code to}, writes an exact zero there, and returns its
     * row: the start of the active block.
     */
    public static int activeStart(Block h, int to, int stalled) {
        double floor = floor(h, to, stalled);
        for (int k = to - 1; k > 0; k--) {
            if (h.size(k, k - 1) <= floor || (isSmallBesideDiagonal(h, k, Precision.EPS) && sparesEigenvalue(h, k))) {
                h.set(k, k - 1, 0);
                return k;
            }
        }
        return 0;
    }

    /** The size below which an entry is negligible whatever its neighbours are. */
    public static double floor(Block h, int to, int stalled) {
        return stalled < NORMWISE_AFTER ? Precision.TINY : Precision.EPS * Norms.largest(h.square(0, to));
    }

    /** The classical test, |hₖ,ₖ₋₁| ≤ tolerance (|hₖ₋₁,ₖ₋₁| + |hₖₖ|). Where the diagonal is zero, the next subdiagonal entries give the scale. */
    public static boolean isSmallBesideDiagonal(Block h, int k, double tolerance) {
        double scale = h.size(k - 1, k - 1) + h.size(k, k);
        if (scale == 0) {
            scale = (k > 1 ? h.size(k - 1, k - 2) : 0) + (k + 1 < h.rows ? h.size(k + 1, k) : 0);
        }
        return h.size(k, k - 1) <= tolerance * scale;
    }

    /**
     * Whether the eigenvalue at k would move by a rounding error at most: |hₖ,ₖ₋₁ hₖ₋₁,ₖ| ≤ ε |hₖₖ| |hₖ₋₁,ₖ₋₁ - hₖₖ|
     * (Ahues and Tisseur, LAWN 122, 1997; as in dlahqr).
     */
    private static boolean sparesEigenvalue(Block h, int k) {
        double gap = Math.abs(h.get(k - 1, k - 1) - h.get(k, k)) + Math.abs(h.getIm(k - 1, k - 1) - h.getIm(k, k));
        double unit = Precision.unitScale(Math.max(h.size(k - 1, k), Math.max(gap, h.size(k, k))));
        double coupling = h.size(k, k - 1) * (h.size(k - 1, k) * unit);
        return coupling <= Math.max(Precision.TINY, Precision.EPS * h.size(k, k) * (gap * unit));
    }
}
