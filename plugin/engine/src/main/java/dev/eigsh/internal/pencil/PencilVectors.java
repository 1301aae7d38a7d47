package dev.eigsh.internal.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** The eigenvectors of a triangular pencil whose entries are of size 1 at most, by back substitution in (β S - α T) x = 0. */
public final class PencilVectors {
    /** Its square, summed over any length, is still a double. */
    private static final double LARGEST = 0x1p400;

    /** Pivots up to this multiple of the noise may be those of one eigenvalue. */
    private static final double TIED = 16;

    private final Block s;
    private final Block t;

    private final double noiseInS;
    private final double noiseInT;

    private PencilVectors(Block s, Block t, int from, int to) {
        this.s = s;
        this.t = t;

        this.noiseInS = Equivalence.negligible(to - from) * Norms.frobenius(s.square(from, to));
        this.noiseInT = Equivalence.negligible(to - from) * Norms.frobenius(t.square(from, to));
    }

    /** The rows and columns from {@code from} up to {@code to} are those that QZ has worked on, and so set the noise. */
    public static Block of(Context context, Block s, Block t, Block z, int from, int to) {
        int n = s.rows;
        PencilVectors solver = new PencilVectors(s, t, from, to);
        Block x = s.like(n, n);
        context.workers.forEach(n, task -> {
            context.cubicProgress("eigenvectors", n - task, n);
            solver.solve(x.col(n - 1 - task).rows(0, n - task));
        });
        return context.products.times(z, x);
    }

    private void solve(Block x) {
        int k = x.rows - 1;
        double unit = Precision.unitScale(s.size(k, k) + t.size(k, k));
        Complex alpha = s.entry(k, k).times(unit);
        Complex beta = t.entry(k, k).times(unit);
        double noise = beta.abs() * noiseInS + alpha.abs() * noiseInT;
        double largest = 1;
        x.set(k, 0, 1);
        for (int j = k - 1; j >= 0; j--) {
            Block above = x.rows(0, j + 1);
            Entrywise.add(above, x.entry(j + 1, 0).times(beta).negate(), s.sub(0, j + 1, j + 1, 1));
            Entrywise.add(above, x.entry(j + 1, 0).times(alpha), t.sub(0, j + 1, j + 1, 1));
            Complex ofS = beta.times(s.entry(j, j));
            Complex pivot = ofS.minus(alpha.times(t.entry(j, j)));
            if (pivot.abs() <= TIED * noise && x.size(j, 0) <= noise * largest) {
                // Rounding error over rounding error: a repeated eigenvalue that does have a vector of its own.
                x.set(j, 0, 0);
                continue;
            }
            double floor = Math.max(Precision.EPS * ofS.abs(), Precision.TINY);
            pivot = pivot.abs() < floor ? Complex.of(floor) : pivot;
            if (x.size(j, 0) > pivot.abs() * LARGEST) {
                int exponent = Precision.exponent(pivot.abs()) - Precision.exponent(x.size(j, 0));
                Entrywise.scaleByPowerOfTwo(x, exponent);
                largest = Math.scalb(largest, exponent);
            }
            x.set(j, 0, x.entry(j, 0).div(pivot));
            largest = Math.max(largest, x.size(j, 0));
        }
        Entrywise.scaleToUnit(x);
    }
}
