package dev.eigsh.internal.orthogonal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.storage.Block;

/** The rotation [[c̄, s̄], [-s, c]] of rows p and q, for real or complex blocks. With s = 0 and q = p, a phase. */
public record UnitaryRotation(Complex c, Complex s, int p, int q) {
    /** The rotation that takes (a, b) to (r, 0) with r ≥ 0. */
    public static UnitaryRotation zeroing(Complex a, Complex b, int p, int q) {
        if (a.im() == 0 && b.im() == 0) {
            RealRotation real = RealRotation.zeroing(a.re(), b.re());
            return new UnitaryRotation(Complex.of(real.c()), Complex.of(real.s()), p, q);
        }
        double unit = Precision.unitScale(
                Math.max(Math.max(Math.abs(a.re()), Math.abs(a.im())), Math.max(Math.abs(b.re()), Math.abs(b.im()))));
        Complex x = a.times(unit);
        Complex y = b.times(unit);
        double r = Math.sqrt(x.re() * x.re() + x.im() * x.im() + (y.re() * y.re() + y.im() * y.im()));
        return new UnitaryRotation(x.div(r), y.div(r), p, q);
    }

    /** Zeroes entry (q, col) against (p, col), and changes that column only. */
    public static UnitaryRotation eliminate(Block a, int p, int q, int col) {
        UnitaryRotation rotation = zeroing(a.entry(p, col), a.entry(q, col), p, q);
        a.set(p, col, Precision.hypot(a.abs(p, col), a.abs(q, col)));
        a.set(q, col, 0);
        return rotation;
    }

    /** Makes entry (p, col) real and non-negative, and changes that entry only. */
    public static UnitaryRotation straighten(Block a, int p, int col) {
        UnitaryRotation phase = new UnitaryRotation(Entrywise.phase(a.entry(p, col)), Complex.ZERO, p, p);
        a.set(p, col, a.abs(p, col));
        return phase;
    }

    /** A = G A, in the columns from {@code from} up to {@code to}. */
    public void applyToRows(Block a, int from, int to) {
        if (p == q) {
            Entrywise.scale(a.row(p).cols(from, to), c.conj());
        } else if (a.isComplex()) {
            mix(to - from, a, a.at(p, from), a.at(q, from), a.stride, -c.im(), -s.im());
        } else {
            new RealRotation(c.re(), s.re(), 0).applyToRows(a, p, q, from, to);
        }
    }

    /** A = A Gᴴ, in the rows from {@code from} up to {@code to}. */
    public void applyToCols(Kernel kernel, Block a, int from, int to) {
        if (p == q) {
            Entrywise.scale(a.col(p).rows(from, to), c);
        } else if (a.isComplex()) {
            mix(to - from, a, a.at(from, p), a.at(from, q), 1, c.im(), s.im());
        } else {
            new RealRotation(c.re(), s.re(), 0).applyToCols(kernel, a, p, q, from, to);
        }
    }

    /** (x, y) = (c x + s y, c̄ y - s̄ x), with the imaginary parts of c and s as given. */
    private void mix(int n, Block a, int xAt, int yAt, int step, double ci, double si) {
        double[] re = a.re;
        double[] im = a.im();
        double cr = c.re();
        double sr = s.re();
        for (int done = 0, x = xAt, y = yAt; done < n; done++, x += step, y += step) {
            double xr = re[x];
            double xi = im[x];
            double yr = re[y];
            double yi = im[y];
            re[x] = (cr * xr - ci * xi) + (sr * yr - si * yi);
            im[x] = (cr * xi + ci * xr) + (sr * yi + si * yr);
            re[y] = (cr * yr + ci * yi) - (sr * xr + si * xi);
            im[y] = (cr * yi - ci * yr) - (sr * xi - si * xr);
        }
    }
}
