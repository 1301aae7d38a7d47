package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/** The implicit QR step with one shift: a bulge of one entry, chased by rotations. */
public final class SingleShiftBulge {
    private SingleShiftBulge() {}

    /** One sweep over the active block, with a call of {@code afterMove} after each rotation. */
    public static void sweep(Similarity similarity, Complex shift, int from, int to, @Nullable Runnable afterMove) {
        for (int k = from; k < to - 1; k++) {
            move(similarity, shift, k, from, to);
            if (afterMove != null) {
                afterMove.run();
            }
        }
    }

    /** Creates the bulge if k is the first row of the block, and otherwise moves it out of column k - 1. */
    private static void move(Similarity similarity, Complex shift, int k, int from, int to) {
        Block h = similarity.h;
        UnitaryRotation rotation = k == from
                ? UnitaryRotation.zeroing(h.entry(k, k).minus(shift), h.entry(k + 1, k), k, k + 1)
                : UnitaryRotation.eliminate(h, k, k + 1, k - 1);
        similarity.rotateRows(rotation, k);
        similarity.rotateCols(rotation, Math.min(k + 3, to));
    }
}
