package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.BulgeReflector;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.storage.Block;

/**
 * Exchanges neighbouring diagonal blocks of a Schur form (Bai and Demmel, Linear Algebra Appl. 186, 1993). If
 * T₁₁ X - X T₂₂ = T₁₂, the columns of [-X; I] span the invariant subspace of T₂₂, and their QR factorization moves it
 * to the front.
 */
public final class BlockSwap extends Reordering {

    /** What a swap may leave below the diagonal, relative to the two blocks, and still be backward stable. */
    private static final double ACCEPTED_ERROR = 10 * Precision.EPS;

    private final Similarity similarity;

    private final SmallSylvester sylvester = new SmallSylvester();
    private final Block basis = Block.zeros(4, 2);
    private final double[] reflectors = new double[2 * BulgeReflector.SIZE];
    private final Similarity trial;

    public BlockSwap(Similarity similarity) {
        super(similarity.h);
        this.similarity = similarity;
        this.trial = new Similarity(similarity.kernel, Block.zeros(4, 4), null);
    }

    @Override
    protected boolean swap(int k, int upper, int lower) {
        int size = upper + lower;
        if (size == 2) {
            swapEntries(k);
            return true;
        }
        Block local = trial.h.square(0, size);
        trial.h.clear();
        local.copyFrom(t.square(k, k + size));
        double norm = Norms.largest(local);
        makeReflectors(local, upper, lower);
        for (int j = 0; j < lower; j++) {
            trial.reflect(upper + 1, reflectors, j * BulgeReflector.SIZE, j, 0, size);
        }
        Block leftover = local.sub(lower, 0, upper, lower);
        if (!(Norms.largest(leftover) <= Math.max(ACCEPTED_ERROR * norm, Precision.TINY))) {
            return false;
        }
        leftover.clear();
        for (int j = 0; j < lower; j++) {
            similarity.reflect(upper + 1, reflectors, j * BulgeReflector.SIZE, k + j, k + size, k);
        }
        t.square(k, k + size).copyFrom(local);
        if (lower == 2) {
            similarity.standardize(k);
        }
        if (upper == 2) {
            similarity.standardize(k + lower);
        }
        return true;
    }

    private void swapEntries(int k) {
        Complex first = t.entry(k, k);
        Complex second = t.entry(k + 1, k + 1);
        UnitaryRotation rotation = UnitaryRotation.zeroing(t.entry(k, k + 1), second.minus(first), k, k + 1);
        similarity.rotateRows(rotation, k);
        similarity.rotateCols(rotation, k + 2);
        t.set(k + 1, k, 0);
        t.set(k, k, second);
        t.set(k + 1, k + 1, first);
    }

    private void makeReflectors(Block local, int upper, int lower) {
        basis.clear();
        Block x = basis.sub(0, 0, upper, lower);
        x.copyFrom(local.sub(0, upper, upper, lower));
        sylvester.solve(local.square(0, upper), -1, local.square(upper, upper + lower), x);
        for (int j = 0; j < lower; j++) {
            basis.set(upper + j, j, -1);
        }
        BulgeReflector.makeForBasis(basis, lower, reflectors);
    }
}
