package dev.eigsh.internal.factor;

import dev.eigsh.internal.orthogonal.BlockReflector;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;

/** The QR factorization by reflectors, a panel at a time. */
public final class HouseholderQr {
    private HouseholderQr() {}

    /** Leaves R in the upper triangle of A, and Q's reflectors below it. */
    public static ImplicitQ factor(Context context, Block a) {
        double[] tau = new double[Math.min(a.rows, a.cols)];
        int width = a.cols < context.tuning.blockedFrom() ? a.cols : context.tuning.panel();
        for (int first = 0; first < tau.length; first += width) {
            context.cubicProgress("QR factorization", tau.length - first, tau.length);
            Block panel = a.sub(first, first, a.rows - first, Math.min(width, tau.length - first));
            for (int j = 0; j < panel.cols; j++) {
                Block rest = panel.sub(j, j, panel.rows - j, panel.cols - j);
                tau[first + j] = Householder.make(rest.col(0));
                Householder.applyLeft(
                        context, Householder.vector(rest.col(0)), tau[first + j], rest.cols(1, rest.cols));
            }
            if (first + panel.cols < a.cols) {
                BlockReflector.of(context.products, panel, tau, first)
                        .applyAdjointLeft(
                                context.products, a.rows(first, a.rows).cols(first + panel.cols, a.cols));
            }
        }
        return new ImplicitQ(a, tau, 0);
    }

    /** Q with {@code inner} columns, and R with a real non-negative diagonal. Overwrites A. */
    public static Factors explicit(Context context, Block a, int inner) {
        Block q = factor(context, a).form(context, inner);
        Block r = a.rows(0, inner).copy();
        r.clearBelow(0);
        for (int k = 0; k < Math.min(inner, a.cols); k++) {
            UnitaryRotation phase = UnitaryRotation.straighten(r, k, k);
            phase.applyToRows(r, k + 1, r.cols);
            phase.applyToCols(context.kernel, q, 0, q.rows);
        }
        return new Factors(q, r);
    }
}
