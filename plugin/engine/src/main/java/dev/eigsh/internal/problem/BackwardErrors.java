package dev.eigsh.internal.problem;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * For each eigenpair of P(λ) = Σ λᵏ Aₖ, the least relative change of the Aₖ that makes it exact:
 * ‖P(λ) x‖ / (Σ |λ|ᵏ ‖Aₖ‖ ‖x‖), in Frobenius norms (Tisseur, Linear Algebra Appl. 309, 2000). A value comes as α / β, so
 * that it may be infinite. Nothing overflows.
 */
public final class BackwardErrors {
    private static final int SAMPLES = 8;

    private final Context context;
    private final List<Block> units = new ArrayList<>();
    private final int[] exponents;
    private final double[] norms;

    /** The lowest power comes first. */
    public BackwardErrors(Context context, List<Block> coefficients) {
        this.context = context;
        this.exponents = new int[coefficients.size()];
        for (Block coefficient : coefficients) {
            Block unit = coefficient.copy();
            exponents[units.size()] = Entrywise.scaleToUnit(unit);
            units.add(unit);
        }
        this.norms = units.stream().mapToDouble(Norms::frobenius).toArray();
    }

    /** Those of A x = λ B x. */
    public static BackwardErrors ofPencil(Context context, Block a, Block b) {
        BackwardErrors errors = new BackwardErrors(context, List.of(a, b));
        Entrywise.scale(errors.units.get(1), -1);
        return errors;
    }

    /** Each row of the ratios is the α and β of one vector. A pair with α = β = 0 has no error, and a zero vector an infinite one. */
    public double[] of(Block vectors, Block ratios) {
        Block x = vectors.copy();
        Block weights = Block.zeros(norms.length, x.cols, Field.COMPLEX);
        for (int j = 0; j < x.cols; j++) {
            Entrywise.scaleToUnit(x.col(j));
            weigh(ratios.entry(j, 0), ratios.entry(j, 1), weights.col(j));
        }
        Block residuals = Block.zeros(x.rows, x.cols, Field.COMPLEX);
        double[] errors = new double[x.cols];
        for (int k = 0; k < norms.length; k++) {
            Block images = context.products.times(units.get(k), x);
            for (int j = 0; j < x.cols; j++) {
                Entrywise.add(residuals.col(j), weights.entry(k, j), images.col(j));
                errors[j] += weights.abs(k, j) * norms[k];
            }
        }
        for (int j = 0; j < x.cols; j++) {
            double residual = Norms.frobenius(residuals.col(j)) / Norms.frobenius(x.col(j));
            errors[j] = Double.isNaN(residual) ? Double.POSITIVE_INFINITY : residual == 0 ? 0 : residual / errors[j];
        }
        return errors;
    }

    /**
     * Whether the real pairs of A x = λ B x have errors far below the limit, by O(n²) operations. For a random g with independent
     * entries, (gᴴ r)² has the mean ‖r‖² times their variance, and gᴴ A and gᴴ B serve for all the residuals r. Eight such
     * samples show less than a thirtieth of ‖r‖ with a chance of about 1e-11.
     */
    public static boolean areClearlyBelow(
            Context context, double limit, Block a, Block b, Block values, Block vectors) {
        Block samples = Block.scattered(a.rows, SAMPLES);
        Block ofA = context.products.times(context.products.adjointTimes(samples, a), vectors);
        Block ofB = context.products.times(context.products.adjointTimes(samples, b), vectors);
        double normOfA = Norms.frobenius(a);
        double normOfB = Norms.frobenius(b);
        double deviation = Math.sqrt(SAMPLES / 3.0);
        for (int j = 0; j < vectors.cols; j++) {
            Block residual = ofA.col(j).copy(ofB.field());
            Entrywise.add(residual, -values.get(j, 0), ofB.col(j));
            double scale = (normOfA + values.abs(j, 0) * normOfB) * Norms.frobenius(vectors.col(j));
            if (!Precision.isSafeSquare(scale) || !(30 * Norms.frobenius(residual) <= limit * deviation * scale)) {
                return false;
            }
        }
        return true;
    }

    /** Each value over 1, or for an infinite one 1 over 0, or for NaN 0 over 0. */
    public static Block ratios(Block values) {
        Block ratios = values.like(values.rows, 2);
        for (int j = 0; j < values.rows; j++) {
            boolean finite = Double.isFinite(values.get(j, 0));
            ratios.set(j, 0, finite ? values.entry(j, 0) : Complex.of(Double.isNaN(values.get(j, 0)) ? 0 : 1));
            ratios.set(j, 1, finite ? 1 : 0);
        }
        return ratios;
    }

    public static double largest(double[] errors) {
        return Norms.largest(Block.column(errors));
    }

    /** αᵏ βᵈ⁻ᵏ 2^eₖ for each k, over a power of two that brings the largest near 1. */
    private void weigh(Complex alpha, Complex beta, Block weights) {
        int[] powers = exponents.clone();
        for (int k = 0; k < norms.length; k++) {
            weights.set(k, 0, norms[k] == 0 ? 0 : 1);
        }
        multiplyByPowers(weights, powers, alpha, 0, 1);
        multiplyByPowers(weights, powers, beta, norms.length - 1, -1);
        Scaling scaling = new Scaling(powers, new int[1]);
        weights.copyFrom(scaling.toUnit(weights));
    }

    /** Multiplies the weights, from the first one on, by 1, z, z² and so on, and keeps the exponents apart. */
    private static void multiplyByPowers(Block weights, int[] powers, Complex z, int first, int step) {
        Block factor = Block.of(z);
        int exponentOfZ = Entrywise.scaleToUnit(factor);
        Complex power = Complex.ONE;
        for (int k = first, exponent = 0; k >= 0 && k < powers.length; k += step) {
            weights.set(k, 0, weights.entry(k, 0).times(power));
            powers[k] += exponent;
            power = power.times(factor.entry(0, 0));
            int grown = Precision.exponent(power.abs());
            power = power.times(Precision.powerOfTwo(-grown));
            exponent += exponentOfZ + grown;
        }
    }
}
