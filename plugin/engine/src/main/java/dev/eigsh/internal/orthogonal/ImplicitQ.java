package dev.eigsh.internal.orthogonal;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import org.jspecify.annotations.Nullable;

/**
 * A unitary Q = H₀ H₁ ⋯ D, held as the reflectors that a factorization left behind. It is the one way in which they are
 * applied afterwards.
 *
 * @param storage column j holds the vector of Hⱼ, from row {@code j + below} down
 * @param below 0 after a QR factorization, 1 after a reduction by similarity
 * @param phases the leading diagonal entries of D, which make a complex reduced form real; null for D = I
 */
@SuppressWarnings("ArrayRecordComponent")
public record ImplicitQ(
        Block storage, double[] tau, int below, @Nullable Block phases) {
    private static final String STAGE = "accumulating reflectors";

    /** What the reflectors are applied to. The columns of an identity fill in one at a time, which saves a third. */
    enum Target {
        IDENTITY,
        DENSE;

        /** The first column that a reflector changes, if it starts at row {@code top}. */
        int firstColumn(int top) {
            return this == IDENTITY ? top : 0;
        }
    }

    public ImplicitQ(Block storage, double[] tau, int below) {
        this(storage, tau, below, null);
    }

    /** The first columns of Q. */
    public Block form(Context context, int cols) {
        Block q = Block.identity(storage.rows, cols, storage.field());
        if (cols > 0) {
            reflect(context, q, Target.IDENTITY);
        }
        for (int j = 0; phases != null && j < Math.min(cols, phases.rows); j++) {
            Entrywise.scale(q.col(j), phases.entry(j, 0));
        }
        return q;
    }

    /** Q C. C is used up, and is real if there are phases. */
    public Block times(Context context, Block c) {
        Block product = withPhases(c);
        reflect(context, product, Target.DENSE);
        return product;
    }

    /** Q C, where C is the first columns of the identity with the square {@code leading} in its corner. */
    public Block timesLeading(Context context, Block leading, int cols) {
        Block product = Block.identity(storage.rows, cols, Field.of(storage, leading));
        product.square(0, leading.rows).copyFrom(withPhases(leading));
        reflect(context, product, Target.DENSE);
        return product;
    }

    /** C = Qᴴ C, for a Q with no phases. */
    public void applyAdjoint(Context context, Block c) {
        int width = blockWidth(context, c);
        for (int first = 0; first < tau.length; first += width) {
            context.checkpoint();
            Block panel = panel(first, Math.min(tau.length, first + width));
            Block part = c.rows(first + below, c.rows);
            if (width > 1) {
                BlockReflector.of(context.products, panel, tau, first).applyAdjointLeft(context.products, part);
            } else {
                Householder.applyLeft(context, Householder.vector(panel), tau[first], part);
            }
        }
    }

    /** Building the compact WY form costs O(rows · width²), so a short matrix gets narrower blocks, and one column none. */
    private int blockWidth(Context context, Block c) {
        boolean blocked = storage.rows >= context.tuning.blockedFrom() / 2 && c.cols > 1;
        return blocked ? Math.min(context.tuning.reflectorBlock(), 16 + storage.rows / 128 * 8) : 1;
    }

    private Block panel(int from, int to) {
        return storage.sub(from + below, from, storage.rows - from - below, to - from);
    }

    private Block withPhases(Block c) {
        if (phases == null) {
            return c;
        }
        Block result = phases.like(c.rows, c.cols);
        for (int j = 0; j < c.cols; j++) {
            for (int i = 0; i < c.rows; i++) {
                result.set(i, j, phases.get(i, 0) * c.get(i, j), phases.getIm(i, 0) * c.get(i, j));
            }
        }
        return result;
    }

    private void reflect(Context context, Block c, Target target) {
        if (SmallReductions.suit(context, storage) && !c.isComplex()) {
            SmallReductions.apply(this, c, target);
            return;
        }
        int width = blockWidth(context, c);
        for (int end = tau.length; end > 0; ) {
            int first = (end - 1) / width * width;
            int top = first + below;
            if (!isIdentity(first, end)) {
                Block panel = panel(first, end);
                Block part = c.rows(top, c.rows).cols(Math.min(target.firstColumn(top), c.cols), c.cols);
                if (width > 1) {
                    context.progress(STAGE, 1 - (double) end / tau.length);
                    BlockReflector.of(context.products, panel, tau, first).applyLeft(context.products, part);
                } else {
                    Householder.applyLeft(context, Householder.vector(panel), tau[first], part);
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
