package dev.eigsh.internal.pencil;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.BulgeReflector;
import dev.eigsh.internal.schur.Bulge;
import dev.eigsh.internal.schur.ShiftPair;
import dev.eigsh.internal.storage.Block;
import java.util.List;

/**
 * The bulge of a double step of the QZ algorithm, on a real pencil. A reflector of three rows moves it on in S, and fills a
 * 3×3 block of T. One reflector of three columns then clears that block's first column, so that a 2×2 bulge travels in T
 * (Watkins and Elsner, SIMAX 15(3), 1994; as in dhgeqz).
 */
final class PencilBulge implements Bulge {
    private final Equivalence pencil;
    private final Block s;
    private final Block t;
    private final double[] column = new double[3];

    PencilBulge(Equivalence pencil) {
        this.pencil = pencil;
        this.s = pencil.s;
        this.t = pencil.t;
    }

    @Override
    public List<Block> forms() {
        return List.of(s, t);
    }

    @Override
    public void confineTo(int top, int edge) {
        pencil.confineTo(top, edge);
    }

    /** One whole sweep over an active block of three rows or more. */
    void sweep(ShiftPair shifts, int from, int to) {
        double[] left = new double[BulgeReflector.SIZE];
        double[] right = new double[BulgeReflector.SIZE];
        for (int k = from; k < to - 1; k++) {
            step(shifts, k, from, to, left, right, 0);
        }
    }

    @Override
    public void step(ShiftPair shifts, int k, int from, int to, double[] left, double[] right, int at) {
        int order = Math.min(3, to - k);
        if (k == from) {
            shifts.firstColumn(PencilValues.quotient(s, t, k, 3), 0, 3, column);
            // An earlier bulge of a chain may have brought an infinite value to the top. This one is then left out.
            boolean finite = Double.isFinite(column[0] + column[1] + column[2]);
            BulgeReflector.make(column[0], finite ? column[1] : 0, finite ? column[2] : 0, left, at);
        } else {
            int first = s.at(k, k - 1);
            double image =
                    BulgeReflector.make(s.re[first], s.re[first + 1], order == 3 ? s.re[first + 2] : 0, left, at);
            s.re[first] = image;
            clearBelow(s, first, order);
        }
        pencil.reflectRows(order, left, at, k, k);
        if (order == 3) {
            makeOpposite(k, right, at);
        } else {
            BulgeReflector.make(t.get(k + 1, k + 1), -t.get(k + 1, k), 0, right, at);
        }
        pencil.reflectCols(order, right, at, k, Math.min(k + 4, to), k + order);
        clearBelow(t, t.at(k, k), order);
    }

    private static void clearBelow(Block form, int first, int order) {
        form.re[first + 1] = 0;
        form.re[first + order - 1] = 0;
    }

    /**
     * The reflector whose first column is a null vector of the block's two lower rows. Elimination with pivoting takes those to
     * [a b c; 0 d e], and (b e - c d, -a e, a d) then leaves a residual at the rounding level of each row.
     */
    private void makeOpposite(int k, double[] reflector, int at) {
        int pivot = Math.abs(t.get(k + 1, k)) >= Math.abs(t.get(k + 2, k)) ? k + 1 : k + 2;
        int other = 2 * k + 3 - pivot;
        double a = t.get(pivot, k);
        double b = t.get(pivot, k + 1);
        double c = t.get(pivot, k + 2);
        double unit = Precision.unitScale(Math.abs(a) + Math.abs(b) + Math.abs(c));
        if (Math.abs(a) * unit <= Precision.TINY) {
            BulgeReflector.make(1, 0, 0, reflector, at);
            return;
        }
        double multiplier = t.get(other, k) / a;
        double d = t.get(other, k + 1) - multiplier * b;
        double e = t.get(other, k + 2) - multiplier * c;
        double lower = Precision.unitScale(Math.abs(d) + Math.abs(e));
        d *= lower;
        e = d == 0 ? 1 : e * lower;
        BulgeReflector.make(b * unit * e - c * unit * d, -a * unit * e, a * unit * d, reflector, at);
    }
}
