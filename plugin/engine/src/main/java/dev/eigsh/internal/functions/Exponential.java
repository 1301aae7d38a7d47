package dev.eigsh.internal.functions;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.NormEstimate;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Scaling and squaring with the Padé approximant of degree 13. The scaling follows the norms of A's powers, which for a
 * matrix far from normal are much smaller than the powers of its norm (Al-Mohy and Higham, SIMAX 31(3), 2009).
 */
public final class Exponential {
    private static final int DEGREE = 13;

    /** The size up to which the approximant's backward error is below rounding. */
    private static final double REACH = 4.25;

    /** 13!² / (26! 27!), the first coefficient in the series of that error. */
    private static final double LEADING_ERROR = 8.83e-36;

    /** The exponent beyond which an eighth power could overflow. */
    private static final int LARGEST_EXPONENT = 100;

    private static final double[] COEFFICIENTS = coefficients();

    private Exponential() {}

    /**
     * An exponential, with what its error depends on.
     *
     * @param squarings how often the approximant was squared, each time doubling its error; 0 for a triangle, whose diagonal
     *     is written down
     * @param cancellation the product, over the squarings, of how far |F²| fell short of |F|². Errors grow by that much
     *     beside the result.
     */
    public record Power(Block value, int squarings, double cancellation) {
        /** Whether 2ˢ cancellation ε, a rough bound on the error, leaves fewer than six digits after many squarings. */
        public boolean mayHaveLostDigits() {
            return squarings >= 8 && Math.scalb(cancellation, squarings) > 0x1p32;
        }
    }

    public static Power of(Context context, Block a) {
        boolean triangular = a.isZeroBelow(0);
        if (!triangular && a.transposed().isZeroBelow(0)) {
            Power ofTranspose = of(context, a.transposed());
            return new Power(ofTranspose.value.transposed(), ofTranspose.squarings, ofTranspose.cancellation);
        }
        int forced = Math.max(0, Precision.exponent(Norms.largest(a)) - LARGEST_EXPONENT);
        Block x = Entrywise.timesPowerOfTwo(a, -forced);
        Block square = context.products.times(x, x);
        Block fourth = context.products.times(square, square);
        Block[] evenPowers = {square, fourth, context.products.times(fourth, square)};
        int halvings = halvings(context, x, fourth, evenPowers[2]);
        Entrywise.scaleByPowerOfTwo(x, -halvings);
        for (int i = 0; i < evenPowers.length; i++) {
            Entrywise.scaleByPowerOfTwo(evenPowers[i], -2 * (i + 1) * halvings);
        }
        return squared(context, approximant(context, x, evenPowers), forced + halvings, triangular ? a : null);
    }

    /**
     * (I + F) squared so many times. A diagonal entry keeps its 1 apart for as long as it is near it, since a slow mode
     * beside a stiff one would otherwise be rounded away before it has begun.
     */
    private static Power squared(Context context, Block start, int times, @Nullable Block triangle) {
        Block f = start;
        double cancellation = 1;
        double size = 1;
        double[] apart = new double[f.rows];
        Arrays.fill(apart, 1);
        for (int left = times; ; left--) {
            for (int k = 0; k < f.rows; k++) {
                if (triangle != null || left == 0 || f.abs(k, k) > 0.5) {
                    f.set(k, k, triangle == null ? f.entry(k, k).plus(Complex.of(apart[k])) : known(triangle, k, left));
                    apart[k] = 0;
                }
            }
            double before = size;
            size = Math.max(1, Norms.largest(f));
            cancellation *= Math.max(1, before / size * before);
            if (left == 0 || !Double.isFinite(size)) {
                return new Power(f, triangle == null ? times : 0, cancellation);
            }
            context.progress("squaring", 1 - (double) left / times);
            Block next = context.products.times(f, f);
            addCrossTerms(next, apart, f);
            f = next;
        }
    }

    /** Adds D F + F D, the middle terms of (D + F)², for the diagonal D that is kept apart. */
    private static void addCrossTerms(Block sum, double[] d, Block f) {
        for (int j = 0; j < f.cols; j++) {
            for (int i = 0, to = sum.at(0, j), from = f.at(0, j); i < f.rows; i++) {
                sum.re[to + i] += f.re[from + i] * (d[i] + d[j]);
            }
        }
        if (f.isComplex()) {
            addCrossTerms(sum.imag(), d, f.imag());
        }
    }

