package dev.eigsh.io.internal.arrays;

import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A stretch of a binary file. Asking for more bytes than it has is an error that names the file. */
public final class BinaryInput extends InputStream {
    private static final int CHUNK_BYTES = 1 << 16;

    private final String file;
    private final InputStream in;
    private long remaining;

    /** Reads at most {@code limit} bytes of {@code in}, and never closes it. */
    public BinaryInput(String file, InputStream in, long limit) {
        this.file = file;
        this.in = in;
        this.remaining = limit;
    }

    /** Numbers that are decoded as they are asked for. */
    public interface Numbers {
        double next() throws IOException;
    }

    /** An upper bound on the bytes that are left. */
    public long remaining() {
        return remaining;
    }

    /** The next {@code length} bytes, as an input of their own. */
    public BinaryInput section(long length) {
        require(length);
        return new BinaryInput(file, this, length);
    }

    /** The next bytes; the caller has made sure that they are few. */
    public ByteBuffer buffer(int length, ByteOrder order) throws IOException {
        byte[] bytes = new byte[length];
        fill(bytes, length);
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** The next {@code count} numbers, read in constant memory. */
    public Numbers numbers(NumberType type, ByteOrder order, long count) {
        if (count > remaining / type.bytes()) {
            throw cutShort();
        }
        return new Numbers() {
            private long unread = count * type.bytes();
            private final ByteBuffer chunk =
                    ByteBuffer.allocate(chunkLength(unread)).order(order);
            private final double[] decoded = new double[chunk.capacity() / type.bytes()];
            private int next;
            private int end;

            @Override
            public double next() throws IOException {
                if (next == end) {
                    decodeChunk();
                }
                return decoded[next++];
            }

            private void decodeChunk() throws IOException {
                int length = chunkLength(unread);
                fill(chunk.array(), length);
                chunk.clear();
                unread -= length;
                next = 0;
                end = length / type.bytes();
                if (type == NumberType.FLOAT64) {
                    chunk.asDoubleBuffer().get(decoded, 0, end);
                } else {
                    for (int k = 0; k < end; k++) {
                        decoded[k] = type.next(chunk);
                    }
                }
            }
        };
    }

    /** Passes over bytes by reading them, since a skip would not notice the end of the file. */
    public void discard(long length) throws IOException {
        byte[] scratch = new byte[chunkLength(length)];
        for (long left = length; left > 0; left -= scratch.length) {
            fill(scratch, chunkLength(left));
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Failures.checkInterrupt();
        if (remaining == 0 && length > 0) {
            return -1;
        }
        int count = in.read(target, offset, (int) Math.min(length, remaining));
        remaining -= Math.max(count, 0);
        return count;
    }

    public MatrixFileException error(String problem) {
        return new MatrixFileException(file, problem);
    }

    public MatrixFileException damaged(String cause) {
        return error(cause + ", so the file is damaged; copy or save it again");
    }

    public MatrixFileException cutShort() {
        return error("the data is shorter than its header declares, so the file is cut short or damaged;"
                + " copy or save it again");
    }

    private void require(long length) {
        if (length > remaining) {
            throw cutShort();
        }
    }

    private void fill(byte[] target, int length) throws IOException {
        if (readNBytes(target, 0, length) < length) {
            throw cutShort();
        }
    }

    private static int chunkLength(long bytes) {
        return (int) Math.min(bytes, CHUNK_BYTES);
    }
}
