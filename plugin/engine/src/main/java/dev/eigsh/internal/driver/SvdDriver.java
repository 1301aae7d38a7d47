package dev.eigsh.internal.driver;

import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.householder.Reflectors;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Kernels;
import dev.eigsh.internal.kernel.Memory;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Order;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.svd.BidiagonalQr;
import dev.eigsh.internal.svd.Bidiagonalization;

/** The singular value decomposition of a matrix of any shape. */
public final class SvdDriver {
    /** Which vectors are wanted. */
    public enum Vectors {
        NONE,
        THIN,
        FULL
    }

    /** A = U diag(values) Vᴴ, with the values in descending order. */
    public record Outcome(Block u, Block values, Block v, boolean converged) {}

    /** From this ratio of rows to columns, a QR factorization first saves time. */
    private static final int TALL = 2;

    private SvdDriver() {}

    public static Outcome svd(Context context, Block a, Vectors vectors) {
        String operation = vectors == Vectors.NONE ? "svdvals" : "svd";
        Outcome outcome = ofScaled(context, operation, a, vectors);
        Entrywise.scaleByPowerOfTwo(outcome.values, exponent(a));
        Checks.inRange(operation, outcome.values);
        return outcome;
    }

    /** The power of two by which {@link #ofScaled} divides. */
    static int exponent(Block a) {
        return Precision.exponent(Norms.largest(a));
    }

    static Outcome ofScaled(Context context, String operation, Block a, Vectors vectors) {
        Checks.finite(operation, a);
        double longer = Math.max(1, Math.max(a.rows, a.cols));
        double shorter = Math.max(1, Math.min(a.rows, a.cols));
        double forVectors = 3 * shorter / longer + (vectors == Vectors.FULL ? longer / shorter : 1);
        Memory.require(operation, a, 1.2 + shorter / longer + (vectors == Vectors.NONE ? 0 : forVectors));
        Kernels.prepare(context, (vectors == Vectors.NONE ? 3 : 20) * longer * shorter * shorter);
        boolean wide = a.rows < a.cols;
        Block work = wide ? a.adjoint() : a.copy();
        Entrywise.scaleToUnit(work);
        Outcome tall = ofTall(context, work, vectors);
        Outcome outcome = wide ? new Outcome(tall.v, tall.values, tall.u, tall.converged) : tall;
        if (vectors != Vectors.NONE) {
            fixPhases(outcome);
        }
        return outcome;
    }

    private static Outcome ofTall(Context context, Block a, Vectors vectors) {
        int n = a.cols;
        int columnsOfU = vectors == Vectors.FULL ? a.rows : n;
        if (n > 0 && a.rows >= TALL * n) {
            Reflectors q = HouseholderQr.factor(context, a);
            Block r = a.rows(0, n).copy();
            r.clearBelow(0);
            Outcome ofR = ofTall(context, r, vectors);
            Block u = vectors == Vectors.NONE ? ofR.u : q.timesLeading(context, ofR.u, columnsOfU);
            return new Outcome(u, ofR.values, ofR.v, ofR.converged);
        }
        Bidiagonalization form = new Bidiagonalization(context, a);
        Outcome ofB = ofBidiagonal(context, form, vectors == Vectors.NONE ? 0 : n);
        return vectors == Vectors.NONE
                ? ofB
                : new Outcome(form.timesQ(ofB.u, columnsOfU), ofB.values, form.timesP(ofB.v), ofB.converged);
    }

    private static Outcome ofBidiagonal(Context context, Bidiagonalization form, int rowsOfVectors) {
        double[] d = form.diagonal;
        int n = d.length;
        Block u = Block.identity(rowsOfVectors, n, false);
        Block v = Block.identity(rowsOfVectors, n, false);
        boolean converged = BidiagonalQr.run(context, d, form.above, u, v, Budget.of(Budget.DEFAULT, n));
        for (int k = 0; k < n; k++) {
            Entrywise.scale(v.col(k), d[k] < 0 ? -1 : 1);
            d[k] = Math.abs(d[k]);
        }
        int[] order = Order.by(n, (i, j) -> Double.compare(d[j], d[i]));
        return new Outcome(u.selectCols(order), Block.column(Order.select(d, order)), v.selectCols(order), converged);
    }

    /** Makes the largest entry of each column of V real and positive, as an eigenvector's is. */
    private static void fixPhases(Outcome outcome) {
        for (int j = 0; j < outcome.values.rows; j++) {
            Block v = outcome.v.col(j);
            Block before = v.copy();
            Normalization.keepingLength(v);
            Entrywise.scale(outcome.u.col(j), Entrywise.phase(Entrywise.dot(before, v)));
        }
        Entrywise.clearNegativeZeros(outcome.u);
        Entrywise.clearNegativeZeros(outcome.v);
    }
}
