package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.hessenberg.HouseholderHessenberg;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import org.jspecify.annotations.Nullable;

/**
 * Finds converged eigenvalues long before a subdiagonal entry is small (Braman, Byers and Mathias, SIMAX 23(4), 2002,
 * part II). The Schur form of a trailing window turns the one entry to its left into a spike. An eigenvalue whose part
 * of the spike is negligible has converged; the others are good shifts.
 */
final class AggressiveDeflation {
    /**
     * What one window has given.
     *
     * @param shifts the eigenvalues of the window that did not deflate, the most promising first
     * @param owed what remains to be applied outside the window, if it changed
     */
    record Yield(int deflated, Block shifts, @Nullable Transformation owed) {}

    private final Context context;
    private final int size;
    private final Spike spike;
    private final Block bordered;
    private final Block t;
    private final Block v;

    private AggressiveDeflation(Context context, Block h, int first, int to) {
        this.context = context.aside();
        this.size = to - first;

        this.bordered = h.like(size + 1, size + 1);
        this.t = bordered.square(1, size + 1);
        this.v = Block.identity(size, size, h.field());
        this.spike = new Spike(first > 0 ? h.entry(first, first - 1) : Complex.ZERO, t, v);
        t.copyFrom(h.square(first, to));
    }

    /** Works on the window from row {@code first} up to {@code to}. */
    static Yield run(Context context, Block h, int first, int to) {
        AggressiveDeflation window = new AggressiveDeflation(context, h, first, to);
        if (!SchurForm.reduce(window.context, window.t, window.v, Budget.of(Budget.DEFAULT, window.size))) {
            return new Yield(0, Block.zeros(0, 1, Field.COMPLEX), null);
        }
        int kept = window.spike.sortOut(context, new BlockSwap(new Similarity(context.kernel, window.t, window.v)));
        Block shifts = QuasiTriangular.eigenvalues(window.t.square(0, kept));
        if (kept == window.size) {
            return new Yield(0, shifts, null);
        }
        window.restoreHessenberg(kept);
        h.square(first, to).copyFrom(window.t);
        if (first > 0) {
            h.set(first, first - 1, window.bordered.entry(1, 0));
        }
        return new Yield(window.size - kept, shifts, new Transformation.Dense(window.v, first));
    }

    /** With the spike as a first column, this is an ordinary Hessenberg reduction. */
    private void restoreHessenberg(int kept) {
        spike.writeTo(bordered.sub(1, 0, kept, 1));
        if (kept > 1) {
            Block q = HouseholderHessenberg.reduceAndFormQ(context, bordered.square(0, kept + 1));
            Transformation restoring = new Transformation.Dense(q.square(1, kept + 1), 0);
            restoring.applyToRows(context, t.cols(kept, size));
            restoring.applyToCols(context, v);
        }
    }
}
