package dev.eigsh.internal.functions;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.TriangularSylvester;
import dev.eigsh.internal.storage.Block;

/**
 * The square root of a Schur form (Björck and Hammarling, Linear Algebra Appl. 52, 1983; for a real one, Higham, ibid.
 * 88, 1987). Given the roots of its two halves, the rest of U² = T is a Sylvester equation.
 */
public final class SquareRoot {
    private SquareRoot() {}

    /** Overwrites T with the root that has these eigenvalues. No two of them may add up to zero. */
    public static void take(Context context, Block t, Block roots) {
        int middle = QuasiTriangular.middle(t);
        if (middle < t.rows) {
            Block upper = t.square(0, middle);
            Block lower = t.square(middle, t.rows);
            take(context, upper, roots.rows(0, middle));
            take(context, lower, roots.rows(middle, t.rows));
            TriangularSylvester.solve(context, upper, lower, t.sub(0, middle, middle, lower.rows));
        } else if (t.rows > 0) {
            // The root of a pair's block is α I + (T - θ I) / 2α, where θ and α are the real parts of value and root.
            Entrywise.divide(t, Complex.of(t.rows == 2 ? 2 * roots.get(0, 0) : 1));
            for (int k = 0; k < t.rows; k++) {
                t.set(k, k, roots.get(k, 0), t.rows == 2 ? 0 : roots.getIm(k, 0));
            }
        }
    }
}
