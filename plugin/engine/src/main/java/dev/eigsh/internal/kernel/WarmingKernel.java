package dev.eigsh.internal.kernel;

import org.jspecify.annotations.Nullable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * The vector kernel, with its plain twin standing in for each loop until the JIT has compiled it. Uncompiled vector
 * code is a hundred times slower than plain Java, and the two agree to the last bit, so the handover is invisible.
 */
final class WarmingKernel extends ColumnKernel {
    /** The sum of cubed orders from which compiling pays. */
    private static final double WORTH_WARMING = 200.0 * 200 * 200;

    private static final int MOST_ATTEMPTS = 8;

    private static volatile @Nullable Thread warmer;

    private final PlainKernel twin;
    private final DoubleAdder done = new DoubleAdder();
    private final AtomicBoolean started = new AtomicBoolean();
    private int attempts;
    private volatile ColumnKernel multiplies;
    private volatile ColumnKernel matrixVectors;
    private volatile ColumnKernel reflectors;
    private volatile ColumnKernel rotations;

    WarmingKernel(int lanes) {
        twin = new PlainKernel(lanes);
        multiplies = twin;
        matrixVectors = twin;
        reflectors = twin;
        rotations = twin;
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
        if (vector.lanes() != twin.lanes()) {
            return true;
        }
        Drills drills = new Drills(vector);
        for (Drills.Group group : Drills.Group.values()) {
            if (!drills.compile(group)) {
                return false;
            }
            switch (group) {
                case MULTIPLIES -> multiplies = vector;
                case MATRIX_VECTORS -> matrixVectors = vector;
                case REFLECTORS -> reflectors = vector;
                case ROTATIONS -> rotations = vector;
            }
        }
        return true;
    }

    @Override
    int lanes() {
        return twin.lanes();
    }

    @Override
    public void addScaled(int n, double[] y, int yAt, double alpha, double[] x, int xAt) {
        matrixVectors.addScaled(n, y, yAt, alpha, x, xAt);
    }

    @Override
    void addFour(int n, double[] y, int yAt, double[] a, int at, int stride, double[] w) {
        matrixVectors.addFour(n, y, yAt, a, at, stride, w);
    }

    @Override
    void dotFour(int n, double[] sums, double[] a, int at, int stride, double[] x, int xAt) {
        matrixVectors.dotFour(n, sums, a, at, stride, x, xAt);
    }

    @Override
    void addAndDotFour(
            int n, double[] y, double[] sums, double[] a, int at, int stride, double[] w, double[] x, int row) {
        matrixVectors.addAndDotFour(n, y, sums, a, at, stride, w, x, row);
    }

    @Override
    public void rotate(int n, double[] a, int xAt, int yAt, double c, double s) {
        rotations.rotate(n, a, xAt, yAt, c, s);
    }

    @Override
    public void reflect(int n, double[] a, int first, int stride, double[] k, int at) {
        reflectors.reflect(n, a, first, stride, k, at);
    }

    @Override
    public void multiply(Block c, double alpha, Block a, boolean transposeA, Block b, boolean transposeB) {
        multiplies.multiply(c, alpha, a, transposeA, b, transposeB);
    }

    @Override
    public void apply(Waves waves, int firstRun, Block a, boolean transposed) {
        (waves.kind == Waves.Kind.ROTATIONS ? rotations : reflectors).apply(waves, firstRun, a, transposed);
    }
}
