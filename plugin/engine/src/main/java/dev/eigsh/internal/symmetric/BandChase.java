package dev.eigsh.internal.symmetric;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.tridiagonal.TridiagonalMatrix;
import java.util.Arrays;

/**
 * Reduces a symmetric band of b subdiagonals to tridiagonal form in 6 n² b operations (Lang, SISC 14(6), 1993). The
 * reflector that clears a column fills the block below it. Only the first column of that bulge is cleared, and so on down
 * the band; the rest of it is overrun by the next column's bulge.
 */
final class BandChase {
    private final Context context;
    private final Kernel kernel;
    private final int n;
    private final int band;

    /** A view whose columns overlap, so that only the diagonal and 2 b subdiagonals take room. */
    private final Block a;

    private final double[] w;
    private final double[] z;

    /** The factors of an update of rank two. */
    private final Block left;

    private final Block right;
    private double[] v;
    private double[] next;

    BandChase(Context context, Block source, int band) {
        this.context = context;
        this.kernel = context.kernel;
        this.n = source.rows;
        this.band = band;
        this.a = new Block(new double[(2 * band + 1) * n], null, 0, n, n, 2 * band);
        this.w = new double[band];
        this.z = new double[band];
        this.left = new Block(new double[2 * band], null, 0, band, 2, band);
        this.right = new Block(new double[2 * band], null, 0, band, 2, band);
        this.v = new double[band];
        this.next = new double[band];
        for (int j = 0; j < n; j++) {
            System.arraycopy(source.re, source.at(j, j), a.re, a.at(j, j), Math.min(band + 1, n - j));
        }
    }

    TridiagonalMatrix run() {
        TridiagonalMatrix t = new TridiagonalMatrix(n);
        for (int j = 0; j < n; j++) {
            context.checkpoint();
            if (j + 2 < n) {
                clearColumn(j);
            }
            t.diagonal[j] = a.get(j, j);
            t.off[j] = j + 1 < n ? a.get(j + 1, j) : 0;
        }
        return t;
    }

    private void clearColumn(int j) {
        double tau = eliminate(a.sub(j + 1, j, Math.min(band, n - j - 1), 1), v);
        for (int top = j + 1; top < n; top += band) {
            int end = Math.min(n, top + band);
            reflectBothSides(a.square(top, end), tau);
            if (end < n) {
                tau = passOn(a.sub(end, top, Math.min(band, n - end), band), tau);
            }
        }
    }

    /** Clears a column below its first entry, writes down the reflector's vector, and returns τ. */
    private static double eliminate(Block column, double[] vector) {
        double tau = Householder.make(column);
        System.arraycopy(column.re, column.offset, vector, 0, column.rows);
        vector[0] = 1;
        column.rows(1, column.rows).clear();
        return tau;
    }

    /** D -= v wᵀ + w vᵀ, with w = τ D v - (τ² vᵀ D v / 2) v. */
    private void reflectBothSides(Block d, double tau) {
        int m = d.rows;
        Arrays.fill(w, 0);
        kernel.symmetricTimesVector(w, d, 0, m, 1, v);
        kernel.addScaled(m, w, 0, -tau / 2 * Entrywise.dot(v, w, 0, m), v, 0);
        System.arraycopy(v, 0, left.re, 0, m);
        System.arraycopy(w, 0, left.re, band, m);
        System.arraycopy(w, 0, right.re, 0, m);
        System.arraycopy(v, 0, right.re, band, m);
        kernel.multiply(d, 0, -tau, left.rows(0, m), Orientation.AS_STORED, right.rows(0, m), Orientation.TRANSPOSED);
    }

    /** Reflects a block below the diagonal from the right, and then from the left by the next reflector, whose τ it returns. */
    private double passOn(Block b, double tau) {
        int m = b.rows;
        Arrays.fill(w, 0);
        kernel.timesVector(w, 0, -tau, b, v, 0);
        kernel.addScaled(m, b.re, b.offset, 1, w, 0);
        double nextTau = eliminate(b.col(0), next);
        Arrays.fill(z, 0);
        kernel.transposeTimesVector(z, 0, -nextTau, b, next, 0);
        // B + w vᵀ is not yet written, but for its first column.
        kernel.addScaled(band, z, 0, -nextTau * Entrywise.dot(w, next, 0, m), v, 0);
        System.arraycopy(w, 0, left.re, 0, m);
        System.arraycopy(next, 0, left.re, band, m);
        System.arraycopy(v, 0, right.re, 0, band);
        System.arraycopy(z, 0, right.re, band, band);
        kernel.multiply(
                b.cols(1, band),
                band,
                1,
                left.rows(0, m),
                Orientation.AS_STORED,
                right.rows(1, band),
                Orientation.TRANSPOSED);
        double[] used = v;
        v = next;
        next = used;
        return nextTau;
    }
}
