package dev.eigsh.internal.refine;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on one eigenpair, with the largest entry of its vector held fixed. It needs no other vector, and so works
 * beside defective values, but each step factorizes a matrix.
 */
final class SingleNewton {

    private static final int MOST_STEPS = 10;

    private SingleNewton() {}

    /** Null unless the pair becomes final without its value moving further than the radius. */
    static @Nullable Estimates refine(Context context, Block a, ExactResidual residual, Estimates pair, double radius) {
        int n = a.rows;
        Complex start = pair.value(0);
        int fixed = Entrywise.largestRow(pair.vectors.high());
        for (int step = 0; step < MOST_STEPS && !pair.isFinal(0); step++) {
            // (A - λ I) dx - dλ x = -r, where dλ takes the place of the entry of dx that is zero.
            Block jacobian = a.copy(pair.vectors.high().field());
            jacobian.addToDiagonal(pair.value(0).negate());
            jacobian.col(fixed).clear();
            Entrywise.add(jacobian.col(fixed), -1, pair.vectors.high());
            PivotedLu lu = new PivotedLu(context, jacobian);
            if (lu.isSingular()) {
                return null;
            }
            Block change = residual.of(pair.vectors, pair.values);
            Entrywise.scale(change, -1);
            lu.solve(change);
            Block left = change.like(n, 1);
            left.set(fixed, 0, 1);
            lu.solveAdjoint(left);
            Complex move = change.entry(fixed, 0);
            change.row(fixed).clear();
            pair.vectors.add(change);
            pair.values.add(Block.of(move));
            double length = Norms.frobenius(change);
            double rounding = 4 * Math.sqrt(n) * Precision.EPS * (length + move.abs());
            pair.steps[0] = length;
            pair.errors[0] = residual.noiseAlong(left) + Norms.frobenius(left) * (2 * move.abs() * length + rounding);
            if (!(pair.value(0).minus(start).abs() < radius)) {
                return null;
            }
        }
        return pair.isFinal(0) ? pair : null;
    }
}
