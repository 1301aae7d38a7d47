package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.Similarity;
import dev.eigsh.internal.schur.TwoByTwo;
import dev.eigsh.internal.storage.Block;
import java.util.List;

/**
 * Rutishauser's LR algorithm (1958), the QR algorithm's ancestor: factor T - μI = L R without pivoting, then form
 * R L + μI. L is not orthogonal, so errors grow with its entries, and a zero pivot ends the method.
 */
public final class LrAlgorithm {
    /** A multiplier beyond this wipes out every digit of the entries that it meets. */
    private static final double LARGEST_MULTIPLIER = 1 / Precision.EPS / 16;

    private final Control control;
    private final Context context;
    private final ShiftStrategy strategy;
    private final Block t;
    private final Block s;
    private int from;
    private int to;

    /** Works on T, and on the S with A S = S T, in place. */
    public LrAlgorithm(Control control, ShiftStrategy strategy, Block t, Block s) {
        this.control = control;
        this.context = control.context;
        this.strategy = strategy;
        this.t = t;
        this.s = s;
        this.to = t.rows;
    }

    /** Returns whether T has become triangular, but for the blocks of complex pairs. */
    public boolean run() {
        deflate();
        String advice = strategy.isRobust() ? "it is not guaranteed to; use qr(shift: 'wilkinson')" : strategy.advice();
        int stalled = 0;
        while (to > 0 && control.startStep("The LR algorithm", 10_000 + 30 * t.rows, advice)) {
            context.cubicProgress("LR iteration", to, t.rows);
            int first = from;
            int end = to;
            List<Complex> shifts = strategy.closedShifts(control, t.square(from, to), stalled);
            step(shifts);
            double coupling = Form.FULL.coupling(t, from, to, shifts.size());
            deflate();
            stalled = to < end ? 0 : stalled + 1;
            control.report(shifts, first, end, coupling, end - to, control.pictureOf(t));
        }
        return to == 0;
    }

    private void step(List<Complex> shifts) {
        Block active = t.square(from, to);
        Block r = ShiftStrategy.polynomial(context, active, shifts);
        Block l = eliminate(r);
        if (shifts.size() < 2) {
            active.copyFrom(context.products.times(r, l));
            active.addToDiagonal(shifts.isEmpty() ? Complex.ZERO : shifts.get(0));
        } else {
            active.copyFrom(context.products.times(active, l));
            Triangular.solveLower(context, l, Triangular.Diagonal.ONES, active);
        }
        Triangular.solveLower(
                context, l, Triangular.Diagonal.ONES, t.rows(from, to).cols(to, t.cols));
        for (Block columns : List.of(t.rows(0, from).cols(from, to), s.cols(from, to))) {
            columns.copyFrom(context.products.times(columns, l));
        }
        if (!(Norms.largest(t) < LARGEST_MULTIPLIER && Norms.largest(s) < 0x1p900)) {
            throw breakdown("its entries have grown beyond all accuracy");
        }
    }

    /** Overwrites M with R, and returns L. */
    private Block eliminate(Block m) {
        int n = m.rows;
        Block l = Block.identity(n, n, m.field());
        for (int k = 0; k < n - 1; k++) {
            context.checkpoint();
            Block below = m.col(k).rows(k + 1, n);
            if (Norms.largest(below) > LARGEST_MULTIPLIER * m.size(k, k)) {
                throw breakdown("pivot " + (from + k) + " is zero, and the method does not exchange rows");
            }
            if (!m.isZero(k, k)) {
                Block multipliers = l.col(k).rows(k + 1, n);
                multipliers.copyFrom(below);
                Entrywise.divide(multipliers, m.entry(k, k));
                context.products.add(
                        m.square(k + 1, n), -1, multipliers, m.row(k).cols(k + 1, n));
                below.clear();
            }
        }
        return l;
    }

    private SingularMatrixException breakdown(String cause) {
        return new SingularMatrixException("The LR algorithm broke down in step " + control.steps() + ": " + cause
                + "; try another shift, or qr(shift: 'wilkinson'), which cannot break down.");
    }

    private void deflate() {
        for (; to > 0; to = from) {
            from = Form.FULL.activeStart(t, to, control.tolerance(Precision.EPS), 0);
            if (to - from == 2 && !t.isComplex() && TwoByTwo.at(t, from).isComplexPair()) {
                new Similarity(context.kernel, t, s).standardize(from);
            } else if (to - from > 1) {
                return;
            }
        }
    }
}
