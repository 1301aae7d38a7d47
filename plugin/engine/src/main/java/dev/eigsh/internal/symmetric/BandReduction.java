package dev.eigsh.internal.symmetric;

import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.orthogonal.BlockReflector;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.tridiagonal.TridiagonalMatrix;

/**
 * The first stage of a reduction in two (Bischof, Lang and Sun, ACM TOMS 26(4), 2000; as in dsytrd_2stage). A real
 * symmetric matrix reaches a band by matrix products alone, where {@link TridiagonalReduction} reads all that remains once
 * for each column. That pays when the matrix is larger than the cache. Q is not kept, so this serves values only.
 */
public final class BandReduction {
    /** Rows of a product in one task: one packed panel of the multiply. */
    private static final int STRIP = 192;

    private BandReduction() {}

    /** Reads A's lower triangle, and overwrites A. */
    public static TridiagonalMatrix toTridiagonal(Context context, Block a) {
        int n = a.rows;
        int band = context.tuning.band();
        for (int k = 0; k + band < n - 1; k += band) {
            context.cubicProgress("tridiagonal reduction", n - k, n);
            reducePanel(context, a.sub(k + band, k, n - k - band, band), a.square(k + band, n));
        }
        return new BandChase(context, a, band).run();
    }

    /** With Q = I - V T Vᵀ, X = V T and W = A X - V (Xᵀ A X) / 2: Qᵀ A Q = A - V Wᵀ - W Vᵀ. */
    private static void reducePanel(Context context, Block panel, Block rest) {
        Products products = context.products;
        double[] tau = HouseholderQr.factor(context, panel).tau();
        int width = tau.length;
        BlockReflector q = BlockReflector.of(products, panel.cols(0, width), tau, 0);
        Block x = products.times(q.v(), q.t());
        Block vwv = Block.zeros(rest.rows, 3 * width);
        Block w = vwv.cols(width, 2 * width);
        addSymmetricProduct(context, w, rest, x);
        products.add(w, -0.5, q.v(), products.adjointTimes(x, w));
        vwv.cols(0, width).copyFrom(q.v());
        vwv.cols(2 * width, 3 * width).copyFrom(q.v());
        products.addLower(rest, -1, vwv.cols(0, 2 * width), vwv.cols(width, 3 * width));
    }

    /** Y += A X, from A's lower triangle. Each strip first mirrors its diagonal block, which no other strip reads. */
    private static void addSymmetricProduct(Context context, Block y, Block a, Block x) {
        int n = a.rows;
        Strips.forEach(context, n, STRIP, (from, to) -> {
            for (int j = from + 1; j < to; j++) {
                for (int i = from; i < j; i++) {
                    a.re[a.at(i, j)] = a.get(j, i);
                }
            }
            context.products.add(y.rows(from, to), 1, a.sub(from, 0, to - from, to), x.rows(0, to));
            context.products.addAdjointTimes(y.rows(from, to), 1, a.sub(to, from, n - to, to - from), x.rows(to, n));
        });
    }
}
