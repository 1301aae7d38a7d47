package dev.eigsh.internal.orthogonal;

import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/** Collects the rotations of several sweeps, and applies them together to the columns of a real block. */
public final class RotationLog {
    /** Rows in one task: a few register strips, so that there are tasks for every thread from small orders on. */
    private static final int STRIP = 128;

    private final Context context;
    private final @Nullable Block target;
    private final @Nullable Waves waves;

    /** Where the next rotation goes: in the record, or if there is none, in the target. */
    private int next;

    /** Without a target, the rotations are dropped. */
    public RotationLog(Context context, @Nullable Block target) {
        this.context = context;
        this.target = target;
        this.waves = target != null && target.rows >= context.tuning.blockedFrom()
                ? new Waves(Waves.Kind.ROTATIONS, Math.min(target.cols, context.tuning.storedSweeps()) * target.cols)
                : null;
    }

    /** Starts a sweep of so many rotations, the first of which acts on columns {@code from} and {@code from + 1}. */
    public void startSweep(int from, int length) {
        if (waves != null) {
            if (waves.runCount() == context.tuning.storedSweeps()) {
                flush();
            }
            next = waves.addRun(from, length);
        } else if (target != null) {
            next = target.at(0, from);
        }
    }

    /** Takes the sweep's next rotation. On short columns it is applied at once, while the one after it is computed. */
    public void add(double c, double s) {
        if (waves != null) {
            waves.coefficients()[next++] = c;
            waves.coefficients()[next++] = s;
        } else if (target != null) {
            context.kernel.rotate(target.rows, target.re, next, next + target.stride, c, s);
            next += target.stride;
        }
    }

    public void flush() {
        if (waves == null || target == null) {
            return;
        }
        Waves ordered = waves.inWaveOrder();
        Block rows = target;
        Strips.forEach(
                context,
                rows.rows,
                STRIP,
                (from, to) -> context.kernel.apply(ordered, 0, rows.rows(from, to), Orientation.AS_STORED));
        waves.clear();
    }
}
