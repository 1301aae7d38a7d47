package dev.eigsh.internal.balance;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.List;

/**
 * The exponents that bring all entries as near to 1 as they can be together: the least Σ (log |aᵢⱼ| + rᵢ + cⱼ + w)² over
 * the entries that are not zero, with a w for each matrix (Curtis and Reid, J. Inst. Math. Appl. 10, 1972; for pencils,
 * Ward, SISC 2(2), 1981). A change of units only shifts r and c, so the scaled matrices do not depend on it. But every
 * entry has a vote, and negligible ones can outvote the rest.
 */
final class LogarithmicFit {
    /** The squared residual at which the exponents are right to a small fraction, even along a chain of thousands. */
    private static final double SETTLED = 1e-9;

    private final List<Magnitudes> matrices;
    private final int rows;
    private final int cols;

    private LogarithmicFit(List<Magnitudes> matrices, int rows, int cols) {
        this.matrices = matrices;
        this.rows = rows;
        this.cols = cols;
    }

    /** The r, then the c, then the w. */
    static double[] of(Context context, List<Magnitudes> matrices, int rows, int cols) {
        return new LogarithmicFit(matrices, rows, cols).solve(context);
    }

    /** Conjugate gradients on the normal equations, with their diagonal as the preconditioner. */
    private double[] solve(Context context) {
        int size = rows + cols + matrices.size();
        double[] x = new double[size];
        double[] direction = new double[size];
        double[] counts = lineSums(x, 1, 0);
        double[] residual = lineSums(x, 0, -1);
        double before = 1;
        for (int step = 0; step < 2 * size; step++) {
            context.checkpoint();
            double square = 0;
            for (int k = 0; k < size; k++) {
                square += residual[k] * residual[k] / Math.max(1, counts[k]);
            }
            if (!(square > SETTLED)) {
                break;
            }
            for (int k = 0; k < size; k++) {
                direction[k] = residual[k] / Math.max(1, counts[k]) + square / before * direction[k];
            }
            double[] image = lineSums(direction, 0, 0);
            double curvature =
                    Entrywise.dot(Block.column(direction), Block.column(image)).re();
            if (!(curvature > 0)) {
                break;
            }
            Entrywise.add(Block.column(x), square / curvature, Block.column(direction));
            Entrywise.add(Block.column(residual), -square / curvature, Block.column(image));
            before = square;
        }
        return x;
    }

    /** For each unknown, the sum over its entries of rᵢ + cⱼ + w + constant + weight · log |aᵢⱼ|. */
    private double[] lineSums(double[] x, double constant, double weight) {
        double[] sums = new double[x.length];
        for (int k = 0; k < matrices.size(); k++) {
            Magnitudes a = matrices.get(k);
            for (int j = 0; j < cols; j++) {
                double shared = x[rows + j] + x[rows + cols + k] + constant;
                double sum = 0;
                for (int at = a.starts[j]; at < a.starts[j + 1]; at++) {
                    double term = x[a.rows[at]] + shared + weight * a.logs[at];
                    sums[a.rows[at]] += term;
                    sum += term;
                }
                sums[rows + j] += sum;
                sums[rows + cols + k] += sum;
            }
        }
        return sums;
    }
}
