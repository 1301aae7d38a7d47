package dev.eigsh.internal.kernel;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/** The kernel in plain Java. With more than one lane it sums in the order of the vector kernel of that width. */
public final class PlainKernel extends ColumnKernel {
    private final int lanes;

    public PlainKernel(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public int lanes() {
        return lanes;
    }

    @Override
    public void addScaled(int n, double[] y, int yAt, double alpha, double[] x, int xAt) {
        for (int i = 0; i < n; i++) {
            y[yAt + i] = fma(x[xAt + i], alpha, y[yAt + i]);
        }
    }

    @Override
    public void rotate(int n, double[] a, int xAt, int yAt, double c, double s) {
        for (int i = 0; i < n; i++) {
            double x = a[xAt + i];
            double y = a[yAt + i];
            a[xAt + i] = fma(x, c, y * s);
            a[yAt + i] = fma(x, -s, y * c);
        }
    }

    @Override
    public void reflect(int n, double[] a, int first, int stride, double[] k, int at) {
        double v1 = k[at];
        double v2 = k[at + 1];
        double t0 = k[at + 2];
        double t1 = k[at + 3];
        double t2 = k[at + 4];
        for (int i = first; i < first + n; i++) {
            double x = a[i];
            double y = a[i + stride];
            double z = a[i + 2 * stride];
            double sum = fma(y, v1, fma(z, v2, x));
            a[i] = fma(sum, t0, x);
            a[i + stride] = fma(sum, t1, y);
            a[i + 2 * stride] = fma(sum, t2, z);
        }
    }

    @Override
    public void reflectComplex(int n, double[] re, double[] im, int first, int stride, int third, double[] k, int at) {
        reflectTriples(n, re, im, first, 1, stride, third - first, k, at, 1);
    }

    /**
     * With s = -τ (x + y v₁ + z v₂): x += s, y += s v̄₁, z += s v̄₂. The triples lie {@code step} apart, and y and z so far
     * beyond x. A sign of -1 conjugates v, as an application from the left needs.
     */
    public static void reflectTriples(
            int n, double[] re, double[] im, int first, int step, int toY, int toZ, double[] k, int at, double sign) {
        double r1 = k[at], i1 = sign * k[at + 1], r2 = k[at + 2], i2 = sign * k[at + 3], factor = k[at + 4];
        for (int done = 0, x = first; done < n; done++, x += step) {
            double xr = re[x], xi = im[x], yr = re[x + toY], yi = im[x + toY], zr = re[x + toZ], zi = im[x + toZ];
            double sr = fma(yr, r1, fma(yi, -i1, fma(zr, r2, fma(zi, -i2, xr))));
            double si = fma(yi, r1, fma(yr, i1, fma(zi, r2, fma(zr, i2, xi))));
            re[x] = fma(sr, factor, xr);
            im[x] = fma(si, factor, xi);
            sr *= factor;
            si *= factor;
            re[x + toZ] = fma(sr, r2, fma(si, i2, zr));
            im[x + toZ] = fma(si, r2, fma(sr, -i2, zi));
            re[x + toY] = fma(sr, r1, fma(si, i1, yr));
            im[x + toY] = fma(si, r1, fma(sr, -i1, yi));
        }
    }

    @Override
    public void addFour(int n, double[] y, int yAt, double[] a, int at, int stride, double[] w) {
        double w0 = w[0];
        double w1 = w[1];
        double w2 = w[2];
        double w3 = w[3];
        int at1 = at + stride;
        int at2 = at1 + stride;
        int at3 = at2 + stride;
        for (int i = 0; i < n; i++) {
            double sum = fma(a[at1 + i], w1, fma(a[at + i], w0, y[yAt + i]));
            y[yAt + i] = fma(a[at3 + i], w3, fma(a[at2 + i], w2, sum));
        }
    }

    @Override
    public void dotFour(int n, double[] sums, double[] a, int at, int stride, double[] x, int xAt) {
        Arrays.fill(sums, 0);
        for (int lane = 0; lane < lanes; lane++) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int i = lane; i < n; i += lanes) {
                double factor = x[xAt + i];
                s0 = fma(a[at + i], factor, s0);
                s1 = fma(a[at + stride + i], factor, s1);
                s2 = fma(a[at + 2 * stride + i], factor, s2);
                s3 = fma(a[at + 3 * stride + i], factor, s3);
            }
            sums[0] += s0;
            sums[1] += s1;
            sums[2] += s2;
            sums[3] += s3;
        }
    }

    @Override
    public void addAndDotFour(
            int n, double[] y, double[] sums, double[] a, int at, int stride, double[] w, double[] x, int row) {
        addFour(n, y, row, a, at, stride, w);
        dotFour(n, sums, a, at, stride, x, row);
    }

    @Override
    public void multiply(Block c, int above, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        PlainMultiply.add(c, above, alpha, a, ofA, b, ofB);
    }

    @Override
    public void apply(Waves waves, int firstRun, Block a, Orientation orientation) {
        PlainWaves.apply(waves, firstRun, a, orientation);
    }
}
