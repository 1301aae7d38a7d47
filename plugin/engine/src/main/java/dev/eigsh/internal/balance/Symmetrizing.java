package dev.eigsh.internal.balance;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The diagonal similarity that gives each entry the size of its mirror image. Along a chain, such as a tridiagonal matrix
 * or a discretized flow, every row can be even with its column while the units grow from link to link, and with them the
 * condition of the eigenvalues. Sweeps over single rows never notice that.
 */
final class Symmetrizing {
    /** Units that span less than 2¹⁶ cost fewer than five digits, which does not repay the repair of the vectors. */
    private static final int WORTHWHILE = 16;

    private Symmetrizing() {}

    /** The powers of two in S, or null unless they differ much and S⁻¹ A S has a smaller norm than A. */
    static int @Nullable [] exponents(Block a) {
        // A full first row and column put every index within two links of every other.
        if (a.rows < 3 || Entrywise.countNonzero(a.row(0)) + Entrywise.countNonzero(a.col(0)) > 2 * a.rows - 2) {
            return null;
        }
        double[] logs = alongStrongestLinks(a);
        double middle = (Arrays.stream(logs).min().orElseThrow()
                        + Arrays.stream(logs).max().orElseThrow())
                / 2;
        int[] exponents = Arrays.stream(logs)
                .mapToInt(log -> (int) Math.round(log - middle))
                .toArray();
        return Scaling.spread(exponents) > WORTHWHILE && lowersNorm(a, logs) ? exponents : null;
    }

    /** sⱼ / sᵢ = √|aⱼᵢ / aᵢⱼ| along the spanning tree with the largest products |aᵢⱼ aⱼᵢ|, which no scaling changes. */
    private static double[] alongStrongestLinks(Block a) {
        int n = a.rows;
        double[] logs = new double[n];
        double[] strongest = new double[n];
        Arrays.fill(strongest, Double.NEGATIVE_INFINITY);
        boolean[] fixed = new boolean[n];
        for (int j = 0; j >= 0; ) {
            fixed[j] = true;
            int next = -1;
            for (int i = 0; i < n; i++) {
                if (!fixed[i] && !a.isZero(i, j) && !a.isZero(j, i) && log(a, i, j) + log(a, j, i) > strongest[i]) {
                    strongest[i] = log(a, i, j) + log(a, j, i);
                    logs[i] = logs[j] + (log(a, i, j) - log(a, j, i)) / 2;
                }
                next = !fixed[i] && (next < 0 || strongest[i] > strongest[next]) ? i : next;
            }
            j = next;
        }
        return logs;
    }

    /** Judged before the factors are rounded to powers of two, which blurs each link but adds up to nothing. */
    private static boolean lowersNorm(Block a, double[] logs) {
        double top = Precision.exponent(Norms.largest(a));
        double gain = 0;
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                if (i != j && !a.isZero(i, j)) {
                    double before = log(a, i, j) - top;
                    gain += Magnitudes.exp2(2 * before)
                            - Magnitudes.exp2(2 * Math.min(100, before + logs[j] - logs[i]));
                }
            }
        }
        return gain > 0;
    }

    private static double log(Block a, int i, int j) {
        return Magnitudes.log2(Math.min(Double.MAX_VALUE, a.abs(i, j)));
    }
}
