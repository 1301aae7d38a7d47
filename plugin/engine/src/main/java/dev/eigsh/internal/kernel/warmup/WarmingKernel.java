package dev.eigsh.internal.kernel.warmup;

import dev.eigsh.internal.kernel.ColumnKernel;
import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.PlainKernel;
import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.storage.Block;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.LockSupport;

/**
 * The vector kernel, with its plain twin standing in until the JIT has compiled it. Uncompiled vector code is a hundred
 * times slower than plain Java, and the two agree to the last bit, so the handover is invisible. The loops of products, which
 * every operation needs, are handed over first; those of the QR sweeps only once they are in use.
 */
final class WarmingKernel implements Kernel {
    /** The sum of cubed orders from which compiling pays. */
    private static final double WORTH_WARMING = 200.0 * 200 * 200;

    /** Entries that the plain twin transforms in some milliseconds. The leaves of divide and conquer stay below. */
    private static final long WORTH_WARMING_SWEEPS = 5_000_000;

    private final DoubleAdder done = new DoubleAdder();
    private final Handover products;
    private final Handover sweeps;
    private final Handover complexSweeps;

    /** Threads may lose each other's counts, which only delays the handover. */
    private long swept;

    private volatile boolean inUse;

    WarmingKernel(int lanes) {
        ColumnKernel twin = new PlainKernel(lanes);
        products = new Handover(twin, WarmUpCalls::compileProducts);
        sweeps = new Handover(twin, WarmUpCalls::compileSweeps);
        complexSweeps = new Handover(twin, WarmUpCalls::compileComplexSweeps);
    }

    /** Hears of finished work, and starts to warm up once there has been enough. */
    void count(double work) {
        if (!products.isStarted()) {
            done.add(work);
            if (done.sum() >= WORTH_WARMING) {
                products.startAfterAPause();
            }
        }
    }

    /** Starts on the loops of products, for a computation that is about to begin. */
    void start() {
        inUse = true;
        products.start();
    }

    /** Compiles every loop, unless a computation begins meanwhile: that knows best which it needs. */
    void warmUpAhead() {
        products.start();
        while (products.isCompiling()) {
            LockSupport.parkNanos(1_000_000);
        }
        if (!inUse) {
            sweeps.start();
            complexSweeps.start();
        }
    }

    void startSweeps() {
        sweeps.start();
    }

    boolean isCompilingProducts() {
        return products.isCompiling();
    }

    @Override
    public boolean isWarmingUp() {
        return products.isCompiling() || sweeps.isCompiling() || complexSweeps.isCompiling();
    }

    /** Whether the vector kernel can run here. */
    boolean isUsable() {
        return products.load() != null;
    }

    int lanes() {
        return products.current().lanes();
    }

    private ColumnKernel forSweep(Handover loops, long entries) {
        if (!loops.isStarted() && products.isHandedOver()) {
            swept += entries;
            if (swept >= WORTH_WARMING_SWEEPS) {
                loops.start();
            }
        }
        return loops.current();
    }

    @Override
    public void addScaled(int n, double[] y, int yAt, double alpha, double[] x, int xAt) {
        products.current().addScaled(n, y, yAt, alpha, x, xAt);
    }

    @Override
    public void rotate(int n, double[] a, int xAt, int yAt, double c, double s) {
        forSweep(sweeps, n).rotate(n, a, xAt, yAt, c, s);
    }

    @Override
    public void reflect(int n, double[] a, int first, int stride, double[] k, int at) {
        forSweep(sweeps, n).reflect(n, a, first, stride, k, at);
    }

    @Override
    public void reflectComplex(int n, double[] re, double[] im, int first, int stride, int third, double[] k, int at) {
        forSweep(complexSweeps, n).reflectComplex(n, re, im, first, stride, third, k, at);
    }

    @Override
    public void timesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt) {
        products.current().timesVector(y, yAt, alpha, a, x, xAt);
    }

    @Override
    public void transposeTimesVector(double[] y, int yAt, double alpha, Block a, double[] x, int xAt) {
        products.current().transposeTimesVector(y, yAt, alpha, a, x, xAt);
    }

    @Override
    public void symmetricTimesVector(double[] y, Block a, int from, int to, double mirror, double[] x) {
        products.current().symmetricTimesVector(y, a, from, to, mirror, x);
    }

    @Override
    public void multiply(Block c, int above, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        products.current().multiply(c, above, alpha, a, ofA, b, ofB);
    }

    @Override
    public void apply(Waves waves, int firstRun, Block a, Orientation orientation) {
        forSweep(sweeps, 8L * a.rows * a.cols).apply(waves, firstRun, a, orientation);
    }
}
