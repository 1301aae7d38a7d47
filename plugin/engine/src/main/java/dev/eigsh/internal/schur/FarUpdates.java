package dev.eigsh.internal.schur;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies transformations to the bases, and to the columns of a matrix or a pencil that are finished. The algorithm never
 * reads those again, so other threads do this while it goes on. Each entry sees the same operations in the same order however
 * they are batched, so timing cannot change the result.
 */
public final class FarUpdates {
    /** Rows or columns in one task: few enough to stay in the second-level cache over a batch. */
    private static final int STRIP = 64;
    /** Transformations that pass over a strip while it is in cache. */
    private static final int BATCH = 12;

    private record Owed(Sides sides, int firstColumn) {}

    private final Context context;
    private final List<Block> forms;
    private final @Nullable Block q;
    private final @Nullable Block z;
    private List<Owed> pending = new ArrayList<>();

    /** Q gathers the transformations of the rows, and Z those of the columns. */
    public FarUpdates(Context context, List<Block> forms, @Nullable Block q, @Nullable Block z) {
        this.context = context;
        this.forms = forms;
        this.q = q;
        this.z = z;
    }

    /**
     * Takes what is owed to the rows above {@code top}, the columns from {@code edge} on, and the bases. Without a basis, only
     * the diagonal blocks are wanted, and nothing outside the active block is updated.
     */
    public void add(Sides sides, int activeFrom, int top, int edge) {
        boolean whole = q != null || z != null;
        int first = whole ? 0 : activeFrom;
        Strips.forEach(context, top - first, STRIP, (from, to) -> {
            for (Block form : forms) {
                sides.right().applyToCols(context, form.rows(first + from, first + to));
            }
        });
        if (whole) {
            defer(sides, edge);
        }
    }

    /** Takes what is owed to the columns from {@code edge} on, which is no further right than before, and to the bases. */
    public void defer(Sides sides, int edge) {
        pending.add(new Owed(sides, edge));
        if (pending.size() >= BATCH || (context.workers.size() > 1 && context.workers.isBackgroundIdle())) {
            dispatch();
        }
    }

    /** Waits until everything is up to date. */
    public void finish() {
        if (!pending.isEmpty()) {
            dispatch();
        }
        context.workers.finishBackground();
    }

    private void dispatch() {
        List<Owed> batch = pending;
        pending = new ArrayList<>();
        int n = forms.get(0).rows;
        int ofBases = q == null && z == null ? 0 : Strips.count(z == null ? n : z.rows, STRIP);
        int firstStrip = batch.get(batch.size() - 1).firstColumn / STRIP;
        context.workers.startBackground(ofBases + Strips.count(n, STRIP) - firstStrip, task -> {
            for (Owed owed : batch) {
                context.checkpoint();
                if (task < ofBases) {
                    updateBasis(owed.sides.left(), q, task * STRIP);
                    updateBasis(owed.sides.right(), z, task * STRIP);
                } else {
                    updateColumns(owed, (task - ofBases + firstStrip) * STRIP);
                }
            }
        });
    }

    private void updateBasis(Transformation transformation, @Nullable Block basis, int stripStart) {
        if (basis != null) {
            transformation.applyToCols(context, basis.rows(stripStart, Math.min(basis.rows, stripStart + STRIP)));
        }
    }

    private void updateColumns(Owed owed, int stripStart) {
        for (Block form : forms) {
            int from = Math.max(stripStart, owed.firstColumn);
            int to = Math.min(stripStart + STRIP, form.cols);
            if (from < to) {
                owed.sides.left().applyToRows(context, form.cols(from, to));
            }
        }
    }
}
