package dev.eigsh.internal.kernel.simd;

import static dev.eigsh.internal.kernel.simd.Simd.LANES;
import static dev.eigsh.internal.kernel.simd.Simd.SPECIES;

import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.Scratch;
import dev.eigsh.internal.kernel.View;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Applies recorded transformations to packed strips four vectors tall. Along a run, the columns that the next
 * transformation needs stay in registers, so each step loads one column and stores one.
 */
public final class VectorWaves {
    private static final int HEIGHT = 4 * LANES;
    private static final int START = Block.ALIGNED_START;

    private VectorWaves() {}

    static void apply(Waves waves, int firstRun, Block block, Orientation orientation) {
        Waves.Span span = waves.span(firstRun);
        if (span.length() == 0) {
            return;
        }
        View a = View.of(block, orientation);
        int first = span.first();
        int width = span.lengthWithin(a);
        int end = START + span.length() * HEIGHT;
        double[] strip = Scratch.flat(end);
        for (int top = 0; top < a.rows; top += HEIGHT) {
            int height = Math.min(HEIGHT, a.rows - top);
            Arrays.fill(strip, START + width * HEIGHT, end, 0);
            Simd.pack(a, top, height, first, width, strip, START, HEIGHT);
            for (int run = firstRun; run < waves.runCount(); run++) {
                int at = START + (waves.firstColumn(run) - first) * HEIGHT;
                if (waves.kind == Waves.Kind.ROTATIONS) {
                    rotate(strip, at, waves.length(run), waves.coefficients(), waves.start(run));
                } else {
                    reflect(strip, at, waves.length(run), waves.coefficients(), waves.start(run));
                }
            }
            Simd.unpack(a, top, height, first, width, strip, START, HEIGHT);
        }
    }

    public static void rotate(double[] strip, int at, int length, double[] k, int from) {
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, strip, at);
        DoubleVector x1 = DoubleVector.fromArray(SPECIES, strip, at + LANES);
        DoubleVector x2 = DoubleVector.fromArray(SPECIES, strip, at + 2 * LANES);
        DoubleVector x3 = DoubleVector.fromArray(SPECIES, strip, at + 3 * LANES);
        for (int step = 0; step < length; step++) {
            DoubleVector c = DoubleVector.broadcast(SPECIES, k[from + 2 * step]);
            DoubleVector s = DoubleVector.broadcast(SPECIES, k[from + 2 * step + 1]);
            DoubleVector minusS = DoubleVector.broadcast(SPECIES, -k[from + 2 * step + 1]);
            int here = at + step * HEIGHT;
            DoubleVector y = DoubleVector.fromArray(SPECIES, strip, here + HEIGHT);
            x0.fma(c, y.mul(s)).intoArray(strip, here);
            x0 = x0.fma(minusS, y.mul(c));
            y = DoubleVector.fromArray(SPECIES, strip, here + HEIGHT + LANES);
            x1.fma(c, y.mul(s)).intoArray(strip, here + LANES);
            x1 = x1.fma(minusS, y.mul(c));
            y = DoubleVector.fromArray(SPECIES, strip, here + HEIGHT + 2 * LANES);
            x2.fma(c, y.mul(s)).intoArray(strip, here + 2 * LANES);
            x2 = x2.fma(minusS, y.mul(c));
            y = DoubleVector.fromArray(SPECIES, strip, here + HEIGHT + 3 * LANES);
            x3.fma(c, y.mul(s)).intoArray(strip, here + 3 * LANES);
            x3 = x3.fma(minusS, y.mul(c));
        }
        int last = at + length * HEIGHT;
        x0.intoArray(strip, last);
        x1.intoArray(strip, last + LANES);
        x2.intoArray(strip, last + 2 * LANES);
        x3.intoArray(strip, last + 3 * LANES);
    }

    public static void reflect(double[] strip, int at, int length, double[] k, int from) {
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, strip, at);
        DoubleVector x1 = DoubleVector.fromArray(SPECIES, strip, at + LANES);
        DoubleVector x2 = DoubleVector.fromArray(SPECIES, strip, at + 2 * LANES);
        DoubleVector x3 = DoubleVector.fromArray(SPECIES, strip, at + 3 * LANES);
        DoubleVector y0 = DoubleVector.fromArray(SPECIES, strip, at + HEIGHT);
        DoubleVector y1 = DoubleVector.fromArray(SPECIES, strip, at + HEIGHT + LANES);
        DoubleVector y2 = DoubleVector.fromArray(SPECIES, strip, at + HEIGHT + 2 * LANES);
        DoubleVector y3 = DoubleVector.fromArray(SPECIES, strip, at + HEIGHT + 3 * LANES);
        for (int step = 0; step < length; step++) {
            DoubleVector v1 = DoubleVector.broadcast(SPECIES, k[from + 5 * step]);
            DoubleVector v2 = DoubleVector.broadcast(SPECIES, k[from + 5 * step + 1]);
            DoubleVector t0 = DoubleVector.broadcast(SPECIES, k[from + 5 * step + 2]);
            DoubleVector t1 = DoubleVector.broadcast(SPECIES, k[from + 5 * step + 3]);
            DoubleVector t2 = DoubleVector.broadcast(SPECIES, k[from + 5 * step + 4]);
            int here = at + step * HEIGHT;
            DoubleVector z = DoubleVector.fromArray(SPECIES, strip, here + 2 * HEIGHT);
            DoubleVector sum = y0.fma(v1, z.fma(v2, x0));
            sum.fma(t0, x0).intoArray(strip, here);
            x0 = sum.fma(t1, y0);
            y0 = sum.fma(t2, z);
            z = DoubleVector.fromArray(SPECIES, strip, here + 2 * HEIGHT + LANES);
            sum = y1.fma(v1, z.fma(v2, x1));
            sum.fma(t0, x1).intoArray(strip, here + LANES);
            x1 = sum.fma(t1, y1);
            y1 = sum.fma(t2, z);
            z = DoubleVector.fromArray(SPECIES, strip, here + 2 * HEIGHT + 2 * LANES);
            sum = y2.fma(v1, z.fma(v2, x2));
            sum.fma(t0, x2).intoArray(strip, here + 2 * LANES);
            x2 = sum.fma(t1, y2);
            y2 = sum.fma(t2, z);
            z = DoubleVector.fromArray(SPECIES, strip, here + 2 * HEIGHT + 3 * LANES);
            sum = y3.fma(v1, z.fma(v2, x3));
            sum.fma(t0, x3).intoArray(strip, here + 3 * LANES);
            x3 = sum.fma(t1, y3);
            y3 = sum.fma(t2, z);
        }
        int last = at + length * HEIGHT;
        x0.intoArray(strip, last);
        x1.intoArray(strip, last + LANES);
        x2.intoArray(strip, last + 2 * LANES);
        x3.intoArray(strip, last + 3 * LANES);
        y0.intoArray(strip, last + HEIGHT);
        y1.intoArray(strip, last + HEIGHT + LANES);
        y2.intoArray(strip, last + HEIGHT + 2 * LANES);
        y3.intoArray(strip, last + HEIGHT + 3 * LANES);
    }
}
