package dev.eigsh.internal.factor;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** The Cholesky factorization A = L Lᴴ, by halving. */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Overwrites a Hermitian matrix with L.
     *
     * @return the order of the largest leading block that is positive definite: n on success
     */
    public static int factor(Context context, Block a) {
        int n = a.rows;
        if (n == 0 || (n == 1 && !(a.get(0, 0) > 0))) {
            return 0;
        }
        if (n == 1) {
            a.set(0, 0, Math.sqrt(a.get(0, 0)));
            return 1;
        }
        int half = n / 2;
        int definite = factor(context, a.square(0, half));
        if (definite < half) {
            return definite;
        }
        Block upper = a.sub(0, half, half, n - half);
        Triangular.solveLower(context, a.square(0, half), Triangular.Diagonal.STORED, upper);
        context.products.addAdjointTimes(a.square(half, n), -1, upper, upper);
        a.sub(half, 0, n - half, half).copyFrom(upper.adjoint());
        upper.clear();
        return half + factor(context, a.square(half, n));
    }
}
