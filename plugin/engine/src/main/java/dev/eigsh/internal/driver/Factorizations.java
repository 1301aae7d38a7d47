package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.QrMethod;
import dev.eigsh.ShapeException;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.StructureException;
import dev.eigsh.internal.factor.Cholesky;
import dev.eigsh.internal.factor.GivensQr;
import dev.eigsh.internal.factor.GramSchmidt;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Factors;
import dev.eigsh.internal.kernel.Memory;

/** QR, LU and Cholesky, and the linear systems, inverses and determinants that come from them. */
public final class Factorizations {
    /** P A = L U. */
    public record LuFactors(Block l, Block u, Block p) {}

    private Factorizations() {}

    /** R's diagonal is real and non-negative, which makes the factors of a full-rank matrix unique. */
    public static Factors qr(Context context, Block a, QrMethod method, boolean full) {
        Checks.finite("qr", a);
        int inner = full ? a.rows : Math.min(a.rows, a.cols);
        Memory.require("qr", a, 2.2 + (double) inner / Math.max(1, a.cols));
        Block work = a.copy();
        int exponent = Entrywise.scaleIfExtreme(work);
        Factors factors = switch (method) {
            case HOUSEHOLDER -> HouseholderQr.explicit(context, work, inner);
            case GIVENS -> GivensQr.explicit(context, work, inner);
            case GRAM_SCHMIDT -> GramSchmidt.factor(context, work, inner);
        };
        return Presentation.rescaled("qr", factors.q(), factors.form(), exponent);
    }

    public static LuFactors lu(Context context, Block a) {
        Checks.finite("lu", a);
        Memory.require("lu", a, 3 + (double) a.rows / Math.max(1, a.cols));
        PivotedLu lu = new PivotedLu(context, a.copy());
        int inner = Math.min(a.rows, a.cols);
        Block u = Checks.inRange("lu", lu.factors()).rows(0, inner).copy();
        u.clearBelow(0);
        Block l = lu.factors().cols(0, inner).copy();
        for (int j = 0; j < inner; j++) {
            l.col(j).rows(0, j).clear();
            l.set(j, j, 1);
        }
        Entrywise.clearNegativeZeros(l);
        return new LuFactors(l, u, Block.identity(a.rows, a.rows, false).selectRows(lu.rowOrder()));
    }

    public static Block cholesky(Context context, Block a) {
        Checks.ready("cholesky", a, 1.3);
        Symmetry.require("cholesky", a, "use lu() for a general one");
        Block l = Symmetry.symmetrize(a.copy());
        int definite = Cholesky.factor(context, l);
        if (definite < a.rows) {
            int order = definite + 1;
            throw new StructureException("cholesky needs a positive definite matrix, but its leading " + order + "x"
                    + order + " block is not; eigvals() shows how far it is from that.");
        }
        return l;
    }

    public static Complex determinant(Context context, Block a) {
        Checks.ready("det", a, 1);
        Block work = a.copy();
        long exponent = Entrywise.scaleIfExtreme(work);
        return new PivotedLu(context, work).determinant(exponent * a.rows);
    }

    public static Block inverse(Context context, Block a) {
        Checks.ready("inv", a, 3);
        return solveSquare(context, "inv", a, Block.identity(a.rows, a.rows, false));
    }

    public static Block solve(Context context, Block a, Block b) {
        if (a.rows != b.rows) {
            throw new ShapeException("solve needs a right-hand side with as many rows as the matrix, but the matrix is "
                    + a.shape() + " and the right-hand side is " + b.shape() + ".");
        }
        Checks.finite("The right-hand side of solve", b);
        if (a.rows != a.cols) {
            return SingularValues.leastSquares(context, a, b);
        }
        Checks.ready("solve", a, 1);
        return solveSquare(context, "solve", a, b);
    }

    private static Block solveSquare(Context context, String operation, Block a, Block b) {
        Block work = a.copy();
        Block x = b.copy(a.isComplex());
        int exponent = Entrywise.scaleIfExtreme(x) - Entrywise.scaleIfExtreme(work);
        PivotedLu lu = new PivotedLu(context, work);
        if (lu.isSingular()) {
            throw new SingularMatrixException(operation + " needs a nonsingular matrix, but this one is singular to"
                    + " working precision; look for dependent rows or columns, or use pinv().");
        }
        lu.solve(x);
        Entrywise.scaleByPowerOfTwo(x, exponent);
        Entrywise.clearNegativeZeros(x);
        return Checks.inRange(operation, x);
    }
}
