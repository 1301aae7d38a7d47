package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.storage.Block;

/**
 * A real block [[a, b], [c, d]] in standard form, with the rotation that brought it there. Either c = 0, or a = d and
 * b c &lt; 0, so that the eigenvalues are a ± √(b c). It is the form of a real Schur block that Bai and Demmel
 * use (Linear Algebra Appl. 186, 1993), and that dlanv2 gives. With p = (a - d) / 2, the eigenvalues of the given block
 * are d + p ± √(p² + b c), so the sign of p² + b c decides which of the two forms it gets.
 *
 * <p>No fused multiply-add belongs here: the signs must come out of the same roundings as the entries.
 */
public record TwoByTwo(double a, double b, double c, double d, RealRotation rotation) {
    /** The standard form of the block whose first row and column is k. */
    public static TwoByTwo at(Block h, int k) {
        return of(h.get(k, k), h.get(k, k + 1), h.get(k + 1, k), h.get(k + 1, k + 1));
    }

    public static TwoByTwo of(double a, double b, double c, double d) {
        if (c == 0 || (a == d && b != 0 && (b < 0) != (c < 0))) {
            return new TwoByTwo(a, b, c, d, RealRotation.IDENTITY);
        }
        if (b == 0) {
            return new TwoByTwo(d, -c, 0, a, new RealRotation(0, 1, 0));
        }
        double half = (a - d) / 2;
        double unit = Precision.unitScale(Math.max(Math.abs(half), geometricMean(b, c)));
        double discriminant = (half * unit) * (half * unit) + scaledProduct(b, c, unit);
        if (discriminant < 0) {
            return withEqualDiagonal(a, b, c, d);
        }
        // (offset, c) is an eigenvector, for the eigenvalue d + offset that is farther from d.
        double offset = half + Math.copySign(Math.sqrt(discriminant) / unit, half);
        // The two offsets multiply to -b c, which gives the other without cancellation. A rotation keeps b - c.
        double nearer = d - (Math.abs(b) > Math.abs(c) ? b / offset * c : c / offset * b);
        return new TwoByTwo(d + offset, b - c, 0, nearer, RealRotation.zeroing(offset, c));
    }

    /**
     * A rotation by θ turns the symmetric part by 2θ and leaves the skew part alone, so tan 2θ = (d - a) / (b + c)
     * makes the diagonal entries equal. If rounding then leaves b c ≥ 0, the pair was real after all, and is split.
     */
    private static TwoByTwo withEqualDiagonal(double a, double b, double c, double d) {
        double sum = b + c;
        double sign = sum < 0 ? -1 : 1;
        RealRotation twice = RealRotation.zeroing(Math.abs(sum), sign * (d - a));
        double cosine = Math.sqrt((1 + twice.c()) / 2);
        double sine = twice.s() / (2 * cosine);
        // What the turn adds to b and to c alike, free of cancellation so that the smaller keeps its digits.
        double gain = (d - a) / 2 * (sine / cosine);
        double mean = (a + d) / 2;
        TwoByTwo result = of(mean, b + gain, c + gain, mean);
        return new TwoByTwo(
                result.a, result.b, result.c, result.d, new RealRotation(cosine, sine, 0).then(result.rotation));
    }

    private static double geometricMean(double b, double c) {
        double product = Math.abs(b * c);
        if (Precision.isSafeSquare(product)) {
            return Math.sqrt(product);
        }
        int exponent = (Precision.exponent(Math.abs(b)) + Precision.exponent(Math.abs(c))) >> 1;
        int first = Precision.exponent(Math.abs(b));
        return Math.scalb(Math.sqrt(Math.abs(Math.scalb(b, -first) * Math.scalb(c, first - 2 * exponent))), exponent);
    }

    /** b c unit², without underflow in between. */
    private static double scaledProduct(double b, double c, double unit) {
        double product = b * c;
        if (Precision.isSafeSquare(Math.abs(product))) {
            return product * unit * unit;
        }
        double mean = geometricMean(b, c) * unit;
        return Math.signum(b) * Math.signum(c) * mean * mean;
    }

    public boolean isComplexPair() {
        return c != 0;
    }

    /** The eigenvalue at the top; of a pair, the one with the positive imaginary part. */
    public Complex first() {
        return new Complex(a, isComplexPair() ? geometricMean(b, c) : 0);
    }

    public Complex second() {
        return isComplexPair() ? first().conj() : Complex.of(d);
    }

    void writeTo(Block h, int k) {
        h.set(k, k, a);
        h.set(k, k + 1, b);
        h.set(k + 1, k, c);
        h.set(k + 1, k + 1, d);
    }
}
