package dev.eigsh.internal.svd;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.JacobiRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/**
 * Rotates pairs of G's columns until all are orthogonal, each pair beside its own lengths (Hestenes, J. SIAM 6(1), 1958).
 * Those are then the singular values, to the digits that G's condition allows once its rows, or its columns, are evened
 * out (Demmel and Veselić, SIMAX 13(4), 1992). It is meant to finish what a faster method has begun, so each sweep visits
 * only the pairs that one matrix product has found wanting.
 */
public final class OneSidedJacobi {
    /** Convergence is quadratic in the end, and takes about ten sweeps even from no start at all. */
    private static final int MOST_SWEEPS = 40;

    /** G is raised by this exponent, so that products of its least entries do not underflow. */
    private static final int LIFT = 480;

    /** A squared length that has shrunk to this share has lost digits to cancellation, and is computed anew. */
    private static final double STALE = 0.25;

    private final Context context;
    private final Block g;
    private final Block v;
    private final double[] squares;
    private final double tolerance;

    private OneSidedJacobi(Context context, Block g, Block v) {
        this.context = context;
        this.g = g;
        this.v = v;
        this.squares = new double[g.cols];
        this.tolerance = 2 * Math.max(4, g.cols) * Precision.EPS;
    }

    /** G has norm about 1 and its long columns first. V gets the same rotations. Returns whether it has converged. */
    public static boolean run(Context context, Block g, Block v) {
        Entrywise.scaleByPowerOfTwo(g, LIFT);
        OneSidedJacobi jacobi = new OneSidedJacobi(context, g, v);
        int sweeps = 0;
        while (sweeps < MOST_SWEEPS && jacobi.sweep(sweeps)) {
            sweeps++;
        }
        Entrywise.scaleByPowerOfTwo(g, -LIFT);
        return sweeps < MOST_SWEEPS;
    }

    /** Returns whether any pair had to be rotated. */
    private boolean sweep(int number) {
        Block gram = context.products.adjointTimes(g, g);
        double[] before = gram.diagonal().toArray();
        System.arraycopy(before, 0, squares, 0, before.length);
        boolean rotated = false;
        for (int p = 0; p < g.cols; p++) {
            context.progress("Jacobi", 1 - Math.pow(0.5, number + (double) p / g.cols));
            for (int q = p + 1; q < g.cols; q++) {
                if (isOblique(gram.abs(q, p), before[p], before[q])) {
                    rotated |= rotate(p, q);
                }
            }
        }
        return rotated;
    }

    private boolean isOblique(double product, double first, double second) {
        return Math.min(first, second) > Precision.TINY && product > tolerance * Math.sqrt(first) * Math.sqrt(second);
    }

    private boolean rotate(int p, int q) {
        Complex product = context.products.adjointTimes(g.col(q), g.col(p)).entry(0, 0);
        double size = product.abs();
        if (!isOblique(size, squares[p], squares[q])) {
            return false;
        }
        JacobiRotation turn = JacobiRotation.of(squares[p], squares[q], product, p, q);
        turn.rotation().applyToCols(context.kernel, g, 0, g.rows);
        turn.rotation().applyToCols(context.kernel, v, 0, v.rows);
        update(p, squares[p] + turn.gain());
        update(q, squares[q] - turn.gain());
        return true;
    }

    private void update(int j, double square) {
        squares[j] = square > STALE * squares[j]
                ? square
                : Entrywise.dot(g.col(j), g.col(j)).re();
    }
}
