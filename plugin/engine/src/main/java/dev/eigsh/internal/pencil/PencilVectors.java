package dev.eigsh.internal.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** The eigenvectors of a triangular pencil of norm about 1, by back substitution in (β S - α T) x = 0. */
public final class PencilVectors {

    /** A step grows an entry by about n / ε at most, so from here it cannot reach overflow. */
    private static final double LARGEST = 0x1p400;

    private PencilVectors() {}

    public static Block of(Context context, Block s, Block t, Block z) {
        int n = s.rows;
        Block x = s.like(n, n);
        context.workers.forEach(n, task -> {
            context.cubicProgress("eigenvectors", n - task, n);
            solve(s, t, x.col(n - 1 - task).rows(0, n - task));
        });
        return context.products.times(z, x);
    }

    private static void solve(Block s, Block t, Block x) {
        int k = x.rows - 1;
        double unit = Precision.unitScale(s.size(k, k) + t.size(k, k));
        Complex alpha = s.entry(k, k).times(unit);
        Complex beta = t.entry(k, k).times(unit);
        x.set(k, 0, 1);
        for (int j = k; j > 0; j--) {
            Block above = x.rows(0, j);
            Entrywise.add(above, x.entry(j, 0).times(beta).negate(), s.sub(0, j, j, 1));
            Entrywise.add(above, x.entry(j, 0).times(alpha), t.sub(0, j, j, 1));
            Complex pivot = beta.times(s.entry(j - 1, j - 1)).minus(alpha.times(t.entry(j - 1, j - 1)));
            x.set(j - 1, 0, x.entry(j - 1, 0).div(pivot.abs() < Precision.EPS ? Complex.of(Precision.EPS) : pivot));
            if (x.size(j - 1, 0) > LARGEST) {
                Entrywise.scaleToUnit(x);
            }
        }
        Entrywise.scaleToUnit(x);
    }
}
