package dev.eigsh.internal.orthogonal;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.storage.Block;

/** A real plane rotation by its numbers alone: the [[c, s], [-s, c]] that takes some (a, b) to (r, 0). */
public record RealRotation(double c, double s, double r) {
    public static final RealRotation IDENTITY = new RealRotation(1, 0, 0);

    /** The rotation with r ≥ 0. */
    public static RealRotation zeroing(double a, double b) {
        double square = a * a + b * b;
        if (!Precision.isSafeSquare(square)) {
            return rescaled(a, b);
        }
        double r = Math.sqrt(square);
        return new RealRotation(a / r, b / r, r);
    }

    private static RealRotation rescaled(double a, double b) {
        if (a == 0 && b == 0) {
            return IDENTITY;
        }
        double unit = Precision.unitScale(Math.max(Math.abs(a), Math.abs(b)));
        double x = a * unit;
        double y = b * unit;
        double r = Math.sqrt(x * x + y * y);
        return new RealRotation(x / r, y / r, r / unit);
    }

    /** This rotation followed by another in the same plane. */
    public RealRotation then(RealRotation next) {
        return new RealRotation(c * next.c - s * next.s, c * next.s + s * next.c, 0);
    }

    /** Rotates rows p and q, in the columns from {@code from} up to {@code to}. */
    public void applyToRows(Block a, int p, int q, int from, int to) {
        double[] data = a.re;
        for (int j = from, first = a.at(p, from), second = a.at(q, from); j < to; j++) {
            double x = data[first];
            double y = data[second];
            data[first] = c * x + s * y;
            data[second] = c * y - s * x;
            first += a.stride;
            second += a.stride;
        }
    }

    /** Multiplies by the transpose from the right: columns p and q, in the rows from {@code from} up to {@code to}. */
    public void applyToCols(Kernel kernel, Block a, int p, int q, int from, int to) {
        if (to > from) {
            kernel.rotate(to - from, a.re, a.at(from, p), a.at(from, q), c, s);
        }
    }
}
