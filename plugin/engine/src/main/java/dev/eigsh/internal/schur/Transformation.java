package dev.eigsh.internal.schur;

import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.List;

/** A unitary U that has been applied near the diagonal, and is still owed to the entries farther away. */
public interface Transformation {
    /** A = A U, for some whole rows. */
    void applyToCols(Context context, Block a);

    /** A = Uᴴ A, for some whole columns. */
    void applyToRows(Context context, Block a);

    /** U is dense in the rows and columns from {@code first} on. */
    record Dense(Block u, int first) implements Transformation {
        @Override
        public void applyToCols(Context context, Block a) {
            Block part = a.cols(first, first + u.rows);
            part.copyFrom(context.products.times(part, u));
        }

        @Override
        public void applyToRows(Context context, Block a) {
            Block part = a.rows(first, first + u.rows);
            part.copyFrom(context.products.adjointTimes(u, part));
        }
    }

    /** U is the runs from {@code firstRun} on, which end before row and column {@code to}. */
    record Recorded(Waves waves, int firstRun, int to) implements Transformation {
        @Override
        public void applyToCols(Context context, Block a) {
            context.kernel.apply(waves, firstRun, a.cols(0, to), Orientation.AS_STORED);
        }

        @Override
        public void applyToRows(Context context, Block a) {
            context.kernel.apply(waves, firstRun, a.rows(0, to), Orientation.TRANSPOSED);
        }
    }

    /** U is the product of these, in their order. */
    record Sequence(List<Transformation> factors) implements Transformation {
        @Override
        public void applyToCols(Context context, Block a) {
            factors.forEach(factor -> factor.applyToCols(context, a));
        }

        @Override
        public void applyToRows(Context context, Block a) {
            factors.forEach(factor -> factor.applyToRows(context, a));
        }
    }
}
