package dev.eigsh.internal.kernel.warmup;

import dev.eigsh.internal.kernel.ColumnKernel;
import dev.eigsh.internal.kernel.simd.Simd;
import dev.eigsh.internal.kernel.simd.VectorMultiply;
import dev.eigsh.internal.kernel.simd.VectorWaves;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Small calls that get the vector kernel's loops compiled. They are few and long enough that the JIT compiles each
 * loop and not its caller here. Their sizes vary, because a branch that it has not seen taken would later send the
 * method back to the interpreter.
 */
final class WarmUpCalls {
    /** HotSpot queues a loop after some 1,200 such calls. Beyond these, calls only keep it from being dropped. */
    private static final int EAGER_CALLS = 1800;

    /** Calls of one loop in a row. The fastest of them is timed, so that one interruption does not count. */
    private static final int CALLS_IN_TURN = 12;

    /** The rests leave the core to the compiler, for two seconds in all. */
    private static final long REST_NANOS = 2_000_000;

    private static final int MOST_RESTS = 1000;
    /** Vectors in a timed call: enough to hide the cost of reading the clock. */
    private static final int TYPICAL = 24;

    private static final int[] ODD_SIZES = {0, 1, 3};

    /** Compiled code takes under a nanosecond for a vector operation, and uncompiled code over ten. */
    private static final int NANOS_PER_PASS = 3 * 12;

    private final ColumnKernel kernel;
    private final int lanes;
    private final double[] data;
    private final double[] result;
    private final double[] small;

    WarmUpCalls(ColumnKernel kernel) {
        this.kernel = kernel;
        this.lanes = kernel.lanes();
        this.data = new double[8 * Math.max(TYPICAL * lanes, VectorMultiply.PITCH)];
        this.result = new double[8 * TYPICAL * lanes];
        this.small = new double[4 * lanes];
    }

    /** Calls the loops until they all run as compiled code, and returns whether they came to. */
    private static boolean compile(IntConsumer... loops) {
        List<IntConsumer> waiting = new ArrayList<>(List.of(loops));
        int eagerTurns = EAGER_CALLS / CALLS_IN_TURN;
        for (int turn = 0; turn < eagerTurns + MOST_RESTS && !waiting.isEmpty(); turn++) {
            waiting.removeIf(WarmUpCalls::takeTurn);
            if (turn >= eagerTurns) {
                LockSupport.parkNanos(REST_NANOS);
            }
        }
        return waiting.isEmpty();
    }

    /** Returns whether the loop is compiled. */
    private static boolean takeTurn(IntConsumer loop) {
        long fastest = Long.MAX_VALUE;
        for (int size : ODD_SIZES) {
            loop.accept(size);
        }
        for (int i = ODD_SIZES.length; i < CALLS_IN_TURN; i++) {
            long start = System.nanoTime();
            loop.accept(TYPICAL);
            fastest = Math.min(fastest, System.nanoTime() - start);
        }
        return fastest < NANOS_PER_PASS * TYPICAL;
    }

    boolean compileProducts() {
        return compile(
                size -> VectorMultiply.addTile(size + 1, data, 0, 0, 1, result, 0, 0),
                size -> Simd.copyColumns(data, 0, 0, result, 0, 0, 4 * lanes, size + 1),
                size -> kernel.addFour(length(size), result, 0, data, 0, 0, small),
                size -> kernel.dotFour(size * lanes, small, data, 0, 0, data, 0),
                size -> kernel.addScaled(length(size), result, 0, 1, data, 0),
                size -> kernel.addAndDotFour(size * lanes, result, small, data, 0, 0, data, data, 0));
    }

    boolean compileSweeps() {
        return compile(
                size -> VectorWaves.reflect(result, 0, size + 1, data, 0),
                size -> kernel.reflect(length(size), result, 0, 0, data, 0),
                size -> VectorWaves.rotate(result, 0, size + 1, data, 0),
                size -> kernel.rotate(length(size), result, 0, lanes, 1, 0));
    }

    boolean compileComplexSweeps() {
        return compile(size -> kernel.reflectComplex(length(size), result, result, 0, 0, 0, data, 0));
    }

    /** So many vectors, and something left over. */
    private int length(int size) {
        return size * lanes + size % lanes;
    }
}
