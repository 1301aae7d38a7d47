package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A Krylov decomposition Op V = V H + v hᵀ on the complement of the locked vectors. It grows by one column a step, and a
 * restart keeps the leading part of H's ordered Schur form (Stewart, SIMAX 23(3), 2001).
 */
public abstract class Recurrence {

    final Context context;
    final Basis basis;
    final LinearMap operator;

    /** H, with hᵀ in the row below it. */
    Block h;

    /** The order of H, and what it was after the last restart. */
    int size;

    int kept;

    Recurrence(Context context, Basis basis, LinearMap operator, Field projected) {
        this.context = context;
        this.basis = basis;
        this.operator = operator;
        this.h = Block.zeros(1, 0, projected);
    }

    /** Fills column {@code size} of H, and the next vector of the basis. */
    abstract void expand();

    abstract Ritz ritz(ToDoubleFunction<Complex> score);

    /** Whether the values are real, and the best lie at the ends of the spectrum. */
    abstract boolean isHermitian();

    /** The eigenvalue of Op that belongs to a Ritz value. */
    Complex eigenvalue(Complex ritzValue) {
        return ritzValue;
    }

    /** Starts afresh from the first active column, unless that lies in the span of the locked ones. */
    final boolean begin() {
        size = 0;
        kept = 0;
        h.clear();
        return basis.orthonormalize(0, basis.locked()).get(0, 0) > 0;
    }

    /** Lets H grow to this order. */
    void reserve(int order) {
        basis.reserve(order + 1);
        h = enlarged(h, order + 1, order);
    }

    static Block enlarged(Block a, int rows, int cols) {
        if (cols <= a.cols) {
            return a;
        }
        Block larger = a.like(rows, cols);
        larger.sub(0, 0, a.rows, a.cols).copyFrom(a);
        return larger;
    }

    final void step() {
        expand();
        size++;
    }

    boolean isInvariant() {
        return h.isZero(size, size - 1);
    }

    /** hᵀ Y. */
    final Block residuals(Block y) {
        return Arithmetic.scaled(y.row(size - 1), h.entry(size, size - 1));
    }

    void restart(Ritz ritz, int keep) {
        basis.rotate(ritz.y().cols(0, keep));
        basis.active(keep).copyFrom(basis.active(size));
        h.clear();
        h.square(0, keep).copyFrom(ritz.t().square(0, keep));
        h.sub(keep, 0, 1, keep).copyFrom(ritz.residuals().cols(0, keep));
        size = keep;
        kept = keep;
    }

    /** Locks the leading Schur vectors under these values, which ends the decomposition. */
    void lock(Ritz ritz, List<Complex> values) {
        basis.rotate(ritz.y().cols(0, values.size()));
        basis.lock(values);
    }

    /**
     * Locks their images instead, which the decomposition holds at no cost. After a solve, that takes out what belongs to
     * large and infinite eigenvalues, and leaves the residual r / θ² in the pencil (Ericsson and Ruhe, Math. Comp. 35, 1980).
     */
    final void lockImages(Ritz ritz, List<Complex> values) {
        int count = values.size();
        Block images = h.like(size + 1, count);
        context.products.add(
                images.rows(0, size), 1, ritz.y().cols(0, count), ritz.t().square(0, count));
        images.row(size).copyFrom(ritz.residuals().cols(0, count));
        Block used = isInvariant()
                ? ritz.y().cols(0, count)
                : HouseholderQr.explicit(context, images, count).q();
        basis.rotate(used);
        basis.lock(values);
    }
}
