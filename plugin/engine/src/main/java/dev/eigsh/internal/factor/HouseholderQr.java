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
    /** Columns that are factored one reflector at a time, within a panel. */
    private static final int LEAF = 8;

    private HouseholderQr() {}

    /** Leaves R in the upper triangle of A, and Q's reflectors below it. */
    public static ImplicitQ factor(Context context, Block a) {
        double[] tau = new double[Math.min(a.rows, a.cols)];
        int block = context.tuning.reflectorBlock();
        int width =
                a.cols < context.tuning.blockedFrom() ? a.cols : a.cols < 8 * block ? context.tuning.panel() : block;
        for (int first = 0; first < tau.length; first += width) {
            context.cubicProgress("QR factorization", tau.length - first, tau.length);
            Block rest = a.sub(first, first, a.rows - first, a.cols - first);
            eliminate(context, rest, Math.min(width, tau.length - first), tau, first);
        }
        return new ImplicitQ(a, tau, 0);
    }

    /** Factors so many leading columns, and applies their reflectors to the others. */
    private static void eliminate(Context context, Block a, int width, double[] tau, int first) {
        Block panel = a.cols(0, width);
        factorPanel(context, panel, tau, first);
        if (width < a.cols) {
            BlockReflector.of(context.products, panel, tau, first)
                    .applyAdjointLeft(context.products, a.cols(width, a.cols));
        }
    }

    /** By halving, so that a tall panel is read a few times and not once for each column (Elmroth and Gustavson, 2000). */
    private static void factorPanel(Context context, Block panel, double[] tau, int first) {
        if (panel.cols > LEAF && panel.rows >= 2 * context.tuning.blockedFrom()) {
            int half = Triangular.middle(panel.cols, LEAF);
            eliminate(context, panel, half, tau, first);
            factorPanel(context, panel.sub(half, half, panel.rows - half, panel.cols - half), tau, first + half);
            return;
        }
        for (int j = 0; j < panel.cols; j++) {
            Block rest = panel.sub(j, j, panel.rows - j, panel.cols - j);
            tau[first + j] = Householder.make(rest.col(0));
            Householder.applyLeft(context, Householder.vector(rest.col(0)), tau[first + j], rest.cols(1, rest.cols));
        }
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
