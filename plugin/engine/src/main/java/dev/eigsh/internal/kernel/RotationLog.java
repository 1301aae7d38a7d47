package dev.eigsh.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Collects the rotations of several sweeps, and applies them together to the columns of a real block. */
public final class RotationLog {
    private static final int STRIP = 128;

    private final Context context;
    private final Block target;
    private final @Nullable Waves waves;

    /** Where the next rotation goes: in the record, or if there is none, in the target. */
    private int next;

    public RotationLog(Context context, Block target) {
        this.context = context;
        this.target = target;
        boolean worthStoring = target.rows >= context.tuning.blockedFrom();
        this.waves = worthStoring
                ? new Waves(Waves.Kind.ROTATIONS, Math.min(target.cols, context.tuning.storedSweeps()) * target.cols)
                : null;
    }

    /** Starts a sweep of so many rotations, the first of which acts on columns {@code from} and {@code from + 1}. */
    public void startSweep(int from, int length) {
        if (waves == null) {
            next = target.at(0, from);
            return;
        }
        if (waves.runCount() == context.tuning.storedSweeps()) {
            flush();
        }
        next = waves.addRun(from, length);
    }

    /** Takes the sweep's next rotation. On short columns it is applied at once, while the one after it is computed. */
    public void add(double c, double s) {
        if (waves == null) {
            context.kernel.rotate(target.rows, target.re, next, next + target.stride, c, s);
            next += target.stride;
        } else {
            waves.coefficients()[next++] = c;
            waves.coefficients()[next++] = s;
        }
    }

    public void flush() {
        if (waves == null) {
            return;
        }
        Waves ordered = waves.inWaveOrder();
        Strips.forEach(
                context,
                target.rows,
                STRIP,
                (from, to) -> context.kernel.apply(ordered, 0, target.rows(from, to), false));
        waves.clear();
    }
}
