package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The bidiagonalization A V = U B, Aᴴ U = V Bᵀ + v bᵀ with thick restarts (Baglama and Reichel, SISC 27(1), 2005). It is
 * the Lanczos recurrence of Aᴴ A, whose H is Bᵀ B, but its Ritz values come from B and so lose nothing to squaring. A has at
 * least as many rows as columns.
 */
public final class GolubKahan extends Recurrence {

    /** B = X diag(values) Yᵀ, with the values descending. */
    public record Triplet(Block x, Block values, Block y) {}

    private final Basis left;
    private final LinearMap forward;
    private final LinearMap adjoint;
    private final Function<Block, Triplet> decompose;

    /** B, and beside it bᵀ as the upper part of its next column. */
    private Block b = Block.zeros(0, 0);

    private Block x = b;

    public GolubKahan(
            Context context,
            Basis left,
            Basis right,
            LinearMap forward,
            LinearMap adjoint,
            Function<Block, Triplet> decompose) {
        super(context, right, normal(forward, adjoint, left), Field.REAL);
        this.left = left;
        this.forward = forward;
        this.adjoint = adjoint;
        this.decompose = decompose;
    }

    /** Aᴴ A, with a left vector as scratch. */
    private static LinearMap normal(LinearMap forward, LinearMap adjoint, Basis left) {
        return (from, to) -> {
            forward.apply(from, left.active(0));
            adjoint.apply(left.active(0), to);
        };
    }

    @Override
    void reserve(int order) {
        super.reserve(order);
        left.reserve(order);
        b = enlarged(b, order + 1, order + 1);
    }

    @Override
    boolean isHermitian() {
        return true;
    }

    @Override
    Complex eigenvalue(Complex singular) {
        return singular.times(singular);
    }

    @Override
    void expand() {
        if (size == 0) {
            b.clear();
        }
        forward.apply(basis.active(size), left.active(size));
        double alpha = left.orthonormalize(size, size == kept ? size : 1).get(size, 0);
        if (alpha == 0) {
            // The value 0 takes any left vector that the others leave free.
            left.randomize(size);
            left.orthonormalize(size, size);
        }
        adjoint.apply(left.active(size), basis.active(size + 1));
        double beta = basis.orthonormalize(size + 1, 1).get(size + 1, 0);
        b.set(size, size, alpha);
        b.set(size, size + 1, beta);
        context.products.addAdjointTimes(
                h.sub(0, size, size + 2, 1), 1, b.sub(0, 0, size + 1, size + 2), b.sub(0, size, size + 1, 1));
    }

    @Override
    boolean isInvariant() {
        return b.isZero(size - 1, size);
    }

    @Override
    Ritz ritz(ToDoubleFunction<Complex> score) {
        Triplet found = decompose.apply(b.square(0, size));
        x = found.x();
        Block residuals = Arithmetic.scaled(x.row(size - 1), b.entry(size - 1, size));
        return new Ritz(found.values(), found.y(), Arithmetic.diagonalMatrix(found.values()), residuals);
    }

    @Override
    void restart(Ritz ritz, int keep) {
        left.rotate(x.cols(0, keep));
        super.restart(ritz, keep);
        b.clear();
        b.square(0, keep).copyFrom(ritz.t().square(0, keep));
        b.sub(0, keep, keep, 1).copyFrom(ritz.residuals().cols(0, keep).transposed());
    }

    @Override
    void lock(Ritz ritz, List<Complex> values) {
        left.rotate(x.cols(0, values.size()));
        left.lock(values);
        super.lock(ritz, values);
    }
}
