package dev.eigsh.commonsmath.internal;

import dev.eigsh.Lu;
import dev.eigsh.Matrix;
import dev.eigsh.NonFiniteException;
import org.jspecify.annotations.Nullable;

/** P A = L U with the first largest entry of each column as its pivot. It stops at a pivot that is below a threshold. */
public final class Elimination {

    /** U, and below it L without its diagonal of ones. */
    public final Rows factors;

    /** For each row of L U, the row of A that it stands for. */
    public final int[] order;

    public boolean singular;
    public boolean even = true;

    /** Takes over A. */
    public Elimination(Rows a, double threshold) {
        order = new int[a.rows];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        // The engine refuses NaN and never divides by zero, where Commons Math carries on with what comes out.
        Rows large = a.rows >= Rows.LARGE && threshold > 0 && a.isFinite() ? byEngine(a, threshold) : null;
        factors = large == null ? a : large;
        for (int k = 0; k < a.rows && large == null && !singular; k++) {
            eliminate(k, threshold);
        }
    }

    private @Nullable Rows byEngine(Rows a, double threshold) {
        Lu lu;
        try {
            lu = a.transpose().transpose().lu();
        } catch (NonFiniteException overflow) {
            return null;
        }
        int n = a.rows;
        Matrix places = lu.p().times(Matrix.generate(n, 1, (i, j) -> i));
        for (int k = 0; k < n && !singular; k++) {
            singular = Math.abs(lu.u().get(k, k)) < threshold;
            int row = k;
            while (!singular && order[row] != (int) places.get(k)) {
                row++;
            }
            exchange(k, row);
        }
        Matrix both = lu.l().plus(lu.u());
        for (int k = 0; k < n; k++) {
            both.set(k, k, lu.u().get(k, k));
        }
        return Rows.of(both);
    }

    private void exchange(int k, int row) {
        int kept = order[k];
        order[k] = order[row];
        order[row] = kept;
        even ^= row != k;
    }

    private void eliminate(int k, double threshold) {
        double[] a = factors.data;
        int n = factors.rows;
        if (k % Rows.LARGE == 0) {
            Rows.checkInterrupt();
        }
        int best = k;
        double largest = -1;
        for (int i = k; i < n; i++) {
            if (Math.abs(a[i * n + k]) > largest) {
                largest = Math.abs(a[i * n + k]);
                best = i;
            }
        }
        singular = Math.abs(a[best * n + k]) < threshold;
        if (singular) {
            return;
        }
        exchange(k, best);
        for (int j = 0; j < n && best != k; j++) {
            double kept = a[k * n + j];
            a[k * n + j] = a[best * n + j];
            a[best * n + j] = kept;
        }
        for (int i = k + 1; i < n; i++) {
            a[i * n + k] /= a[k * n + k];
            Rows.addScaled(a, i * n + k + 1, -a[i * n + k], a, k * n + k + 1, n - k - 1);
        }
    }

    public Rows solve(Rows b) {
        Rows x = permuted(b);
        Substitution.UNIT_LOWER.solve(factors, x);
        Substitution.UPPER.solve(factors, x);
        return x;
    }

    /** P B. */
    public Rows permuted(Rows b) {
        Rows x = new Rows(b.rows, b.cols);
        for (int i = 0; i < order.length; i++) {
            if (b.cols == 1) {
                x.data[i] = b.data[order[i]];
            } else {
                System.arraycopy(b.data, order[i] * b.cols, x.data, i * b.cols, b.cols);
            }
        }
        return x;
    }
}
