package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.BlockSwap;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.Similarity;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The recurrence of any square operator. A real one stays in real arithmetic, with conjugate pairs in 2×2 blocks. */
public final class Arnoldi extends Recurrence {

    private final Function<Block, Factors> schur;

    /** The function gives Q and T of a small matrix's Schur form. */
    public Arnoldi(Context context, Basis basis, LinearMap operator, Function<Block, Factors> schur) {
        super(context, basis, operator, basis.field());
        this.schur = schur;
    }

    @Override
    boolean isHermitian() {
        return false;
    }

    @Override
    void expand() {
        operator.apply(basis.active(size), basis.active(size + 1));
        h.sub(0, size, size + 2, 1).copyFrom(basis.orthonormalize(size + 1, basis.locked() + size + 1));
    }

    @Override
    Ritz ritz(ToDoubleFunction<Complex> score) {
        Factors form = schur.apply(h.square(0, size));
        Block t = form.form();
        int exponent = Entrywise.scaleToUnit(t);
        BlockSwap swaps = new BlockSwap(new Similarity(context.kernel, t, form.q()));
        // Blocks that are too close to be exchanged are as good as each other.
        for (int place = 0; place < size; place += QuasiTriangular.sizeStartingAt(t, place)) {
            Block rest = Entrywise.timesPowerOfTwo(QuasiTriangular.eigenvalues(t.square(place, size)), exponent);
            int best = place + Ritz.bestFirst(rest, score)[0];
            swaps.moveUp(QuasiTriangular.startsPair(t, best - 1) ? best - 1 : best, place);
        }
        Entrywise.scaleByPowerOfTwo(t, exponent);
        return new Ritz(QuasiTriangular.eigenvalues(t), form.q(), t, residuals(form.q()));
    }
}
