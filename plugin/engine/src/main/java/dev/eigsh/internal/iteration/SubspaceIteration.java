package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.schur.TwoByTwo;
import dev.eigsh.internal.storage.Block;
import java.util.List;

/**
 * Multiplies an orthonormal basis by A - μI and orthonormalizes it again. With fewer than n vectors it converges when
 * they span an invariant subspace. With all n it is the QR algorithm in another guise, and converges when Qᴴ A Q is
 * triangular (Watkins, SIAM Review 24(4), 1982).
 */
public final class SubspaceIteration {
    private final Control control;
    private final Products products;
    private final ShiftStrategy strategy;
    private final Block a;
    private final Block q;
    private final double goal;
    private Block image;
    private Block t;

    /** The columns before this one have not converged. */
    private int to;

    /** Works on Q in place. */
    public SubspaceIteration(Control control, ShiftStrategy strategy, Block a, Block q) {
        this.control = control;
        this.products = control.context.products;
        this.strategy = strategy;
        this.a = a;
        this.q = q;
        this.goal = VectorIteration.residualGoal(control, a);
        this.to = q.cols;
        this.image = products.times(a, q);
        this.t = products.adjointTimes(q, image);
    }

    /** Qᴴ A Q. */
    public Block t() {
        return t;
    }

    public boolean run() {
        String advice = q.cols == a.rows
                ? strategy.advice().replace("shift: 'wilkinson'", "qr(shift: 'wilkinson')")
                : "eigenvalues " + q.cols + " and " + (q.cols + 1) + ", counted by magnitude, are equally or nearly"
                        + " equally large; try another number of vectors";
        measure();
        while (to > 0 && control.startStep("Subspace iteration", 10_000 + 30 * a.rows, advice)) {
            int end = to;
            List<Complex> shifts = strategy.shifts(control, t.square(0, to), 0);
            step(shifts);
            double error = measure();
            control.report(shifts, 0, end, error, end - to, control.picturesOfBasis(q, image));
        }
        return to == 0;
    }

    private void step(List<Complex> shifts) {
        if (shifts.isEmpty()) {
            q.copyFrom(orthonormalized(image));
        } else {
            Block active = q.cols(0, to);
            Block moved = image.cols(0, to);
            Entrywise.add(moved, shifts.get(0).negate(), active);
            // A good shift makes the columns nearly dependent; working inside their span keeps the converged ones out.
            active.copyFrom(products.times(active, orthonormalized(products.adjointTimes(active, moved))));
            q.copyFrom(orthonormalized(q.copy()));
        }
        image = products.times(a, q);
        t = products.adjointTimes(q, image);
    }

    private Block orthonormalized(Block columns) {
        return HouseholderQr.explicit(control.context, columns, columns.cols).q();
    }

    /** Notes what has converged, and returns the size of what is to vanish next. */
    private double measure() {
        if (q.cols < a.rows) {
            Block residual = image.copy();
            products.add(residual, -1, q, t);
            double error = Norms.frobenius(residual);
            to = error <= goal ? 0 : to;
            return error;
        }
        double error = to > 1 ? Form.FULL.coupling(t, 0, to, 1) : 0;
        for (int rows = convergedRows(); rows > 0; rows = convergedRows()) {
            to -= rows;
        }
        return error;
    }

    private int convergedRows() {
        if (to <= 1 || Norms.frobenius(t.sub(to - 1, 0, 1, to - 1)) <= goal) {
            return Math.min(to, 1);
        }
        boolean pair = !t.isComplex() && TwoByTwo.at(t, to - 2).isComplexPair();
        return pair && Norms.frobenius(t.sub(to - 2, 0, 2, to - 2)) <= goal ? 2 : 0;
    }
}
