package dev.eigsh.internal.kernel.simd;

import static dev.eigsh.internal.kernel.simd.Simd.LANES;
import static dev.eigsh.internal.kernel.simd.Simd.SPECIES;

import dev.eigsh.internal.kernel.ColumnKernel;
import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.PlainKernel;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.storage.Block;
import jdk.incubator.vector.DoubleVector;

/** The kernel on the Vector API. What is left after the last whole vector goes to its plain twin. */
public final class VectorKernel extends ColumnKernel {
    private static final PlainKernel TWIN = new PlainKernel(LANES);

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void addScaled(int n, double[] y, int yAt, double alpha, double[] x, int xAt) {
        DoubleVector factor = DoubleVector.broadcast(SPECIES, alpha);
        int whole = n & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector.fromArray(SPECIES, x, xAt + i)
                    .fma(factor, DoubleVector.fromArray(SPECIES, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
        TWIN.addScaled(n - whole, y, yAt + whole, alpha, x, xAt + whole);
    }

    @Override
    public void rotate(int n, double[] a, int xAt, int yAt, double c, double s) {
        DoubleVector cosine = DoubleVector.broadcast(SPECIES, c);
        DoubleVector sine = DoubleVector.broadcast(SPECIES, s);
        DoubleVector minusSine = DoubleVector.broadcast(SPECIES, -s);
        int whole = n & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, xAt + i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, a, yAt + i);
            x.fma(cosine, y.mul(sine)).intoArray(a, xAt + i);
            x.fma(minusSine, y.mul(cosine)).intoArray(a, yAt + i);
        }
        TWIN.rotate(n - whole, a, xAt + whole, yAt + whole, c, s);
    }

