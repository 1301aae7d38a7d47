package dev.eigsh.internal.symmetric;

import dev.eigsh.Complex;
import dev.eigsh.internal.householder.Householder;
import dev.eigsh.internal.householder.Reflectors;
import dev.eigsh.internal.householder.ShortReflectors;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Products;
import dev.eigsh.internal.kernel.Strips;
import dev.eigsh.internal.tridiagonal.Tridiagonal;

/**
 * Reduces a Hermitian matrix to a real tridiagonal T = Qᴴ A Q, in panels (Dongarra, Sorensen and Hammarling, J. Comput.
 * Appl. Math. 27, 1989). Each reflector changes A by -v wᴴ - w vᴴ, and a panel's changes are applied together.
 */
public final class TridiagonalReduction {
    private static final int UPDATE_STRIP = 96;

    private final Context context;
    private final Products products;
    private final Block a;
    private final int n;
    private final double[] tau;
    private final Tridiagonal tridiagonal;

    /** The diagonal unitary factor of Q that makes a complex subdiagonal real. */
    private final Block phases;

    /** Reads A's lower triangle, and overwrites A. */
    public TridiagonalReduction(Context context, Block a) {
        this.context = context;
        this.products = context.products;
        this.a = a;
        this.n = a.rows;
        this.tau = new double[Math.max(0, n - 2)];
        this.tridiagonal = new Tridiagonal(n);
        this.phases = a.like(a.isComplex() ? n : 0, 1);
        if (ShortReflectors.suit(context, a)) {
            ShortReflectors.reduceToTridiagonal(a, tau);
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

    public Tridiagonal tridiagonal() {
        return tridiagonal;
    }

    /** Q Z for a real Z, which is used up. */
    public Block timesQ(Block z) {
        Block result = z;
        if (a.isComplex()) {
            result = a.like(z.rows, z.cols);
            for (int j = 0; j < z.cols; j++) {
                for (int i = 0; i < n; i++) {
                    result.set(i, j, phases.get(i, 0) * z.get(i, j), phases.getIm(i, 0) * z.get(i, j));
                }
            }
        }
        new Reflectors(a, tau, 1).applyTo(context, result);
        return result;
    }

    public Block formQ() {
        Block q = new Reflectors(a, tau, 1).form(context, n);
        for (int j = 0; j < phases.rows; j++) {
            Entrywise.scale(q.col(j), phases.entry(j, 0));
        }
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
        context.crew.fromBothEnds(Strips.count(m - width, UPDATE_STRIP), index -> {
            int from = index * UPDATE_STRIP;
            int to = Math.min(m - width, from + UPDATE_STRIP);
            int first = width + from;
            Block strip = rest.sub(first, first, m - first, to - from);
            products.addTimesAdjoint(strip, -1, vw.rows(first, m), wv.rows(first, width + to));
        });
    }

    private static Block exchangeNeighbours(Block column) {
        for (int i = 0; i < column.rows; i += 2) {
            column.row(i).swapWith(column.row(i + 1));
        }
        return column;
    }

    private void readDiagonals() {
        Complex phase = Complex.ONE;
        for (int k = 0; k < n; k++) {
            tridiagonal.diagonal[k] = a.get(k, k);
            Complex below = k + 1 < n ? a.entry(k + 1, k) : Complex.ZERO;
            tridiagonal.off[k] = a.isComplex() ? below.abs() : below.re();
            if (a.isComplex()) {
                phases.set(k, 0, phase);
                phase = Entrywise.phase(phase.times(Entrywise.phase(below)));
            }
        }
    }
}
