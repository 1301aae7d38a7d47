package dev.eigsh.internal.hessenberg;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.orthogonal.BlockReflector;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.orthogonal.SmallReductions;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.storage.Block;

/** Reduction to Hessenberg form by reflectors, in panels (Quintana-Ortí and van de Geijn, ACM TOMS 32(2), 2006). */
public final class HouseholderHessenberg {
    private final Context context;
    private final Products products;
    private final Block a;
    private final int n;
    private final double[] tau;

    private HouseholderHessenberg(Context context, Block a) {
        this.context = context;
        this.products = context.products;
        this.a = a;
        this.n = a.rows;
        this.tau = new double[Math.max(0, n - 2)];
    }

    /** Leaves H in and above A's subdiagonal, and Q's reflectors below it. */
    public static ImplicitQ reduce(Context context, Block a) {
        HouseholderHessenberg reduction = new HouseholderHessenberg(context, a);
        if (!a.isZeroBelow(1)) {
            reduction.run();
        }
        return new ImplicitQ(a, reduction.tau, 1);
    }

    /** Overwrites A with H, and returns Q. */
    public static Block reduceAndFormQ(Context context, Block a) {
        Block q = reduce(context, a).form(context, a.rows);
        a.clearBelow(1);
        return q;
    }

    private void run() {
        if (SmallReductions.suit(context, a)) {
            SmallReductions.reduceToHessenberg(a, tau);
            return;
        }
        int k = 0;
        for (; n - k >= context.tuning.blockedFrom(); k += context.tuning.panel()) {
            context.cubicProgress("Hessenberg reduction", n - k, n);
            reducePanel(k, context.tuning.panel());
        }
        for (; k < tau.length; k++) {
            Block column = a.col(k).rows(k + 1, n);
            tau[k] = Householder.make(column);
            Block v = Householder.vector(column);
            Householder.applyRight(context, v, tau[k], a.cols(k + 1, n));
            Householder.applyLeft(context, v, tau[k], a.square(k + 1, n));
        }
    }

    /** Builds Q = I - V T Vᴴ and Y = A V T, bringing each column up to date only when its turn comes. */
    private void reducePanel(int k, int width) {
        int m = n - k - 1;
        Block lower = a.rows(k + 1, n);
        Block yAndV = a.like(m, 2 * width);
        Block y = yAndV.cols(0, width);
        BlockReflector q = new BlockReflector(yAndV.cols(width, 2 * width), a.like(width, width));
        for (int j = 0; j < width; j++) {
            context.checkpoint();
            Block column = lower.col(k + j);
            if (j > 0) {
                products.addTimesAdjoint(column, -1, y.cols(0, j), q.v().sub(j - 1, 0, 1, j));
                q.leading(j).applyAdjointLeft(products, column);
            }
            tau[k + j] = Householder.make(column.rows(j, m));
            Block v = q.v().col(j).rows(j, m);
            Householder.expand(column.rows(j, m), v);
            Block overlaps = products.adjointTimes(q.v().sub(j, 0, m - j, j), v);
            products.add(y.col(j), 1, lower.cols(k + j + 1, n), v);
            products.add(y.col(j), -1, y.cols(0, j), overlaps);
            Entrywise.scale(y.col(j), tau[k + j]);
            q.extend(products, tau[k + j], overlaps);
        }
        q.applyRight(products, a.sub(0, k + 1, k + 1, m));
        updateTrailing(lower.cols(k + width, n), yAndV, q);
    }

    /** A = Qᴴ (A - Y Vᴴ), as one update of twice the rank. */
    private void updateTrailing(Block trailing, Block yAndV, BlockReflector q) {
        int width = q.t().rows;
        Block weights = a.like(2 * width, trailing.cols);
        Block rightWeights = weights.rows(0, width);
        rightWeights.copyFrom(q.v().rows(width - 1, yAndV.rows).adjoint());
        Block projected = products.adjointTimes(q.v(), trailing);
        products.add(projected, -1, products.adjointTimes(q.v(), yAndV.cols(0, width)), rightWeights);
        products.addAdjointTimes(weights.rows(width, 2 * width), 1, q.t(), projected);
        products.add(trailing, -1, yAndV, weights);
    }
}
