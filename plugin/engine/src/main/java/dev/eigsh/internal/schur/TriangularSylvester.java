package dev.eigsh.internal.schur;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * Solves T X + X S = C for Schur forms T and S (Bartels and Stewart, CACM 15(9), 1972). Halving the larger of the two
 * makes nearly all the work matrix multiplication (Jonsson and Kågström, ACM TOMS 28(4), 2002).
 */
public final class TriangularSylvester {
    private final Context context;
    private final SmallSylvester small = new SmallSylvester();

    private TriangularSylvester(Context context) {
        this.context = context;
    }

    /** Overwrites C with X. If T or S is complex, both are triangular and C is complex. */
    public static void solve(Context context, Block t, Block s, Block c) {
        if (c.isComplex() && !t.isComplex() && !s.isComplex()) {
            solve(context, t, s, c.real());
            solve(context, t, s, c.imag());
        } else if (c.rows > 0 && c.cols > 0) {
            new TriangularSylvester(context).halve(t, s, c);
        }
    }

    /** The least ‖T X + X S‖ with ‖X‖ = 1, estimated from above by one step of inverse iteration. */
    public static double separation(Context context, Block t, Block s) {
        Block x = Block.scattered(t.rows, s.rows).copy(Field.of(t, s));
        solve(context, t, s, x);
        Entrywise.scaleToUnit(x);
        // The adjoint of the adjoint equation is again of this form.
        Block y = x.adjoint();
        solve(context, s, t, y);
        double estimate = Norms.frobenius(x) / Norms.frobenius(y);
        return Double.isNaN(estimate) ? 0 : estimate;
    }

    private void halve(Block t, Block s, Block c) {
        int row = QuasiTriangular.middle(t);
        int col = QuasiTriangular.middle(s);
        if (row < t.rows && (t.rows >= s.rows || col == s.rows)) {
            context.checkpoint();
            Block lower = c.rows(row, c.rows);
            halve(t.square(row, t.rows), s, lower);
            context.products.add(c.rows(0, row), -1, t.sub(0, row, row, lower.rows), lower);
            halve(t.square(0, row), s, c.rows(0, row));
        } else if (col < s.rows) {
            Block later = c.cols(col, c.cols);
            halve(t, s.square(0, col), c.cols(0, col));
            context.products.add(later, -1, c.cols(0, col), s.sub(0, col, col, later.cols));
            halve(t, s.square(col, s.rows), later);
        } else if (t.rows == 1 && s.rows == 1) {
            c.set(0, 0, c.entry(0, 0).div(t.entry(0, 0).plus(s.entry(0, 0))));
        } else {
            small.solve(t, 1, s, c);
        }
    }
}