    /** The diagonal of a triangle's exponential can be written down, without the errors that squaring doubles. */
    private static Complex known(Block triangle, int k, int halvings) {
        return new Complex(Math.scalb(triangle.get(k, k), -halvings), Math.scalb(triangle.getIm(k, k), -halvings))
                .exp();
    }

    private static int halvings(Context context, Block x, Block fourth, Block sixth) {
        double bySixth = StrictMath.pow(Norms.one(sixth), 1.0 / 6);
        double byEighth = StrictMath.pow(normOfSquare(context, fourth), 1.0 / 8);
        double byTenth = StrictMath.pow(Norms.one(fourth), 0.1) * StrictMath.pow(Norms.one(sixth), 0.1);
        double size = Math.max(byEighth, Math.min(bySixth, byTenth));
        double againstRounding = (log2(2 * LEADING_ERROR / Precision.EPS) + log2OfGrowth(context, x)) / (2 * DEGREE);
        return (int) Math.ceil(Math.max(0, Math.max(log2(size / REACH), againstRounding)));
    }

    /** Exact for a small matrix. For a large one an estimate will do, since only its eighth root counts. */
    private static double normOfSquare(Context context, Block m) {
        Products products = context.products;
        if (m.rows < context.tuning.blockedFrom()) {
            return Norms.one(products.times(m, m));
        }
        return NormEstimate.one(
                m.rows,
                m.field(),
                x -> x.copyFrom(products.times(m, products.times(m, x))),
                x -> x.copyFrom(products.adjointTimes(m, products.adjointTimes(m, x))));
    }

    /** Of ‖|X|²⁷‖₁ / ‖X‖₁. Powers that are small only by cancellation still carry rounding errors of this size. */
    private static double log2OfGrowth(Context context, Block x) {
        Block sizes = Arithmetic.abs(x);
        double[] ones = new double[x.rows];
        Arrays.fill(ones, 1);
        Block sums = Block.column(ones);
        double growth = 0;
        for (int power = 0; power <= 2 * DEGREE; power++) {
            sums = context.products.adjointTimes(sizes, sums);
            double largest = Norms.largest(sums);
            if (largest == 0) {
                return Double.NEGATIVE_INFINITY;
            }
            growth += power == 0 ? 0 : log2(largest);
            Entrywise.divide(sums, Complex.of(largest));
        }
        return growth;
    }

    /** p(X) / p(-X) - I, which is 2 odd / (even - odd). */
    private static Block approximant(Context context, Block x, Block[] evenPowers) {
        Block odd = context.products.times(x, everyOtherTerm(context, evenPowers, 1));
        Block denominator = everyOtherTerm(context, evenPowers, 0);
        Entrywise.add(denominator, -1, odd);
        new PivotedLu(context, denominator).solve(odd);
        Entrywise.scale(odd, 2);
        return odd;
    }

    /** The polynomial in X² whose coefficients are every other one from {@code first} on. */
    private static Block everyOtherTerm(Context context, Block[] evenPowers, int first) {
        Block sixth = evenPowers[2];
        Block low = sixth.like(sixth.rows, sixth.cols);
        Block high = sixth.like(sixth.rows, sixth.cols);
        low.addToDiagonal(COEFFICIENTS[first]);
        for (int i = 0; i < evenPowers.length; i++) {
            Entrywise.add(low, COEFFICIENTS[first + 2 * i + 2], evenPowers[i]);
            Entrywise.add(high, COEFFICIENTS[first + 2 * i + 8], evenPowers[i]);
        }
        context.products.add(low, 1, sixth, high);
        return low;
    }

    /** (26 - j)! / (j! (13 - j)!), which are whole numbers, over a power of two that brings the first near 1. */
    private static double[] coefficients() {
        double[] coefficients = new double[DEGREE + 1];
        long exact = 1;
        for (int j = DEGREE; j >= 0; j--) {
            coefficients[j] = Math.scalb((double) exact, -56);
            exact = exact * (2 * DEGREE - j + 1) * j / (DEGREE - j + 1);
        }
        return coefficients;
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
