package dev.eigsh.internal.problem.eigen;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.hessenberg.HouseholderHessenberg;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.SchurForm;
import dev.eigsh.internal.storage.Block;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Schur form of a balanced matrix. The core is solved at its own scale, so isolated eigenvalues stay exact and
 * their size does not limit the accuracy of the others.
 */
public final class BalancedSchur {
    public final Block values;
    public final boolean converged;
    private final Context context;
    private final Block t;
    private final int from;
    private final int to;
    private final int coreExponent;
    private final @Nullable Block coreVectors;

    /** Overwrites the balanced matrix. */
    public BalancedSchur(Context context, Balancing balancing, Wanted wanted, int maxIterations) {
        this.context = context;
        t = balancing.matrix();
        from = balancing.coreFrom();
        to = balancing.coreTo();
        Block core = balancing.core();
        coreExponent = Precision.exponent(balancing.largestInCore());
        Entrywise.scaleByPowerOfTwo(core, -coreExponent);
        ImplicitQ reflectors = HouseholderHessenberg.reduce(context, core);
        coreVectors = wanted.right() ? reflectors.form(context, core.rows) : null;
        core.clearBelow(1);
        Budget budget = Budget.of(maxIterations, core.rows);
        converged = SchurForm.reduce(context, core, coreVectors, budget);
        values = QuasiTriangular.eigenvalues(t);
        for (int k = from; k < to && coreExponent != 0; k++) {
            double im = values.getIm(k, 0);
            double scaledIm = im == 0 ? 0 : awayFromZero(Math.scalb(im, coreExponent));
            values.set(k, 0, Math.scalb(values.get(k, 0), coreExponent), scaledIm);
        }
    }

    /** The unitary factor. */
    public Block q() {
        if (to - from == t.rows) {
            return coreVectors();
        }
        Block q = Block.identity(t.rows, t.rows, t.field());
        q.square(from, to).copyFrom(coreVectors());
        return q;
    }

    private Block coreVectors() {
        return Objects.requireNonNull(coreVectors);
    }

    /** The exponent at which {@link #assemble} gives a T of norm about 1. */
    int naturalExponent() {
        if (to - from == t.rows) {
            return coreExponent;
        }
        double outside = Math.max(Norms.largest(t.rows(0, from)), Norms.largest(t.cols(to, t.cols)));
        if (from == to) {
            return Precision.exponent(outside);
        }
        return outside == 0 ? coreExponent : Math.max(coreExponent, Precision.exponent(outside));
    }

    /** T divided by 2 to the given power. May be called once. */
    public Block assemble(int exponent) {
        if (to - from < t.rows) {
            updateBorders(exponent);
        }
        Entrywise.scaleByPowerOfTwo(t.square(from, to), coreExponent - exponent);
        keepPairs();
        return t;
    }

    private void updateBorders(int exponent) {
        Entrywise.scaleByPowerOfTwo(t.rows(0, from), -exponent);
        Entrywise.scaleByPowerOfTwo(t.sub(from, to, t.rows - from, t.rows - to), -exponent);
        Block above = t.sub(0, from, from, to - from);
        above.copyFrom(context.products.times(above, coreVectors()));
        Block beside = t.sub(from, to, to - from, t.rows - to);
        beside.copyFrom(context.products.adjointTimes(coreVectors(), beside));
    }

    /** Underflow must not turn a conjugate pair into two real values, in the values or in T. */
    private void keepPairs() {
        for (int k = from; k < to && !t.isComplex(); k++) {
            if (values.getIm(k, 0) > 0) {
                t.set(k, k + 1, awayFromZero(t.get(k, k + 1)));
                t.set(k + 1, k, awayFromZero(t.get(k + 1, k)));
            }
        }
    }

    private static double awayFromZero(double value) {
        return value == 0 ? Math.copySign(Double.MIN_VALUE, value) : value;
    }
}
