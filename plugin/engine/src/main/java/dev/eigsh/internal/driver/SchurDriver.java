package dev.eigsh.internal.driver;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.EigOptions;
import dev.eigsh.HessenbergMethod;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.Form;
import dev.eigsh.internal.iteration.QrAlgorithm;
import dev.eigsh.internal.iteration.ShiftStrategy;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Factors;
import dev.eigsh.internal.kernel.Givens;
import dev.eigsh.internal.kernel.Kernels;
import dev.eigsh.internal.schur.BlockSwap;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.Similarity;

/** The Schur form, by the production solver or by a chosen variant of the QR algorithm. */
public final class SchurDriver {
    /** A = Q T Qᴴ, with the values along T's diagonal. */
    public record Outcome(Block q, Block t, Block values, boolean converged) {
        static Outcome of(String operation, Block q, Block t, Block values, boolean converged) {
            Factors factors = Presentation.rescaled(operation, q, t, 0);
            Entrywise.clearNegativeZeros(values);
            return new Outcome(factors.q(), factors.form(), values.realIfPossible(), converged);
        }
    }

    private SchurDriver() {}

    public static Outcome schur(Context context, Block a) {
        Checks.ready("schur", a, 3.2);
        if (Symmetry.holds(a)) {
            Spectrum spectrum = EigenDriver.solve(context, a, EigOptions.defaults(), true);
            if (spectrum.converged()) {
                return new Outcome(
                        spectrum.vectors(), Arithmetic.diagonalMatrix(spectrum.values()), spectrum.values(), true);
            }
        }
        Kernels.prepare(context, 20.0 * a.rows * a.rows * a.rows);
        // Scaling would cost Q its orthogonality.
        Balancing balancing = Reductions.balancing(context, a, BalanceMode.PERMUTE);
        BalancedSchur schur = new BalancedSchur(context, balancing, true, Budget.DEFAULT);
        Block t = schur.assemble(0);
        Block q = schur.q();
        balancing.transformBack(q);
        return Outcome.of("schur", q, t, schur.values, schur.converged);
    }

    /** A Schur form whose first {@code selected} values are the chosen ones. */
    public record Reordered(Outcome form, int selected) {}

    public static Reordered reorder(Context context, Block givenQ, Block givenT, boolean[] chosen) {
        Block q = givenQ.copy();
        Block t = givenT.copy();
        int exponent = Entrywise.scaleIfExtreme(t);
        int selected = new BlockSwap(new Similarity(context.kernel, t, q)).gather(context, chosen);
        if (selected < 0) {
            throw new SingularMatrixException("A chosen eigenvalue is too close to another to be moved past it in real"
                    + " arithmetic; choose both, or use schur(complex: true).");
        }
        Block values = QuasiTriangular.eigenvalues(t);
        Entrywise.scaleByPowerOfTwo(t, exponent);
        Entrywise.scaleByPowerOfTwo(values, exponent);
        return new Reordered(Outcome.of("reorder", q, t, values, true), selected);
    }

    public static Outcome iterate(Control control, Block a, ShiftStrategy strategy, boolean reduce, boolean implicit) {
        Checks.ready("qr(shift:)", a, 4.2);
        Block scaled = control.scaledCopy(a);
        Form form = !reduce ? Form.FULL : Symmetry.holds(scaled) ? Form.TRIDIAGONAL : Form.HESSENBERG;
        Factors start = switch (form) {
            case FULL -> new Factors(Block.identity(a.rows, a.rows, a.isComplex()), scaled);
            case HESSENBERG -> Reductions.hessenberg(control.context, scaled, HessenbergMethod.HOUSEHOLDER);
            case TRIDIAGONAL -> Reductions.tridiagonal(control.context, scaled);
        };
        Block t = start.form().isComplex() == a.isComplex()
                ? start.form()
                : start.form().copy(true);
        boolean converged = new QrAlgorithm(control, strategy, form, implicit, t, start.q()).run();
        if (control.steps() > 0 && (!implicit || control.steps() > 4 * a.rows)) {
            restoreOrthogonality(control.context, start.q());
        }
        Block values = control.unscaled(QuasiTriangular.eigenvalues(t));
        return Outcome.of("qr(shift:)", start.q(), control.unscaled(t), values, converged);
    }

    /** Very many rotations let Q drift. One Newton step, Q - Q (QᴴQ - I) / 2, takes it back to the rounding level. */
    static void restoreOrthogonality(Context context, Block q) {
        Block drift = context.products.adjointTimes(q, q);
        drift.addToDiagonal(-1);
        Entrywise.add(q, -0.5, context.products.times(q, drift));
    }

    /** Splits the 2×2 blocks of a real Schur form, so that the diagonal holds exactly the given values. */
    public static Factors triangular(Context context, Block realQ, Block realT, Block values) {
        Block q = realQ.copy(true);
        Block t = realT.copy(true);
        for (int k = 0; k < t.rows; k++) {
            if (QuasiTriangular.startsPair(t, k)) {
                context.checkpoint();
                Complex offset = new Complex(0, values.getIm(k, 0));
                Givens rotation = Givens.zeroing(offset, t.entry(k + 1, k), k, k + 1);
                rotation.applyToRows(t, k, t.cols);
                rotation.applyToCols(context.kernel, t, 0, k + 2);
                rotation.applyToCols(context.kernel, q, 0, q.rows);
                t.set(k + 1, k, 0);
            }
            t.set(k, k, values.entry(k, 0));
        }
        return Presentation.rescaled("schur", q, t, 0);
    }
}
