package dev.eigsh.internal.kernel;

import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Small calls that get the vector kernel's loops compiled. They are few and long enough that the JIT compiles each
 * loop and not its caller here. Their sizes vary, because a branch that it has not seen taken would later send the
 * method back to the interpreter.
 */
final class Drills {
    private static final int EAGER_CALLS = 900;
    private static final int MOST_CALLS = 4000;
    private static final int TYPICAL = 24;
    private static final long REST_NANOS = 1_000_000;

    /** Compiled code takes under a nanosecond for a vector operation, and uncompiled code over ten. */
    private static final int NANOS_PER_OPERATION = 3;

    private final ColumnKernel kernel;
    private final int lanes;
    private final double[] data;
    private final double[] result;
    private final double[] small;

    Drills(ColumnKernel kernel) {
        this.kernel = kernel;
        this.lanes = kernel.lanes();
        this.data = new double[8 * TYPICAL * lanes];
        this.result = new double[8 * TYPICAL * lanes];
        this.small = new double[4 * lanes];
    }

    void multiplies() {
        drill(
                size -> VectorMultiply.addTile(size + 1, data, 0, 0, 1, result, 0, 0),
                size -> Simd.copyColumns(data, 0, 0, result, 0, 0, 4 * lanes, size + 1));
    }

    void matrixVectors() {
        drill(
                size -> kernel.addFour(length(size), result, 0, data, 0, 0, small),
                size -> kernel.dotFour(size * lanes, small, data, 0, 0, data, 0),
                size -> kernel.addScaled(length(size), result, 0, 1, data, 0),
                size -> kernel.addAndDotFour(size * lanes, result, small, data, 0, 0, data, data, 0));
    }

    void transformations(Waves.Kind kind) {
        if (kind == Waves.Kind.REFLECTORS) {
            drill(
                    size -> VectorWaves.reflect(result, 0, size + 1, data, 0),
                    size -> kernel.reflect(length(size), result, 0, 0, data, 0));
        } else {
            drill(
                    size -> VectorWaves.rotate(result, 0, size + 1, data, 0),
                    size -> kernel.rotate(length(size), result, 0, lanes, 1, 0));
        }
    }

    /** So many vectors, and something left over. */
    private int length(int size) {
        return size * lanes + size % lanes;
    }

    private static void drill(IntConsumer... calls) {
        for (IntConsumer call : calls) {
            for (int i = 0; i < EAGER_CALLS; i++) {
                call.accept(i % 4 == 0 ? i / 4 % 9 : TYPICAL);
            }
        }
        for (IntConsumer call : calls) {
            for (int i = EAGER_CALLS; i < MOST_CALLS && !isCompiled(call); i += 2) {
                LockSupport.parkNanos(REST_NANOS);
            }
        }
    }

    /** No loop has more than some twenty operations in a pass, or fewer than four. */
    private static boolean isCompiled(IntConsumer call) {
        call.accept(TYPICAL);
        long start = System.nanoTime();
        call.accept(TYPICAL);
        return System.nanoTime() - start < NANOS_PER_OPERATION * 12 * TYPICAL;
    }
}
