package dev.eigsh.internal.secular;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * The eigenpairs of D + ρ z zᵀ, for ascending distinct d and ρ &gt; 0. The vectors come from the z for which the
 * computed roots are exact, which makes them orthogonal however close the roots are (Gu and Eisenstat, SIMAX 16(1),
 * 1995). A root is kept as an offset from its nearer pole, so that its distance to every pole has full precision.
 */
public final class SecularEquation {

    /** Roots in one task. It is fixed, because each task's factors of Löwner's product are multiplied up apart. */
    private static final int STRIP = 64;

    private final double[] poles;
    private final double[] origins;
    private final double[] offsets;
    private final double[] exactWeights;

    public SecularEquation(Context context, double[] poles, double[] weights, double rho) {
        int k = poles.length;
        this.poles = poles;
        origins = new double[k];
        offsets = new double[k];
        exactWeights = new double[k];
        double[][] products = new double[Strips.count(k, STRIP)][k];
        Strips.forEach(context, k, STRIP, (from, to) -> {
            SecularRoot root = new SecularRoot(poles, weights, rho);
            double[] product = products[from / STRIP];
            Arrays.fill(product, 1);
            for (int j = from; j < to; j++) {
                root.find(j);
                origins[j] = root.origin();
                offsets[j] = root.offset();
                multiplyByRatios(product, j);
            }
        });
        for (int i = 0; i < k; i++) {
            double square = 1;
            for (double[] product : products) {
                square *= product[i];
            }
            exactWeights[i] = Math.copySign(Math.sqrt(Math.abs(square)), weights[i]);
        }
    }

    /** Löwner's formula: z_i² is the product over j of (λ_j - d_i) / (d_j - d_i), without the zero denominator. */
    private void multiplyByRatios(double[] product, int j) {
        double origin = origins[j];
        double offset = offsets[j];
        double pole = poles[j];
        double[] d = poles;
        double own = product[j] * ((pole - origin) - offset);
        for (int i = 0; i < d.length; i++) {
            product[i] *= ((d[i] - origin) - offset) / (d[i] - pole);
        }
        product[j] = own;
    }

    public double root(int j) {
        return origins[j] + offsets[j];
    }

    /** The unit vectors of the roots from {@code from} up to {@code to}, with their entries in the given order. */
    public Block vectors(int from, int to, int[] rowOrder) {
        return vectors(from, to, rowOrder, Order.select(exactWeights, rowOrder), -1);
    }

    /**
     * If the poles are the squares of these sizes, the first is zero and ρ = 1, the matrix is MᵀM, where M has z as its first
     * row and the sizes on its diagonal. Its left singular vectors are M v, whose first entry zᵀv is -1 at a root.
     */
    public Block leftVectors(int from, int to, int[] rowOrder, double[] sizes) {
        double[] numerators = new double[rowOrder.length];
        Arrays.setAll(numerators, i -> sizes[rowOrder[i]] * exactWeights[rowOrder[i]]);
        return vectors(from, to, rowOrder, numerators, Order.inverse(rowOrder)[0]);
    }

    /** The row that holds -1 in place of a quotient may be negative, for none. */
    private Block vectors(int from, int to, int[] rowOrder, double[] numerators, int rowOfMinusOne) {
        double[] d = Order.select(poles, rowOrder);
        double[] vector = new double[d.length];
        Block u = Block.zeros(d.length, to - from);
        for (int j = from; j < to; j++) {
            SecularRoot.quotients(vector, numerators, d, origins[j], offsets[j]);
            if (rowOfMinusOne >= 0) {
                vector[rowOfMinusOne] = -1;
            }
            double factor = 1 / Math.sqrt(Entrywise.dot(vector, vector, 0, d.length));
            for (int i = 0; i < d.length; i++) {
                vector[i] *= factor;
            }
            System.arraycopy(vector, 0, u.re, u.at(0, j - from), d.length);
        }
        return u;
    }
}
