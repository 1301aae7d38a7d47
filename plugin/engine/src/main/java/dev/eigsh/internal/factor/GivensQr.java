package dev.eigsh.internal.factor;

import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The QR factorization by rotations of neighbouring rows. It skips zeros, and leaves R's diagonal non-negative. */
public final class GivensQr {
    private GivensQr() {}

    /**
     * Makes the columns from {@code from} up to {@code to} triangular, among the rows from {@code from} up to
     * {@code rowLimit}. The caller gets each rotation with the first column that it has still to be applied to.
     */
    public static void triangularize(
            Context context,
            Block a,
            int from,
            int to,
            int rowLimit,
            int subdiagonals,
            ObjIntConsumer<UnitaryRotation> rest) {
        for (int j = from; j < Math.min(to, rowLimit); j++) {
            context.checkpoint();
            int lowest = Math.min(rowLimit - 1, j + subdiagonals);
            while (lowest > j && a.isZero(lowest, j)) {
                lowest--;
            }
            if (lowest == j) {
                rest.accept(UnitaryRotation.straighten(a, j, j), j + 1);
            }
            for (int i = lowest; i > j; i--) {
                rest.accept(UnitaryRotation.eliminate(a, i - 1, i, j), j + 1);
            }
        }
    }

    /** Q with {@code inner} columns, and R. Overwrites A. */
    public static Factors explicit(Context context, Block a, int inner) {
        List<UnitaryRotation> rotations = new ArrayList<>();
        triangularize(context, a, 0, a.cols, a.rows, a.rows, (rotation, col) -> {
            rotation.applyToRows(a, col, a.cols);
            rotations.add(rotation);
        });
        // Built as its adjoint, last rotation first, so that a thin Q never needs the square one.
        Block adjoint = Block.identity(inner, a.rows, a.field());
        for (int i = rotations.size() - 1; i >= 0; i--) {
            context.checkpoint();
            UnitaryRotation rotation = rotations.get(i);
            new UnitaryRotation(rotation.c().conj(), rotation.s().negate(), rotation.p(), rotation.q())
                    .applyToCols(context.kernel, adjoint, 0, inner);
        }
        return new Factors(adjoint.adjoint(), a.rows(0, inner).copy());
    }
}
