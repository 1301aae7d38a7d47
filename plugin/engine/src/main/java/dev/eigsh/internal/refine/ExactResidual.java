package dev.eigsh.internal.refine;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A X - X Λ from ordinary products. The rows of A and the columns of X are cut into slices of so few bits that a product of
 * two slices has no rounding error, in any order of summation (Ozaki, Ogita, Oishi and Rump, Numer. Algorithms 59, 2012).
 */
final class ExactResidual {

    private static final int STRIP = 256;

    private final Context context;
    private final int bits;
    private final int levels;

    /** For each plane of Aᵀ: its slices, and what they leave over. */
    private final List<List<Block>> parts = new ArrayList<>();

    /** For each row, the error of a residual whose vector has entries up to 1. */
    private final double[] noise;

    /** The slices cover at least so many bits; ordinary products of the rest add 53 more. */
    ExactResidual(Context context, Doubled a, int depth) {
        int n = a.high().rows;
        this.context = context;
        bits = (53 - (Integer.SIZE - Integer.numberOfLeadingZeros(n))) / 2;
        levels = (depth + bits - 1) / bits;
        Doubled transposed = new Doubled(a.high().transposed(), a.low().transposed());
        for (int which = 0; which < a.high().field().planes; which++) {
            Slicer slicer = new Slicer(transposed.plane(which));
            List<Block> slices = new ArrayList<>();
            for (int level = 0; level < levels; level++) {
                slices.add(slicer.next());
            }
            slices.add(slicer.rest.high());
            parts.add(slices);
        }
        double relative = 4.0 * n * Math.max(Math.scalb(Precision.EPS, -bits * levels), 0x1p-156);
        noise = IntStream.range(0, n)
                .mapToDouble(i -> relative * Norms.largest(transposed.high().col(i)) + Double.MIN_NORMAL)
                .toArray();
    }

    /** Takes the leading bits off each column of a real matrix, again and again. */
    private final class Slicer {

        final Doubled rest;

        /** Adding and subtracting this rounds an entry of its column to a multiple of the slice's unit. */
        private final double[] rounders;

        Slicer(Doubled whole) {
            rest = new Doubled(whole.high().copy(), whole.low().copy());
            rounders = IntStream.range(0, whole.high().cols)
                    .mapToDouble(j -> Math.scalb(
                            1.5, Math.getExponent(Norms.largest(whole.high().col(j))) + 53 - bits))
                    .toArray();
        }

        Block next() {
            Block high = rest.high();
            Block low = rest.low();
            Block slice = high.like(high.rows, high.cols);
            for (int j = 0; j < high.cols; j++) {
                for (int i = 0; i < high.rows; i++) {
                    double leading = (high.get(i, j) + rounders[j]) - rounders[j];
                    double left = high.get(i, j) - leading;
                    slice.set(i, j, leading);
                    high.set(i, j, left + low.get(i, j));
                    low.set(i, j, Doubled.errorOfSum(left, low.get(i, j), high.get(i, j)));
                }
                rounders[j] = Math.scalb(rounders[j], -bits);
            }
            return slice;
        }
    }

    /** The values are a row. They and the vectors have one field, which is complex if A is. */
    Block of(Doubled x, Doubled values) {
        int n = x.high().rows;
        int planes = x.high().field().planes;
        Block residual = x.high().like(n, x.high().cols);
        for (int from = 0; from < residual.cols; from += STRIP) {
            context.checkpoint();
            int to = Math.min(residual.cols, from + STRIP);
            List<TripleSum> sums = new ArrayList<>();
            while (sums.size() < planes) {
                sums.add(new TripleSum(n, to - from));
            }
            for (int right = 0; right < planes; right++) {
                Doubled strip = x.cols(from, to).plane(right);
                for (int left = 0; left < planes; left++) {
                    // i times i is -1.
                    double sign = left + right == 2 ? -1 : 1;
                    if (left < parts.size()) {
                        addProduct(sums.get((left + right) % 2), sign, parts.get(left), strip);
                    }
                    sums.get((left + right) % 2)
                            .addScaledColumns(
                                    -sign, strip, values.cols(from, to).plane(left));
                }
            }
            for (int which = 0; which < planes; which++) {
                sums.get(which)
                        .roundInto(
                                which == 0
                                        ? residual.cols(from, to).real()
                                        : residual.cols(from, to).imag());
            }
        }
        return residual;
    }

    private void addProduct(TripleSum sum, double sign, List<Block> slices, Doubled x) {
        Slicer slicer = new Slicer(x);
        Block small = context.products.adjointTimes(slices.get(levels), x.high());
        for (int level = 0; level < levels; level++) {
            Block slice = slicer.next();
            for (int other = 0; other + level < levels; other++) {
                sum.add(sign, context.products.adjointTimes(slices.get(other), slice));
            }
            context.products.addAdjointTimes(small, 1, slices.get(levels - 1 - level), slicer.rest.high());
        }
        sum.add(sign, small);
    }

    /** The error of zᴴ r, where r is the residual of a vector with entries up to 1. */
    double noiseAlong(Block z) {
        double sum = 0;
        for (int i = 0; i < noise.length; i++) {
            sum += z.size(i, 0) * noise[i];
        }
        return sum;
    }
}
