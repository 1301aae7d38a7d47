package dev.eigsh.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Collects the rotations of several sweeps, and applies them together to the columns of a real block. */
public final class RotationLog {
    private static final int STRIP = 128;

    private final Context context;
    private final Block target;
    private final @Nullable Waves waves;

    public RotationLog(Context context, Block target) {
        this.context = context;
        this.target = target;
        boolean worthStoring = target.rows >= context.tuning.divideFrom() / 2;
        this.waves = worthStoring
                ? new Waves(Waves.Kind.ROTATIONS, Math.min(target.cols, context.tuning.storedSweeps()) * target.cols)
                : null;
    }

    /** Adds a sweep over the columns from {@code from} up to {@code to}, given as pairs (c, s). */
    public void add(int from, int to, double[] rotations) {
        int length = to - from - 1;
        if (waves == null) {
            for (int k = 0; k < length; k++) {
                int column = target.at(0, from + k);
                context.kernel.rotate(
                        target.rows, target.re, column, column + target.stride, rotations[2 * k], rotations[2 * k + 1]);
            }
            return;
        }
        int at = waves.addRun(from, length);
        System.arraycopy(rotations, 0, waves.coefficients(), at, 2 * length);
        if (waves.runCount() == context.tuning.storedSweeps()) {
            flush();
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
