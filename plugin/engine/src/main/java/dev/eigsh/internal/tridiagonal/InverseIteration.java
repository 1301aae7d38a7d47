package dev.eigsh.internal.tridiagonal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.SplittableRandom;

/**
 * Eigenvectors of an unreduced T from its eigenvalues, orthogonalized against their neighbours.
 *
 * <p>The shift is λ + iδ, with δ a few rounding errors, and the iterate is the imaginary part of the solution:
 * δ ((T - λ)² + δ²)⁻¹ x. Unlike a real shift, that magnifies all members of a tight cluster alike, so orthogonalizing
 * against those already found does not cancel the new one away.
 */
public final class InverseIteration {

    /** Two steps are the rule. The residual asked for grows with each, so that a hard cluster ends too. */
    private static final int MOST_STEPS = 12;

    private final TridiagonalMatrix t;
    private final int n;

    /** The triangular factor's three diagonals, the first inverted, and the multipliers. */
    private final Block factors;

    private final boolean[] exchanged;

    private InverseIteration(TridiagonalMatrix t) {
        this.t = t;
        this.n = t.order();
        this.factors = Block.zeros(n, 4, Field.COMPLEX);
        this.exchanged = new boolean[n];
    }

    /** Computes the given columns of Z, which are zero, for the ascending values. */
    public static void fill(Context context, TridiagonalMatrix t, double[] values, Block z, int[] columns) {
        InverseIteration solver = new InverseIteration(t);
        int n = t.order();
        double norm = t.norm();
        double blur = Precision.EPS * norm * Math.max(2, Math.sqrt(n));
        // Vectors of values farther apart than this are orthogonal enough by themselves.
        double reach = norm * Math.max(0.004, 2.0 / n);
        SplittableRandom random = new SplittableRandom(n);
        for (int j : columns) {
            context.progress("inverse iteration", (double) j / values.length);
            int first = j;
            int end = j + 1;
            while (first > 0 && values[j] - values[first - 1] <= reach) {
                first--;
            }
            while (columns.length < values.length && end < values.length && values[end] - values[j] <= reach) {
                end++;
            }
            solver.factor(new Complex(values[j], blur));
            z.col(j).copyFrom(solver.iterate(context, z.cols(first, end), values[j], blur, random));
        }
    }

    private Block iterate(Context context, Block neighbours, double value, double blur, SplittableRandom random) {
        Block x = Block.column(random.doubles(n, -1, 1).toArray());
        for (int step = 0; step < MOST_STEPS; step++) {
            x = solve(x);
            Entrywise.scaleToUnit(x);
            Entrywise.scale(x, 1 / Norms.frobenius(x));
            double left = 0;
            for (int pass = 0; pass < 3 && left < 0.7; pass++) {
                context.products.add(x, -1, neighbours, context.products.adjointTimes(neighbours, x));
                left = Norms.frobenius(x);
                Entrywise.scale(x, 1 / left);
            }
            if (step > 0 && t.residual(value, x) <= (step + 1) * blur) {
                break;
            }
        }
        return x;
    }

    /** Gaussian elimination with partial pivoting. */
    private void factor(Complex shift) {
        Complex head = Complex.of(t.diagonal[0]).minus(shift);
        Complex next = Complex.of(t.off[0]);
        for (int k = 0; k < n - 1; k++) {
            Complex below = Complex.of(t.off[k]);
            Complex diagonal = Complex.of(t.diagonal[k + 1]).minus(shift);
            exchanged[k] = Math.abs(t.off[k]) > Math.abs(head.re()) + Math.abs(head.im());
            Complex inverse = Complex.ONE.div(exchanged[k] ? below : head);
            Complex multiplier = (exchanged[k] ? head : below).times(inverse);
            factors.set(k, 0, inverse);
            factors.set(k, 1, exchanged[k] ? diagonal : next);
            factors.set(k, 2, exchanged[k] ? t.off[k + 1] : 0);
            factors.set(k, 3, multiplier);
            head = exchanged[k] ? next.minus(multiplier.times(diagonal)) : diagonal.minus(multiplier.times(next));
            next = exchanged[k] ? multiplier.times(-t.off[k + 1]) : Complex.of(t.off[k + 1]);
        }
        factors.set(n - 1, 0, Complex.ONE.div(head));
    }

    private Block solve(Block b) {
        Block x = Block.zeros(n + 2, 1, Field.COMPLEX);
        x.rows(0, n).copyFrom(b);
        for (int k = 0; k < n - 1; k++) {
            Complex pivotal = x.entry(exchanged[k] ? k + 1 : k, 0);
            x.set(
                    k + 1,
                    0,
                    x.entry(exchanged[k] ? k : k + 1, 0)
                            .minus(factors.entry(k, 3).times(pivotal)));
            x.set(k, 0, pivotal);
        }
        for (int k = n - 1; k >= 0; k--) {
            Complex rest = x.entry(k, 0)
                    .minus(factors.entry(k, 1).times(x.entry(k + 1, 0)))
                    .minus(x.entry(k + 2, 0).times(factors.get(k, 2)));
            x.set(k, 0, rest.times(factors.entry(k, 0)));
        }
        return x.imag().rows(0, n);
    }
}
