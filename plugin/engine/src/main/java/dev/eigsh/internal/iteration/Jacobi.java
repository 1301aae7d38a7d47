package dev.eigsh.internal.iteration;

import dev.eigsh.JacobiOrder;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.JacobiRotation;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Jacobi's method (1846): each step is the rotation that zeroes one off-diagonal pair. An entry is left alone only if
 * it is small beside its own two diagonal entries, which gives every eigenvalue of a graded positive definite matrix
 * high relative accuracy (Demmel and Veselić, SIMAX 13(4), 1992).
 */
public final class Jacobi {
    /** Convergence is quadratic in the end, and takes about ten sweeps. */
    private static final int MOST_SWEEPS = 60;

    private static final String ADVICE = "that is a bug worth reporting; try eig()";

    private final Control control;
    private final Block a;
    private final @Nullable Block v;
    private final int n;
    private final double tolerance;

    /** Each column's norm without its diagonal entry. A rotation changes only its own two. */
    private final double[] offNorms;

    /** Works on a Hermitian A and on V, if that is wanted, in place. */
    public Jacobi(Control control, Block a, @Nullable Block v) {
        this.control = control;
        this.a = a;
        this.v = v;
        this.n = a.rows;
        this.tolerance = control.tolerance(Precision.EPS / 2);
        this.offNorms = new double[n];
        for (int j = 0; j < n; j++) {
            offNorms[j] = offNorm(j);
        }
    }

    /** Returns whether A has become diagonal. */
    public boolean run(JacobiOrder order) {
        return order == JacobiOrder.CYCLIC ? runCyclic() : runClassical();
    }

    private boolean runCyclic() {
        boolean rotated = true;
        for (int sweep = 0; rotated; sweep++) {
            rotated = false;
            for (int q = 1; q < n; q++) {
                control.context.progress("Jacobi", 1 - Math.pow(0.75, sweep + (double) q / n));
                for (int p = 0; p < q; p++) {
                    if (weight(p, q) > 0) {
                        if (!step(p, q)) {
                            return false;
                        }
                        rotated = true;
                    }
                }
            }
        }
        return true;
    }

    /** Remembers each column's largest entry, so that a search costs O(n) and not O(n²). */
    private boolean runClassical() {
        int[] largest = new int[n];
        for (int j = 0; j < n; j++) {
            largest[j] = largestIn(j);
        }
        while (true) {
            int col = 0;
            for (int j = 1; j < n; j++) {
                col = weight(largest[j], j) > weight(largest[col], col) ? j : col;
            }
            if (n == 0 || weight(largest[col], col) == 0) {
                return true;
            }
            int p = Math.min(col, largest[col]);
            int q = Math.max(col, largest[col]);
            if (!step(p, q)) {
                return false;
            }
            for (int j = 0; j < n; j++) {
                int changed = weight(p, j) >= weight(q, j) ? p : q;
                if (j == p || j == q || largest[j] == p || largest[j] == q) {
                    largest[j] = largestIn(j);
                } else if (weight(changed, j) > weight(largest[j], j)) {
                    largest[j] = changed;
                }
            }
        }
    }

    private int largestIn(int col) {
        int best = col;
        double most = 0;
        for (int i = 0; i < n; i++) {
            if (a.size(i, col) > most && weight(i, col) > most) {
                most = weight(i, col);
                best = i;
            }
        }
        return best;
    }

    /** An entry's magnitude if it has to be removed, and otherwise 0. */
    private double weight(int p, int q) {
        double size = a.abs(p, q);
        double negligible = tolerance * Math.sqrt(Math.abs(a.get(p, p))) * Math.sqrt(Math.abs(a.get(q, q)));
        return p == q || size <= Math.max(negligible, Double.MIN_NORMAL) ? 0 : size;
    }

    private boolean step(int p, int q) {
        if (!control.startStep(
                "Jacobi's method", (int) Math.min(Integer.MAX_VALUE, MOST_SWEEPS / 2L * n * n), ADVICE)) {
            return false;
        }
        rotate(p, q);
        if (control.isWatched()) {
            offNorms[p] = offNorm(p);
            offNorms[q] = offNorm(q);
            control.report(List.of(), p, q + 1, Norms.frobenius(Block.column(offNorms)), 0, control.pictureOf(a));
        }
        return true;
    }

    private void rotate(int p, int q) {
        double first = a.get(p, p);
        double second = a.get(q, q);
        JacobiRotation turn = JacobiRotation.of(first, second, a.entry(q, p), p, q);
        UnitaryRotation rotation = turn.rotation();
        rotation.applyToCols(control.context.kernel, a, 0, n);
        if (v != null) {
            rotation.applyToCols(control.context.kernel, v, 0, v.rows);
        }
        a.set(p, p, first + turn.gain());
        a.set(q, q, second - turn.gain());
        a.set(p, q, 0);
        a.set(q, p, 0);
        for (int j = 0; j < n; j++) {
            a.set(p, j, a.get(j, p), -a.getIm(j, p));
            a.set(q, j, a.get(j, q), -a.getIm(j, q));
        }
    }

    private double offNorm(int j) {
        return Precision.hypot(
                Norms.frobenius(a.col(j).rows(0, j)), Norms.frobenius(a.col(j).rows(j + 1, n)));
    }
}
