package dev.eigsh.internal.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;

/**
 * The vector kernel, with its plain twin standing in until the JIT has compiled it. Uncompiled vector
 * code is a hundred times slower than plain Java, and the two agree to the last bit, so the handover is invisible.
 */
final class WarmingKernel implements Kernel {
    /** The sum of cubed orders from which compiling pays. */
    private static final double WORTH_WARMING = 200.0 * 200 * 200;

    private static final int MOST_ATTEMPTS = 8;

    private static volatile @Nullable Thread warmer;

    private final DoubleAdder done = new DoubleAdder();
    private final AtomicBoolean started = new AtomicBoolean();
    private int attempts;
    private volatile ColumnKernel current;

    WarmingKernel(int lanes) {
        current = new PlainKernel(lanes);
    }

    /** Hears of finished work, and starts to warm up once there has been enough. */
    void count(double work) {
        if (!started.get()) {
            done.add(work);
            if (done.sum() >= WORTH_WARMING) {
                start();
            }
        }
    }

    void start() {
        if (!started.get() && !started.getAndSet(true)) {
            Thread thread = Crew.daemon("eigsh-warm-up", this::warmUp);
            warmer = thread;
            thread.start();
        }
    }

    static boolean isWarming() {
        Thread thread = warmer;
        return thread != null && thread.isAlive();
    }

    private void warmUp() {
        boolean finished = false;
        try {
            finished = handOver();
        } finally {
            warmer = null;
            // After a full heap or an overloaded JIT, the next computation tries again.
            started.set(finished || ++attempts == MOST_ATTEMPTS);
        }
    }

    private boolean handOver() {
        ColumnKernel vector = new VectorKernel();
        if (vector.lanes() != lanes()) {
            return true;
        }
        boolean compiled = new Drills(vector).compile();
        if (compiled) {
            current = vector;
        }
        return compiled;
    }

    int lanes() {
        return current.lanes();
    }

    @Override
    public void addScaled(int n, double[] y, int yAt, double alpha, double[] x, int xAt) {
        current.addScaled(n, y, yAt, alpha, x, xAt);
    }

    @Override
    public void rotate(int n, double[] a, int xAt, int yAt, double c, double s) {
        current.rotate(n, a, xAt, yAt, c, s);
    }

    @Override
    public void reflect(int n, double[] a, int first, int stride, double[] k, int at) {
        current.reflect(n, a, first, stride, k, at);
    }

    @Override
    public void timesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt) {
        current.timesVector(y, yAt, alpha, a, x, xAt);
    }

    @Override
    public void transposeTimesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt) {
        current.transposeTimesVector(y, yAt, alpha, a, x, xAt);
    }

    @Override
    public void symmetricTimesVector(double[] y, Block a, int from, int to, double mirror, double[] x) {
        current.symmetricTimesVector(y, a, from, to, mirror, x);
    }

    @Override
    public void multiply(Block c, double alpha, Block a, boolean transposeA, Block b, boolean transposeB) {
        current.multiply(c, alpha, a, transposeA, b, transposeB);
    }

    @Override
    public void apply(Waves waves, int firstRun, Block a, boolean transposed) {
        current.apply(waves, firstRun, a, transposed);
    }
}
