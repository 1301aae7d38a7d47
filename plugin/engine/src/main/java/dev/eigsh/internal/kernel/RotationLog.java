package dev.eigsh.internal.kernel;

/** Collects the rotations of several sweeps, and applies them together to the columns of a real block. */
public final class RotationLog {
    private static final int STRIP = 128;

    private final Context context;
    private final Block target;
    private final Waves waves;

    public RotationLog(Context context, Block target) {
        this.context = context;
        this.target = target;
        this.waves = new Waves(Waves.Kind.ROTATIONS, context.tuning.storedSweeps() * target.cols);
    }

    /** Adds a sweep over the columns from {@code from} up to {@code to}, given as pairs (c, s). */
    public void add(int from, int to, double[] rotations) {
        int length = to - from - 1;
        int at = waves.addRun(from, length);
        System.arraycopy(rotations, 0, waves.coefficients(), at, 2 * length);
        if (waves.runCount() == context.tuning.storedSweeps()) {
            flush();
        }
    }

    public void flush() {
        Waves ordered = waves.inWaveOrder();
        Strips.forEach(
                context,
                target.rows,
                STRIP,
                (from, to) -> context.kernel.apply(ordered, 0, target.rows(from, to), false));
        waves.clear();
    }
}
