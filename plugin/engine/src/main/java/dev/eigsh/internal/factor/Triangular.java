package dev.eigsh.internal.factor;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Triangular solves in place. They halve the triangle, so that nearly all the work is matrix multiplication. */
public final class Triangular {
    /** What a triangle has on its diagonal. */
    public enum Diagonal {
        STORED,
        ONES
    }

    private Triangular() {}

    /** B = L⁻¹ B, from the lower triangle of l. */
    public static void solveLower(Context context, Block l, Diagonal diagonal, Block b) {
        int n = l.rows;
        if (n == 1 && diagonal == Diagonal.STORED) {
            Entrywise.divide(b, l.entry(0, 0));
        } else if (n > 1) {
            context.checkpoint();
            int half = n / 2;
            solveLower(context, l.square(0, half), diagonal, b.rows(0, half));
            context.products.add(b.rows(half, n), -1, l.sub(half, 0, n - half, half), b.rows(0, half));
            solveLower(context, l.square(half, n), diagonal, b.rows(half, n));
        }
    }

    /** B = L⁻ᴴ B. */
    public static void solveLowerAdjoint(Context context, Block l, Diagonal diagonal, Block b) {
        int n = l.rows;
        if (n == 1 && diagonal == Diagonal.STORED) {
            Entrywise.divide(b, l.entry(0, 0).conj());
        } else if (n > 1) {
            context.checkpoint();
            int half = n / 2;
            solveLowerAdjoint(context, l.square(half, n), diagonal, b.rows(half, n));
            context.products.addAdjointTimes(b.rows(0, half), -1, l.sub(half, 0, n - half, half), b.rows(half, n));
            solveLowerAdjoint(context, l.square(0, half), diagonal, b.rows(0, half));
        }
    }

    /** B = U⁻ᴴ B. */
    public static void solveUpperAdjoint(Context context, Block u, Block b) {
        int n = u.rows;
        if (n == 1) {
            Entrywise.divide(b, u.entry(0, 0).conj());
        } else if (n > 1) {
            context.checkpoint();
            int half = n / 2;
            solveUpperAdjoint(context, u.square(0, half), b.rows(0, half));
            context.products.addAdjointTimes(b.rows(half, n), -1, u.sub(0, half, half, n - half), b.rows(0, half));
            solveUpperAdjoint(context, u.square(half, n), b.rows(half, n));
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
