package dev.eigsh.internal.refine;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes all the roots of a polynomial to the last digit, by Aberth's iteration (Math. Comp. 27, 1973). Only p / p' needs more
 * than double precision. The companion matrix would not do: its entries are rounded quotients.
 */
public final class RootPolishing {

    private static final int MOST_SWEEPS = 400;

    /** Simple roots have converged by then. A root of multiplicity m needs 17 m digits. */
    private static final int QUICK_SWEEPS = 8;

    private static final MathContext QUICK = new MathContext(70);
    private static final MathContext CAREFUL = new MathContext(400);

    private record Decimal(BigDecimal re, BigDecimal im) {

        static Decimal of(Complex z) {
            return new Decimal(new BigDecimal(z.re()), new BigDecimal(z.im()));
        }

        Decimal timesPlus(Decimal factor, Decimal term, MathContext digits) {
            return new Decimal(
                    re.multiply(factor.re).subtract(im.multiply(factor.im)).add(term.re, digits),
                    re.multiply(factor.im).add(im.multiply(factor.re)).add(term.im, digits));
        }

        /** The divisor is not zero. */
        Complex over(Decimal divisor) {
            Decimal numerator = timesPlus(new Decimal(divisor.re, divisor.im.negate()), of(Complex.ZERO), QUICK);
            BigDecimal square = divisor.re.pow(2).add(divisor.im.pow(2), QUICK);
            return new Complex(
                    numerator.re.divide(square, MathContext.DECIMAL128).doubleValue(),
                    numerator.im.divide(square, MathContext.DECIMAL128).doubleValue());
        }

        boolean isZero() {
            return re.signum() == 0 && im.signum() == 0;
        }
    }

    private RootPolishing() {}

    /** The coefficients are a column, the highest power first. Empty if the iteration does not settle. */
    public static Optional<Block> of(Context context, Block coefficients, Block estimates) {
        List<Decimal> terms = IntStream.range(0, coefficients.rows)
                .mapToObj(k -> Decimal.of(coefficients.entry(k, 0)))
                .toList();
        int n = estimates.rows;
        // A slight turn lets two real estimates become a conjugate pair, and parts equal ones.
        Complex[] roots = IntStream.range(0, n)
                .mapToObj(k -> estimates.entry(k, 0).times(new Complex(1, 0x1p-27 * Math.sin(k + 1.0))))
                .toArray(Complex[]::new);
        BitSet settled = new BitSet();
        for (int sweep = 0; sweep < MOST_SWEEPS && settled.cardinality() < n; sweep++) {
            for (int k = settled.nextClearBit(0); k < n; k = settled.nextClearBit(k + 1)) {
                context.checkpoint();
                Complex newton = quotient(terms, roots[k], sweep < QUICK_SWEEPS ? QUICK : CAREFUL);
                settled.set(k, newton.abs() <= 0.75 * Precision.EPS * roots[k].abs() + Double.MIN_VALUE);
                roots[k] = roots[k].minus(newton.div(Complex.ONE.minus(repulsion(roots, k, newton))));
                if (!Double.isFinite(roots[k].abs())) {
                    return Optional.empty();
                }
            }
        }
        Block column = Block.zeros(n, 1, Field.COMPLEX);
        IntStream.range(0, n)
                .forEach(k -> column.set(
                        k, 0, tidied(roots, k, coefficients.realIfPossible().field())));
        return settled.cardinality() == n ? Optional.of(column) : Optional.empty();
    }

    /** p / p' by Horner's rule. Where only p' is zero, a small step leads away. */
    private static Complex quotient(List<Decimal> terms, Complex at, MathContext digits) {
        Decimal z = Decimal.of(at);
        Decimal value = Decimal.of(Complex.ZERO);
        Decimal slope = value;
        for (Decimal term : terms) {
            slope = slope.timesPlus(z, value, digits);
            value = value.timesPlus(z, term, digits);
        }
        return value.isZero()
                ? Complex.ZERO
                : slope.isZero()
                        ? new Complex(0x1p-20, 0x1p-20).times(at.abs() + Double.MIN_NORMAL)
                        : value.over(slope);
    }

    private static Complex repulsion(Complex[] roots, int k, Complex newton) {
        Complex sum = Complex.ZERO;
        for (Complex other : roots) {
            Complex gap = roots[k].minus(other);
            sum = gap.abs() == 0 ? sum : sum.plus(newton.div(gap));
        }
        return sum;
    }

    /** Real coefficients have real roots and exact conjugates. A part far below the root's last digit is zero. */
    private static Complex tidied(Complex[] roots, int k, Field field) {
        Complex root = roots[k];
        double near = 4 * Precision.EPS * root.abs();
        if (field != Field.COMPLEX && root.im() < -near) {
            root = Stream.of(roots)
                    .map(Complex::conj)
                    .filter(image -> image.minus(roots[k]).abs() <= near)
                    .findFirst()
                    .orElse(root);
        }
        return new Complex(
                Math.abs(root.re()) < near / 1024 ? 0 : root.re(),
                Math.abs(root.im()) <= (field == Field.COMPLEX ? near / 1024 : near) ? 0 : root.im());
    }
}
