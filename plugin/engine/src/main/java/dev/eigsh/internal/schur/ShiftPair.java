package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.stream.Stream;

/** The shifts of one double step. For a real matrix both are real, or they are conjugates. */
public record ShiftPair(Complex first, Complex second) {
    /** Sweeps without a deflation between one exceptional shift and the next. */
    private static final int EXCEPTIONAL_PERIOD = 10;

    /** Its multiples never repeat, and spread around the circle as evenly as any can. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** μ and its conjugate. */
    public static ShiftPair conjugates(Complex shift) {
        return new ShiftPair(shift, shift.conj());
    }

    /** The eigenvalues of the 2×2 block that ends before {@code to}, the one nearer the last entry second. */
    public static ShiftPair trailing(Block h, int to) {
        if (!h.isComplex()) {
            return trailingReal(h, to);
        }
        Complex d = h.entry(to - 1, to - 1);
        Complex offset = fartherOffset(h, to - 2);
        if (offset.equals(Complex.ZERO)) {
            return new ShiftPair(d, d);
        }
        boolean upperIsLarger = h.size(to - 2, to - 1) > h.size(to - 1, to - 2);
        Complex larger = upperIsLarger ? h.entry(to - 2, to - 1) : h.entry(to - 1, to - 2);
        Complex smaller = upperIsLarger ? h.entry(to - 1, to - 2) : h.entry(to - 2, to - 1);
        return new ShiftPair(d.plus(offset), d.minus(smaller.div(offset).times(larger)));
    }

    /** For the block [[a, b], [c, d]] at k, λ - d for the eigenvalue farther from d. Its vector is (λ - d, c). */
    static Complex fartherOffset(Block h, int k) {
        Complex half = h.entry(k, k).minus(h.entry(k + 1, k + 1)).times(0.5);
        Complex mean = h.entry(k, k + 1).sqrt().times(h.entry(k + 1, k).sqrt());
        double unit = Precision.unitScale(half.abs() + mean.abs());
        Complex p = half.times(unit);
        Complex q = mean.times(unit);
        Complex root = p.times(p).plus(q.times(q)).sqrt();
        return (p.re() * root.re() + p.im() * root.im() < 0 ? p.minus(root) : p.plus(root)).div(unit);
    }

    public static List<Complex> flatten(List<ShiftPair> pairs) {
        return pairs.stream()
                .flatMap(pair -> Stream.of(pair.first, pair.second))
                .toList();
    }

    private static ShiftPair trailingReal(Block h, int to) {
        double d = h.get(to - 1, to - 1);
        double half = (h.get(to - 2, to - 2) - d) / 2;
        double product = h.get(to - 2, to - 1) * h.get(to - 1, to - 2);
        if (!Precision.isSafeSquare(half * half + Math.abs(product))) {
            TwoByTwo block = TwoByTwo.at(h, to - 2);
            return h.get(to - 2, to - 1) == 0
                    ? new ShiftPair(block.second(), block.first())
                    : new ShiftPair(block.first(), block.second());
        }
        double discriminant = half * half + product;
        double root = Math.sqrt(Math.abs(discriminant));
        if (discriminant < 0) {
            return conjugates(new Complex(d + half, root));
        }
        double offset = half + Math.copySign(root, half);
        return new ShiftPair(Complex.of(d + offset), Complex.of(d - product / offset));
    }

    /** Of two real shifts, the nearer is taken twice: both together can cycle on a symmetric spectrum. */
    public static ShiftPair forOneBulge(Block h, int from, int to, int stalled) {
        return isExceptionDue(stalled)
                ? rescue(h, from, to, stalled)
                : conjugates(trailing(h, to).second());
    }

    /** Whether a sweep should take {@link #exceptional} shifts, after so many without a deflation. */
    public static boolean isExceptionDue(int stalled) {
        return stalled > 0 && stalled % EXCEPTIONAL_PERIOD == 0;
    }

    /**
     * Shifts that break the symmetry of a stalled iteration: near the diagonal entry at k, about as far from it as the
     * subdiagonal is large, in a direction that differs for every {@code attempt}.
     */
    public static ShiftPair exceptional(Block h, int from, int k, int attempt) {
        double radius = Norms.largest(h.row(k).cols(from, k))
                + Norms.largest(h.row(k - 1).cols(from, k - 1));
        double angle = GOLDEN_ANGLE * attempt;
        Complex step = new Complex(StrictMath.cos(angle), StrictMath.sin(angle)).times(0.8 * radius);
        return new ShiftPair(h.entry(k, k).plus(step), h.entry(k, k).plus(step.conj()));
    }

    /** The exceptional shifts of a single-bulge sweep, taken from either end of the active block in turn. */
    public static ShiftPair rescue(Block h, int from, int to, int stalled) {
        int attempt = stalled / EXCEPTIONAL_PERIOD;
        return exceptional(h, from, attempt % 2 == 0 ? Math.min(from + 2, to - 1) : to - 1, attempt);
    }

    /** A multiple of the three entries that (H - μ₁)(H - μ₂) has in column k, were the real H to start there. */
    public void firstColumn(Block h, int k, int to, double[] x) {
        double corner = h.get(k, k);
        double imaginary = first.im();
        double scale = Math.abs(corner - second.re()) + Math.abs(imaginary) + Math.abs(h.get(k + 1, k));
        double unit = Precision.unitScale(scale);
        double below = h.get(k + 1, k) * unit;
        x[0] = (corner - first.re()) * ((corner - second.re()) * unit)
                + imaginary * (imaginary * unit)
                + h.get(k, k + 1) * below;
        x[1] = below * ((corner - first.re()) + (h.get(k + 1, k + 1) - second.re()));
        x[2] = k + 2 < to ? below * h.get(k + 2, k + 1) : 0;
    }
}
