package dev.eigsh.internal.factor;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;

/** Triangular solves in place. They halve the triangle, so that nearly all the work is matrix multiplication. */
public final class Triangular {
    private Triangular() {}

    /** B = L⁻¹ B, from the lower triangle of l; with {@code unit}, its diagonal counts as ones. */
    public static void solveLower(Context context, Block l, boolean unit, Block b) {
        int n = l.rows;
        if (n == 1 && !unit) {
            Entrywise.divide(b, l.entry(0, 0));
        } else if (n > 1) {
            context.checkpoint();
            int half = n / 2;
            solveLower(context, l.square(0, half), unit, b.rows(0, half));
            context.products.add(b.rows(half, n), -1, l.sub(half, 0, n - half, half), b.rows(0, half));
            solveLower(context, l.square(half, n), unit, b.rows(half, n));
        }
    }

    /** B = U⁻¹ B, from the upper triangle of u. */
    public static void solveUpper(Context context, Block u, Block b) {
        int n = u.rows;
        if (n == 1) {
            Entrywise.divide(b, u.entry(0, 0));
        } else if (n > 1) {
            context.checkpoint();
            int half = n / 2;
            solveUpper(context, u.square(half, n), b.rows(half, n));
            context.products.add(b.rows(0, half), -1, u.sub(0, half, half, n - half), b.rows(half, n));
            solveUpper(context, u.square(0, half), b.rows(0, half));
        }
    }
}
