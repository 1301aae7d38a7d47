package dev.eigsh.internal.pencil;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.PivotedQr;
import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Flip;

/**
 * Splits off the infinite eigenvalues by decisions of rank, before the QZ algorithm starts (Van Dooren, Linear Algebra
 * Appl. 27, 1979). QZ would find the first of a Jordan chain, and could miss the others by a rounding error, which turns k
 * infinite values into finite ones of size ε^(-1/k).
 *
 * <p>Each step turns the rows so that the last k of T vanish, and then the columns so that those rows of S are [0 R]. The
 * k values of that corner are infinite, or undetermined where R has a zero on its diagonal.
 */
public final class Staircase {
    /** With a condition below this, T has no singular value near the tolerance. */
    private static final double REGULAR = 0x1p36;

    /** After the first step, T has the errors of the earlier ones too: up to 4 n ε, as far as this many ε. */
    private static final int MOST_NOISE = 64;

    /** The bound on the noise is pessimistic, and is believed only up to this. */
    private static final double SUSPECT = 0x1p-30;

    private final Equivalence pencil;
    private final Context context;
    private final double normOfS;
    private final double normOfT;

    /** A bound on what the steps so far have made of the rounding errors in T, relative to its norm. */
    private double noise = Precision.EPS;

    private Staircase(Equivalence pencil) {
        this.pencil = pencil;
        this.context = pencil.context;
        this.normOfS = Norms.frobenius(pencil.s);
        this.normOfT = Norms.frobenius(pencil.t);
    }

    /**
     * T is triangular, before and after.
     *
     * @param leeway the most, relative to T, that a later step may drop as an earlier one's magnified rounding error. With
     *     0, the form is backward stable.
     */
    public static void deflate(Equivalence pencil, double leeway) {
        Block t = pencil.t;
        if (t.rows < 2 || Triangular.conditionOfUpper(pencil.context, t) < REGULAR) {
            return;
        }
        Staircase staircase = new Staircase(pencil);
        double first = Equivalence.negligible(t.rows);
        double later = Math.max(first, Math.min(4 * t.rows, MOST_NOISE) * Precision.EPS);
        for (int order = t.rows; order > 0; ) {
            int rank =
                    staircase.step(order, order == t.rows ? first : Math.max(later, Math.min(leeway, staircase.noise)));
            order = rank < order ? rank : 0;
        }
    }

    /** Works on the leading block of this order, and returns the rank of T there. If that is full, T is triangular. */
    private int step(int order, double tolerance) {
        Block t = pencil.t.square(0, order);
        PivotedQr ofT = new PivotedQr(context, t.copy());
        Block r = ofT.r();
        int rank = rank(r, tolerance * normOfT);
        pencil.mayHideInfinite =
                rank == order && order < pencil.n && r.abs(order - 1, order - 1) <= Math.min(noise, SUSPECT) * normOfT;
        if (rank == order && t.isZeroBelow(0)) {
            return rank;
        }
        pencil.transformRows(ofT.formQ(), 0, 0);
        pencil.transformCols(Block.identity(order, order, Field.REAL).selectCols(ofT.colOrder()), 0, order);
        t.copyFrom(r);
        if (rank < order) {
            t.rows(rank, order).clear();
            compress(rank, order, tolerance);
        }
        return rank;
    }

    /** The pivoted QR factorization of the rows' adjoint, read backward on both sides, is the [0 R] that is wanted. */
    private void compress(int rank, int order, double tolerance) {
        int count = order - rank;
        Block rows = pencil.s.sub(rank, 0, count, order);
        PivotedQr ofRows = new PivotedQr(context, rows.adjoint());
        Block r = ofRows.r();
        int independent = rank(r, tolerance * normOfS);
        r.rows(independent, count).clear();
        // The columns are turned by an angle that is uncertain by the noise over the least pivot.
        noise *= independent == 0 ? 1 : 1 + normOfS / r.abs(independent - 1, independent - 1);
        pencil.transformRows(
                Flip.columns(Block.identity(count, count, Field.REAL).selectCols(ofRows.colOrder())), rank, 0);
        pencil.transformCols(Flip.columns(ofRows.formQ()), 0, rank);
        Block corner = Flip.form(r);
        corner.conjugate();
        rows.clear();
        rows.cols(rank, order).copyFrom(corner);
    }

    /** The rows that are left once as many of the last have been dropped as are within the tolerance together. */
    private static int rank(Block r, double tolerance) {
        int rank = r.rows;
        for (double dropped = 0; rank > 0; rank--) {
            dropped = Precision.hypot(dropped, Norms.frobenius(r.row(rank - 1)));
            if (dropped > tolerance) {
                break;
            }
        }
        return rank;
    }
}