    @Override
    public void reflect(int n, double[] a, int first, int stride, double[] k, int at) {
        DoubleVector v1 = DoubleVector.broadcast(SPECIES, k[at]);
        DoubleVector v2 = DoubleVector.broadcast(SPECIES, k[at + 1]);
        DoubleVector t0 = DoubleVector.broadcast(SPECIES, k[at + 2]);
        DoubleVector t1 = DoubleVector.broadcast(SPECIES, k[at + 3]);
        DoubleVector t2 = DoubleVector.broadcast(SPECIES, k[at + 4]);
        int end = first + (n & -LANES);
        for (int i = first; i < end; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, a, i + stride);
            DoubleVector z = DoubleVector.fromArray(SPECIES, a, i + 2 * stride);
            DoubleVector sum = y.fma(v1, z.fma(v2, x));
            sum.fma(t0, x).intoArray(a, i);
            sum.fma(t1, y).intoArray(a, i + stride);
            sum.fma(t2, z).intoArray(a, i + 2 * stride);
        }
        TWIN.reflect(first + n - end, a, end, stride, k, at);
    }

    @Override
    public void reflectComplex(int n, double[] re, double[] im, int first, int stride, int third, double[] k, int at) {
        DoubleVector r1 = DoubleVector.broadcast(SPECIES, k[at]);
        DoubleVector i1 = DoubleVector.broadcast(SPECIES, k[at + 1]);
        DoubleVector r2 = DoubleVector.broadcast(SPECIES, k[at + 2]);
        DoubleVector i2 = DoubleVector.broadcast(SPECIES, k[at + 3]);
        DoubleVector minusI1 = DoubleVector.broadcast(SPECIES, -k[at + 1]);
        DoubleVector minusI2 = DoubleVector.broadcast(SPECIES, -k[at + 3]);
        DoubleVector factor = DoubleVector.broadcast(SPECIES, k[at + 4]);
        int whole = n & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, first + i);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, first + i);
            DoubleVector yr = DoubleVector.fromArray(SPECIES, re, first + stride + i);
            DoubleVector yi = DoubleVector.fromArray(SPECIES, im, first + stride + i);
            DoubleVector zr = DoubleVector.fromArray(SPECIES, re, third + i);
            DoubleVector zi = DoubleVector.fromArray(SPECIES, im, third + i);
            DoubleVector sr = yr.fma(r1, yi.fma(minusI1, zr.fma(r2, zi.fma(minusI2, xr))));
            DoubleVector si = yi.fma(r1, yr.fma(i1, zi.fma(r2, zr.fma(i2, xi))));
            sr.fma(factor, xr).intoArray(re, first + i);
            si.fma(factor, xi).intoArray(im, first + i);
            sr = sr.mul(factor);
            si = si.mul(factor);
            sr.fma(r2, si.fma(i2, zr)).intoArray(re, third + i);
            si.fma(r2, sr.fma(minusI2, zi)).intoArray(im, third + i);
            sr.fma(r1, si.fma(i1, yr)).intoArray(re, first + stride + i);
            si.fma(r1, sr.fma(minusI1, yi)).intoArray(im, first + stride + i);
        }
        TWIN.reflectComplex(n - whole, re, im, first + whole, stride, third + whole, k, at);
    }

    @Override
    public void addFour(int n, double[] y, int yAt, double[] a, int at, int stride, double[] w) {
        DoubleVector w0 = DoubleVector.broadcast(SPECIES, w[0]);
        DoubleVector w1 = DoubleVector.broadcast(SPECIES, w[1]);
        DoubleVector w2 = DoubleVector.broadcast(SPECIES, w[2]);
        DoubleVector w3 = DoubleVector.broadcast(SPECIES, w[3]);
        int whole = n & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, y, yAt + i);
            sum = DoubleVector.fromArray(SPECIES, a, at + i).fma(w0, sum);
            sum = DoubleVector.fromArray(SPECIES, a, at + stride + i).fma(w1, sum);
            sum = DoubleVector.fromArray(SPECIES, a, at + 2 * stride + i).fma(w2, sum);
            sum = DoubleVector.fromArray(SPECIES, a, at + 3 * stride + i).fma(w3, sum);
            sum.intoArray(y, yAt + i);
        }
        TWIN.addFour(n - whole, y, yAt + whole, a, at + whole, stride, w);
    }

    @Override
    public void dotFour(int n, double[] sums, double[] a, int at, int stride, double[] x, int xAt) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        for (int i = 0; i < n; i += LANES) {
            DoubleVector factor = DoubleVector.fromArray(SPECIES, x, xAt + i);
            s0 = DoubleVector.fromArray(SPECIES, a, at + i).fma(factor, s0);
            s1 = DoubleVector.fromArray(SPECIES, a, at + stride + i).fma(factor, s1);
            s2 = DoubleVector.fromArray(SPECIES, a, at + 2 * stride + i).fma(factor, s2);
            s3 = DoubleVector.fromArray(SPECIES, a, at + 3 * stride + i).fma(factor, s3);
        }
        s0.intoArray(sums, 0);
        s1.intoArray(sums, LANES);
        s2.intoArray(sums, 2 * LANES);
        s3.intoArray(sums, 3 * LANES);
        addUpLanes(sums);
    }

    @Override
    public void addAndDotFour(
            int n, double[] y, double[] sums, double[] a, int at, int stride, double[] w, double[] x, int row) {
        DoubleVector w0 = DoubleVector.broadcast(SPECIES, w[0]);
        DoubleVector w1 = DoubleVector.broadcast(SPECIES, w[1]);
        DoubleVector w2 = DoubleVector.broadcast(SPECIES, w[2]);
        DoubleVector w3 = DoubleVector.broadcast(SPECIES, w[3]);
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        for (int i = 0; i < n; i += LANES) {
            DoubleVector factor = DoubleVector.fromArray(SPECIES, x, row + i);
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, at + i);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, at + stride + i);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, at + 2 * stride + i);
            DoubleVector a3 = DoubleVector.fromArray(SPECIES, a, at + 3 * stride + i);
            DoubleVector sum = a1.fma(w1, a0.fma(w0, DoubleVector.fromArray(SPECIES, y, row + i)));
            a3.fma(w3, a2.fma(w2, sum)).intoArray(y, row + i);
            s0 = a0.fma(factor, s0);
            s1 = a1.fma(factor, s1);
            s2 = a2.fma(factor, s2);
            s3 = a3.fma(factor, s3);
        }
        s0.intoArray(sums, 0);
        s1.intoArray(sums, LANES);
        s2.intoArray(sums, 2 * LANES);
        s3.intoArray(sums, 3 * LANES);
        addUpLanes(sums);
    }

    /** In lane order, which {@code reduceLanes} does not promise. */
    private static void addUpLanes(double[] sums) {
        for (int k = 0; k < 4; k++) {
            double sum = 0;
            for (int lane = 0; lane < LANES; lane++) {
                sum += sums[k * LANES + lane];
            }
            sums[k] = sum;
        }
    }

    @Override
    public void multiply(Block c, int above, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        VectorMultiply.add(c, above, alpha, a, ofA, b, ofB);
    }

    @Override
    public void apply(Waves waves, int firstRun, Block a, Orientation orientation) {
        VectorWaves.apply(waves, firstRun, a, orientation);
    }
}
