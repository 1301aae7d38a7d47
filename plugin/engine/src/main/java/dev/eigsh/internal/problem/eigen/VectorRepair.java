package dev.eigsh.internal.problem.eigen;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.hessenberg.HouseholderHessenberg;
import dev.eigsh.internal.hessenberg.ShiftedHessenberg;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.stream.IntStream;

/**
 * Scaling improves eigenvalues but can magnify the error in a vector's small entries (Watkins, ETNA 23, 2006). This
 * checks the vectors against the matrix as it was given, and recomputes the bad ones while keeping the values.
 */
final class VectorRepair {
    /** In units of n ε ‖A‖, for the whole residual. */
    private static final double ACCEPTED = 3;

    /** Vectors checked at a time, so that A V never needs a whole matrix. */
    private static final int STRIP = 256;

    private final Context context;
    private final Block a;
    private final PackedVectors vectors;
    private final double[] residuals;
    private final double limit;

    private VectorRepair(Context context, Block original, Block givenValues, Block columns) {
        this.context = context;
        a = original.copy();
        Block values = Entrywise.timesPowerOfTwo(givenValues, -Entrywise.scaleToUnit(a));
        for (int j = 0; j < values.rows; j++) {
            if (values.getIm(j, 0) == 0) {
                // The sign of the imaginary part says how the columns are packed, so it must survive underflow.
                values.set(j, 0, values.get(j, 0), Math.signum(givenValues.getIm(j, 0)) * Double.MIN_VALUE);
            }
        }
        vectors = new PackedVectors(values, columns);
        residuals = new double[a.rows];
        limit = ACCEPTED * a.rows * Precision.EPS * Norms.frobenius(a);
    }

    /** Repairs the vectors in place. Returns false if the values themselves are too far off for that. */
    static boolean ensureSmallResidual(Context context, Block a, Block values, Block columns) {
        VectorRepair repair = new VectorRepair(context, a, values, columns);
        if (repair.isAccurate()) {
            return true;
        }
        repair.recompute();
        return repair.isAccurate();
    }

    private boolean isAccurate() {
        int n = a.rows;
        for (int from = 0, to; from < n; from = to) {
            to = Math.min(n, from + STRIP);
            to += isSecondOfPair(to) ? 1 : 0;
            for (int j = from; j < to; j += width(j)) {
                Block columns = vectors.columns().cols(j, j + width(j));
                Entrywise.scaleToUnit(columns);
                Entrywise.scale(columns, 1 / Norms.frobenius(columns));
            }
            Block image = context.products.times(a, vectors.columns().cols(from, to));
            PackedVectors images = new PackedVectors(vectors.values().rows(from, to), image);
            for (int j = from; j < to; j++) {
                Block residual = images.vector(j - from);
                Entrywise.add(residual, vectors.values().entry(j, 0).negate(), vectors.vector(j));
                residuals[j] = Norms.frobenius(residual);
            }
        }
        return Norms.frobenius(Block.column(residuals)) <= limit;
    }

    /** One solve with (H - λ)ᴴ and one with H - λ lead to the vector of least residual, whatever λ's condition. */
    private void recompute() {
        Block h = a.copy();
        Block q = HouseholderHessenberg.reduceAndFormQ(context, h);
        double share = limit / 2 / Math.sqrt(a.rows);
        int[] bad = IntStream.range(0, a.rows)
                .filter(j -> !isSecondOfPair(j) && !(residuals[j] <= share))
                .toArray();
        context.workers.forEach(bad.length, task -> {
            context.progress("repairing eigenvectors", (double) task / bad.length);
            int j = bad[task];
            Complex value = vectors.values().entry(j, 0);
            ShiftedHessenberg shifted = new ShiftedHessenberg(h, value);
            Block start = context.products.adjointTimes(q, vectors.vector(j));
            Block better = context.products.times(q, shifted.solve(shifted.solveAdjoint(start)));
            vectors.columns().col(j).copyFrom(vectors.isPacked(j) ? better.real() : better);
            if (vectors.isPacked(j)) {
                vectors.columns().col(j + 1).copyFrom(better.imag());
            }
        });
    }

    private int width(int j) {
        return vectors.isPacked(j) ? 2 : 1;
    }

    private boolean isSecondOfPair(int j) {
        return j < a.rows && vectors.isPacked(j) && vectors.values().getIm(j, 0) < 0;
    }
}
