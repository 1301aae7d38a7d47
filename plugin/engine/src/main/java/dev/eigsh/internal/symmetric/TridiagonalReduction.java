package dev.eigsh.internal.symmetric;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.orthogonal.SmallReductions;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.tridiagonal.TridiagonalMatrix;

/**
 * Reduces a Hermitian matrix to a real tridiagonal T = Qᴴ A Q, in panels (Dongarra, Sorensen and Hammarling, J. Comput.
 * Appl. Math. 27, 1989). Each reflector changes A by -v wᴴ - w vᴴ, and a panel's changes are applied together.
 */
public final class TridiagonalReduction {

    private final Context context;
    private final Products products;
    private final Block a;
    private final int n;
    private final double[] tau;
    private final TridiagonalMatrix tridiagonal;

    private final ImplicitQ q;

    /** Reads A's lower triangle, and overwrites A. */
    public TridiagonalReduction(Context context, Block a) {
        this.context = context;
        this.products = context.products;
        this.a = a;
        this.n = a.rows;
        this.tau = new double[Math.max(0, n - 2)];
        this.tridiagonal = new TridiagonalMatrix(n);
        this.q = new ImplicitQ(a, tau, 1, a.isComplex() ? a.like(n, 1) : null);
        if (SmallReductions.suit(context, a)) {
            SmallReductions.reduceToTridiagonal(a, tau);
        } else if (!a.isZeroBelow(1)) {
            HermitianProduct product = new HermitianProduct(context, n);
            int width = context.tuning.panel() / 2 + 1;
            Block vw = a.like(n, 2 * width);
            Block wv = a.like(n, 2 * width);
            for (int k = 0; k < tau.length; k += width) {
                context.cubicProgress("tridiagonal reduction", n - k, n);
                int columns = 2 * Math.min(width, tau.length - k);
                reducePanel(product, k, vw.sub(k, 0, n - k, columns), wv.sub(k, 0, n - k, columns));
            }
        }
        readDiagonals();
    }

    public TridiagonalMatrix tridiagonal() {
        return tridiagonal;
    }

    public ImplicitQ q() {
        return q;
    }

    /** The two work blocks take the panel's vectors in pairs, as (v, w) and as (w, v). */
    private void reducePanel(HermitianProduct product, int k, Block vw, Block wv) {
        int width = vw.cols / 2;
        Block rest = a.square(k, n);
        int m = rest.rows;
        for (int j = 0; j < width; j++) {
            context.checkpoint();
            products.addTimesAdjoint(rest.col(j).rows(j, m), -1, vw.sub(j, 0, m - j, 2 * j), wv.sub(j, 0, 1, 2 * j));
            Block column = rest.col(j).rows(j + 1, m);
            Block vwBelow = vw.rows(j + 1, m);
            Block v = vwBelow.col(2 * j);
            Block w = vwBelow.col(2 * j + 1);
            double factor = Householder.make(column);
            tau[k + j] = factor;
            Householder.expand(column, v);
            w.clear();
            product.add(w, rest.square(j + 1, m), v);
            Block earlier = vwBelow.cols(0, 2 * j);
            products.add(w, -1, earlier, exchangeNeighbours(products.adjointTimes(earlier, v)));
            Entrywise.scale(w, factor);
            Entrywise.add(w, -factor / 2 * products.adjointTimes(v, w).get(0, 0), v);
            wv.col(2 * j).copyFrom(vw.col(2 * j + 1));
            wv.col(2 * j + 1).copyFrom(vw.col(2 * j));
        }
        products.addLower(rest.square(width, m), -1, vw.rows(width, m), wv.rows(width, m));
    }

    private static Block exchangeNeighbours(Block column) {
        for (int i = 0; i < column.rows; i += 2) {
            column.row(i).swapWith(column.row(i + 1));
        }
        return column;
    }

    /** A complex subdiagonal is made real by the phases of Q. */
    private void readDiagonals() {
        Block phases = q.phases();
        Complex phase = Complex.ONE;
        for (int k = 0; k < n; k++) {
            tridiagonal.diagonal[k] = a.get(k, k);
            Complex below = k + 1 < n ? a.entry(k + 1, k) : Complex.ZERO;
            tridiagonal.off[k] = a.isComplex() ? below.abs() : below.re();
            if (phases != null) {
                phases.set(k, 0, phase);
                phase = Entrywise.phase(phase.times(Entrywise.phase(below)));
            }
        }
    }
}
