package dev.eigsh.internal.schur;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies transformations to Z and to the columns of H that have converged. The iteration never reads those again, so
 * other threads do this while it goes on. Each entry sees the same operations in the same order however they are
 * batched, so timing cannot change the result.
 */
final class FarUpdates {
    /** Rows or columns in one task: few enough to stay in the second-level cache over a batch. */
    private static final int STRIP = 64;

    /** Transformations that pass over a strip while it is in cache. */
    private static final int BATCH = 12;

    private record Owed(Transformation transformation, int firstColumn) {}

    private final Context context;
    private final Block h;
    private final @Nullable Block z;

    private List<Owed> pending = new ArrayList<>();

    /** Without Z, only the diagonal blocks of T are wanted, and nothing outside the active block is updated. */
    FarUpdates(Context context, Block h, @Nullable Block z) {
        this.context = context;
        this.h = h;
        this.z = z;
    }

    /** Takes a transformation that is owed to H's rows above {@code top}, its columns from {@code edge} on, and Z. */
    void add(Transformation transformation, int activeFrom, int top, int edge) {
        int first = z == null ? activeFrom : 0;
        Strips.forEach(
                context,
                top - first,
                STRIP,
                (from, to) -> transformation.applyToCols(context, h.rows(first + from, first + to)));
        if (z == null) {
            return;
        }
        pending.add(new Owed(transformation, edge));
        if (pending.size() >= BATCH || (context.workers.size() > 1 && context.workers.isBackgroundIdle())) {
            dispatch();
        }
    }

    void finish() {
        if (!pending.isEmpty()) {
            dispatch();
        }
        context.workers.finishBackground();
    }

    private void dispatch() {
        List<Owed> batch = pending;
        pending = new ArrayList<>();
        int zStrips = z == null ? 0 : Strips.count(z.rows, STRIP);
        int firstStrip = batch.get(batch.size() - 1).firstColumn / STRIP;
        context.workers.startBackground(zStrips + Strips.count(h.cols, STRIP) - firstStrip, task -> {
            for (Owed owed : batch) {
                context.checkpoint();
                if (z != null && task < zStrips) {
                    owed.transformation.applyToCols(
                            context, z.rows(task * STRIP, Math.min(z.rows, (task + 1) * STRIP)));
                } else {
                    updateColumns(owed, (task - zStrips + firstStrip) * STRIP);
                }
            }
        });
    }

    private void updateColumns(Owed owed, int stripStart) {
        int from = Math.max(stripStart, owed.firstColumn);
        int to = Math.min(stripStart + STRIP, h.cols);
        if (from < to) {
            owed.transformation.applyToRows(context, h.cols(from, to));
        }
    }
}
