package dev.eigsh.internal.factor;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;

/** The Cholesky factorization A = L Lᴴ, by halving, in n³ / 3 operations. */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Overwrites a Hermitian matrix with L. Only the lower triangle is read or written.
     *
     * @return the order of the largest leading block that is positive definite: n on success
     */
    public static int factor(Context context, Block a) {
        int n = a.rows;
        if (n <= context.tuning.panel()) {
            return factorColumns(context, a);
        }
        context.checkpoint();
        int cut = Triangular.middle(n, context.tuning.panel());
        int definite = factor(context, a.square(0, cut));
        if (definite < cut) {
            return definite;
        }
        Block below = a.sub(cut, 0, n - cut, cut);
        Triangular.solveFromRight(context, a.square(0, cut), below);
        context.products.addLower(a.square(cut, n), -1, below, below);
        return cut + factor(context, a.square(cut, n));
    }

    private static int factorColumns(Context context, Block a) {
        int n = a.rows;
        for (int j = 0; j < n; j++) {
            Block column = a.sub(j, j, n - j, 1);
            context.products.addTimesAdjoint(column, -1, a.sub(j, 0, n - j, j), a.sub(j, 0, 1, j));
            if (!(a.get(j, j) > 0)) {
                return j;
            }
            double pivot = Math.sqrt(a.get(j, j));
            Entrywise.divide(column, Complex.of(pivot));
            a.set(j, j, pivot);
        }
        return n;
    }

    /**
     * Overwrites a Hermitian A with C = L⁻¹ A L⁻ᴴ, in n³ operations (Martin and Wilkinson, Numer. Math. 11, 1968). The lower
     * triangle of W = A L⁻ᴴ needs nothing from the upper one, and in L C = W, symmetry supplies the entries of C above the
     * diagonal.
     */
    public static void transform(Context context, Block l, Block a) {
        int n = a.rows;
        int height = 2 * context.tuning.reflectorBlock();
        int strips = Strips.count(n, height);
        context.workers.forEach(strips, task -> {
            int from = (strips - 1 - task) * height;
            int to = Math.min(n, from + height);
            Triangular.solveFromRight(context, l.square(0, to), a.sub(from, 0, to - from, to));
        });
        for (int from = 0; from < n; from += height) {
            int to = Math.min(n, from + height);
            Block weights = l.sub(from, 0, to - from, from);
            Block left = a.sub(from, 0, to - from, from);
            Block above = a.sub(0, from, from, to - from);
            context.products.add(left, -1, weights, a.square(0, from));
            Triangular.solveLower(context, l.square(from, to), Triangular.Diagonal.STORED, left);
            above.copyAdjointFrom(left);
            context.products.add(a.square(from, to), -1, weights, above);
            Triangular.solveLower(context, l.square(from, to), Triangular.Diagonal.STORED, a.square(from, to));
            Symmetry.symmetrize(a.square(from, to));
        }
    }
}
