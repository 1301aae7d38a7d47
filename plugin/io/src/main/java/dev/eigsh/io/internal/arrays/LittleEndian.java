package dev.eigsh.io.internal.arrays;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes long arrays of numbers in constant memory. */
public final class LittleEndian {

    private static final int CHUNK = 1 << 13;

    private LittleEndian() {}

    public static void write(int[] numbers, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < numbers.length; from += CHUNK) {
            int count = Math.min(CHUNK, numbers.length - from);
            chunk.asIntBuffer().put(numbers, from, count);
            out.write(chunk.array(), 0, count * Integer.BYTES);
        }
    }

    public static void write(double[] numbers, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < numbers.length; from += CHUNK) {
            int count = Math.min(CHUNK, numbers.length - from);
            chunk.asDoubleBuffer().put(numbers, from, count);
            out.write(chunk.array(), 0, count * Double.BYTES);
        }
    }
}
