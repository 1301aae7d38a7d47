package dev.eigsh.internal.hessenberg;

import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Reduction to Hessenberg form by one rotation for each entry that is not yet zero (Givens, J. SIAM 6(1), 1958). */
public final class GivensHessenberg {
    private GivensHessenberg() {}

    /** Overwrites A with H, and returns Q. */
    public static Block reduce(Context context, Block a) {
        int n = a.rows;
        Block q = Block.identity(n, n, a.field());
        for (int j = 0; j < n - 2; j++) {
            context.cubicProgress("Hessenberg reduction", n - j, n);
            for (int i = n - 1; i > j + 1; i--) {
                if (!a.isZero(i, j)) {
                    UnitaryRotation rotation = UnitaryRotation.eliminate(a, i - 1, i, j);
                    rotation.applyToRows(a, j + 1, n);
                    rotation.applyToCols(context.kernel, a, 0, n);
                    rotation.applyToCols(context.kernel, q, 0, n);
                }
            }
        }
        return q;
    }
}
