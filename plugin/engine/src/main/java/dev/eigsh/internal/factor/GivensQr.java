package dev.eigsh.internal.factor;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Givens;
import java.util.function.ObjIntConsumer;

/** The QR factorization by rotations of neighbouring rows. It skips zeros, and leaves R's diagonal non-negative. */
public final class GivensQr {
    private GivensQr() {}

    /**
     * Makes the columns from {@code from} up to {@code to} triangular, among the rows from {@code from} up to
     * {@code rowLimit}. The caller gets each rotation with the first column that it has still to be applied to.
     */
    public static void triangularize(
            Context context, Block a, int from, int to, int rowLimit, int subdiagonals, ObjIntConsumer<Givens> rest) {
        for (int j = from; j < Math.min(to, rowLimit); j++) {
            context.checkpoint();
            int lowest = Math.min(rowLimit - 1, j + subdiagonals);
            while (lowest > j && a.isZero(lowest, j)) {
                lowest--;
            }
            if (lowest == j) {
                rest.accept(Givens.straighten(a, j, j), j + 1);
            }
            for (int i = lowest; i > j; i--) {
                rest.accept(Givens.eliminate(a, i - 1, i, j), j + 1);
            }
        }
    }
}
