package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Components;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.storage.Block;
import java.util.stream.IntStream;

/**
 * A matrix whose rows and columns can be ordered into a block triangle, such as that of a directed graph. Its values are
 * those of the diagonal blocks. The entries between the blocks can make them so sensitive that an iteration finds others.
 */
final class Reducible {

    /** A substitution starts a new scale when an entry has grown beyond 2 to this power. */
    private static final int GROWTH = 200;

    /** A value whose residual in every block is larger than this, beside the norm, belongs to none. */
    private static final double FOREIGN = 1e-7;

    private final Compressed a;
    private final Components blocks;

    Reducible(Compressed a) {
        this.a = a;
        blocks = Components.ofRows(a);
    }

    boolean isTriangular() {
        return blocks.count() == a.rows;
    }

    /** The wanted entries of a triangular matrix's diagonal. Of equal ones, those are taken on which the fewest rows can depend. */
    Found fromDiagonal(Context context, Request request) {
        int[] lastFirst = new int[a.rows];
        IntStream.range(0, a.rows).forEach(i -> lastFirst[a.rows - 1 - blocks.containing(i)] = i);
        Block diagonal = a.diagonal(0);
        Block places = Block.column(IntStream.range(0, a.rows).asDoubleStream().toArray())
                .transposed();
        Pairs chosen =
                new Pairs(diagonal.selectRows(lastFirst), places).best(request.ranking(), request.count(), a.field());
        Problem.require("eigs", a.outline(), Searches.room(a.rows, chosen.count(), a.field()));
        Block vectors = Block.zeros(a.rows, chosen.count(), a.field());
        for (int j = 0; j < chosen.count(); j++) {
            context.checkpoint();
            substitute(diagonal, lastFirst, (int) chosen.vectors().get(0, j), vectors.col(j));
        }
        return new Found(new Pairs(chosen.values(), vectors), Found.TRIANGULAR, /* complete= */ true);
    }

    /** xᵢ = Σ aᵢⱼ xⱼ / (λ - aᵢᵢ). Each entry keeps the scale in which it was found, so that growth costs no pass over the others. */
    private void substitute(Block diagonal, int[] lastFirst, int place, Block x) {
        Complex value = diagonal.entry(lastFirst[place], 0);
        double leastGap = Math.max(Precision.EPS * value.abs(), Math.scalb(1.0, -GROWTH));
        long[] scales = new long[a.rows];
        long scale = 0;
        x.set(lastFirst[place], 0, 1);
        for (int step = place - 1; step >= 0; step--) {
            int i = lastFirst[step];
            Complex sum = Complex.ZERO;
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                sum = sum.plus(
                        a.values.entry(k, 0).times(rescaled(x.entry(a.index[k], 0), scales[a.index[k]] - scale)));
            }
            Complex gap = value.minus(diagonal.entry(i, 0));
            Complex entry = sum.div(gap.abs() < leastGap ? Complex.of(leastGap) : gap);
            int growth = Math.getExponent(entry.abs()) > GROWTH ? Math.getExponent(entry.abs()) : 0;
            scale += growth;
            scales[i] = scale;
            x.set(i, 0, rescaled(entry, -growth));
        }
        for (int i = 0; i < a.rows; i++) {
            x.set(i, 0, rescaled(x.entry(i, 0), scales[i] - scale));
        }
    }

    private static Complex rescaled(Complex z, long exponent) {
        return z.times(Math.scalb(1.0, (int) Math.max(exponent, 2 * Double.MIN_EXPONENT)));
    }

    /** Whether each vector, in the first block in which it is not zero, is an eigenvector of that block, as a true one is. */
    boolean confirms(Pairs pairs, double tolerance) {
        double limit = Math.max(FOREIGN, 10 * tolerance) * SparseArithmetic.infinityNorm(a);
        return blocks.count() == 1
                || IntStream.range(0, pairs.count())
                        .allMatch(j ->
                                fitsSomeBlock(pairs.value(j), pairs.vectors().col(j), limit));
    }

    private boolean fitsSomeBlock(Complex value, Block x, double limit) {
        double[] lengths = new double[blocks.count()];
        double[] residuals = new double[blocks.count()];
        for (int i = 0; i < a.rows; i++) {
            double re = value.im() * x.getIm(i, 0) - value.re() * x.get(i, 0);
            double im = -value.im() * x.get(i, 0) - value.re() * x.getIm(i, 0);
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                int j = a.index[k];
                if (blocks.containing(j) == blocks.containing(i)) {
                    re += a.values.get(k, 0) * x.get(j, 0) - a.values.getIm(k, 0) * x.getIm(j, 0);
                    im += a.values.get(k, 0) * x.getIm(j, 0) + a.values.getIm(k, 0) * x.get(j, 0);
                }
            }
            lengths[blocks.containing(i)] += x.size(i, 0) * x.size(i, 0);
            residuals[blocks.containing(i)] += re * re + im * im;
        }
        return IntStream.range(0, lengths.length).anyMatch(block -> residuals[block] < limit * limit * lengths[block]);
    }
}
