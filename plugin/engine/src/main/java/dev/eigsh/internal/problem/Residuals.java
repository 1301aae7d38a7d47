package dev.eigsh.internal.problem;

import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The error in each decomposition's identity, relative to ‖A‖, in the Frobenius norm and safe from overflow. */
public final class Residuals {
    private final Context context;
    private final int exponent;
    private final Block given;
    private final Block a;

    /** The problem of taking one of these measures, which costs two products or so. */
    public static Problem<Double> of(Block a, ToDoubleFunction<Residuals> measure) {
        return new Problem<>(
                "residual", a, Cost.cubic(4, a), context -> measure.applyAsDouble(new Residuals(context, a)));
    }

    private Residuals(Context context, Block a) {
        this.context = context;
        this.exponent = Precision.exponent(Norms.largest(a));
        this.given = a;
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
        Block stretched = vectors.copy(values.field());
        for (int j = 0; j < vectors.cols; j++) {
            Entrywise.scale(stretched.col(j), lambda.entry(j, 0));
        }
        return relative(stretched, context.products.times(a, vectors));
    }

    /** The same measures for another matrix. */
    public Residuals against(Block other) {
        return new Residuals(context, other);
    }

    /** The largest ‖(β A - α B) v‖ / ((|β| ‖A‖ + |α| ‖B‖) ‖v‖). */
    public double pencil(Block second, Block vectors, Block ratios) {
        return BackwardErrors.largest(
                BackwardErrors.ofPencil(context, given, second).of(vectors, ratios));
    }

    /** The same for the polynomial whose coefficients are A and then these. */
    public double polynomial(List<Block> higher, Block vectors, Block ratios) {
        List<Block> coefficients =
                Stream.concat(Stream.of(given), higher.stream()).toList();
        return BackwardErrors.largest(new BackwardErrors(context, coefficients).of(vectors, ratios));
    }

    private double relative(Block left, Block right) {
        double error = Norms.frobenius(Arithmetic.sum("residual", left, -1, right));
        return error == 0 ? 0 : error / Norms.frobenius(a);
    }

    private Block scaled(Block block) {
        return Entrywise.timesPowerOfTwo(block, -exponent);
    }
}
