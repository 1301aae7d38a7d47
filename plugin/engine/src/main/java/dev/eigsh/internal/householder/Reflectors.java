package dev.eigsh.internal.householder;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;

/**
 * A unitary matrix Q held as the reflectors that a factorization left behind.
 *
 * @param storage column j holds reflector j, from row {@code j + below} down
 * @param below 0 after a QR factorization, 1 after a reduction by similarity
 */
@SuppressWarnings("ArrayRecordComponent")
public record Reflectors(Block storage, double[] tau, int below) {
    private static final String STAGE = "accumulating reflectors";

    /** The first columns of Q. */
    public Block form(Context context, int cols) {
        Block q = Block.identity(storage.rows, cols, storage.isComplex());
        if (cols > 0) {
            apply(context, q, true);
        }
        return q;
    }

    /** C = Q C. */
    public void applyTo(Context context, Block c) {
        apply(context, c, false);
    }

    /** Q C, where C is the first columns of the identity with the square {@code leading} in its corner. */
    public Block timesLeading(Context context, Block leading, int cols) {
        Block c = Block.identity(storage.rows, cols, storage.isComplex());
        c.square(0, leading.rows).copyFrom(leading);
        applyTo(context, c);
        return c;
    }

    /** Goes last reflector first, so that the columns of an identity fill in one at a time. */
    private void apply(Context context, Block c, boolean identity) {
        if (ShortReflectors.suit(context, storage) && !c.isComplex()) {
            ShortReflectors.apply(this, c, identity);
            return;
        }
        boolean blocked = storage.rows >= context.tuning.blockedFrom() / 2 && c.cols > 1;
        int width = blocked ? Math.min(context.tuning.reflectorBlock(), 16 + storage.rows / 16) : 1;
        for (int end = tau.length; end > 0; ) {
            int first = (end - 1) / width * width;
            int top = first + below;
            if (!isIdentity(first, end)) {
                Block panel = storage.sub(top, first, storage.rows - top, end - first);
                Block target = c.rows(top, c.rows).cols(identity ? Math.min(top, c.cols) : 0, c.cols);
                if (blocked) {
                    context.progress(STAGE, 1 - (double) end / tau.length);
                    BlockReflector.of(context.products, panel, tau, first).applyLeft(context.products, target);
                } else {
                    Householder.applyLeft(context, Householder.vector(panel), tau[first], target);
                }
            }
            end = first;
        }
    }

    private boolean isIdentity(int from, int to) {
        for (int j = from; j < to; j++) {
            if (tau[j] != 0) {
                return false;
            }
        }
        return true;
    }
}
