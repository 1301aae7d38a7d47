package dev.eigsh.internal.kernel.warmup;

import dev.eigsh.internal.kernel.ColumnKernel;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.PlainKernel;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.kernel.simd.VectorKernel;
import dev.eigsh.internal.runtime.Daemons;
import dev.eigsh.internal.storage.Block;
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

    /** A JVM that has failed this often to compile the loops is not going to. */
    private static final int MOST_ATTEMPTS = 8;

    private volatile @Nullable Thread warmer;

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
            Thread thread = Daemons.thread("eigsh-warm-up", this::warmUp);
            warmer = thread;
            thread.start();
        }
    }

    @Override
    public boolean isWarmingUp() {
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
        ColumnKernel vector = load();
        if (vector == null) {
            return true;
        }
        boolean compiled = new WarmUpCalls(vector).compile();
        if (compiled) {
            current = vector;
        }
        return compiled;
    }

    /** The vector kernel, once one of its loops has run; null if it cannot run here, or is not the twin's width. */
    @Nullable
    ColumnKernel load() {
        try {
            ColumnKernel vector = new VectorKernel();
            double[] trial = new double[lanes()];
            vector.addScaled(trial.length, trial, 0, 1, trial, 0);
            return vector.lanes() == lanes() ? vector : null;
        } catch (LinkageError unusable) {
            return null;
        }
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
    public void reflectComplex(int n, double[] re, double[] im, int first, int stride, int third, double[] k, int at) {
        current.reflectComplex(n, re, im, first, stride, third, k, at);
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
    public void multiply(Block c, int above, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        current.multiply(c, above, alpha, a, ofA, b, ofB);
    }

    @Override
    public void apply(Waves waves, int firstRun, Block a, Orientation orientation) {
        current.apply(waves, firstRun, a, orientation);
    }
}
