package dev.eigsh.internal.driver;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;

/** The error in each decomposition's identity, relative to ‖A‖, in the Frobenius norm and safe from overflow. */
public final class Residuals {
    private final Context context;
    private final int exponent;
    private final Block a;

    public Residuals(Context context, Block a) {
        this.context = context;
        this.exponent = Precision.exponent(Norms.largest(a));
        this.a = scaled(a);
    }

    /** A = Q T Zᴴ. */
    public double twoSided(Block q, Block t, Block z) {
        return relative(context.products.timesAdjoint(context.products.times(q, scaled(t)), z), a);
    }

    /** P A = L U, or without P, A = L U. */
    public double product(Block p, Block l, Block u) {
        return relative(context.products.times(l, scaled(u)), context.products.times(p, a));
    }

    public double product(Block l, Block u) {
        return relative(context.products.times(l, scaled(u)), a);
    }

    /** A S = S B, relative to S's largest entry as well. */
    public double intertwined(Block s, Block b) {
        Block unit = s.copy();
        Entrywise.scaleToUnit(unit);
        return relative(context.products.times(unit, scaled(b)), context.products.times(a, unit));
    }

    /** A V = V diag(values). */
    public double eigenpairs(Block vectors, Block values) {
        Block lambda = scaled(values);
        Block stretched = vectors.copy(values.isComplex());
        for (int j = 0; j < vectors.cols; j++) {
            Entrywise.scale(stretched.col(j), lambda.entry(j, 0));
        }
        return relative(stretched, context.products.times(a, vectors));
    }

    private double relative(Block left, Block right) {
        double error = Norms.frobenius(Arithmetic.sum("residual", left, -1, right));
        return error == 0 ? 0 : error / Norms.frobenius(a);
    }

    private Block scaled(Block block) {
        Block copy = block.copy();
        Entrywise.scaleByPowerOfTwo(copy, -exponent);
        return copy;
    }
}
