package dev.eigsh.io.internal;

import dev.eigsh.io.MatrixFileException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Inflates gzip, up to as much as any matrix that fits in the heap could take as text. */
final class BoundedInflation extends GZIPInputStream {
    /** A double takes 8 bytes in the heap, and with its coordinates and separators at most about 32 in a file. */
    private static final int HEAPS = 4;

    private final String name;
    private final long limit = HEAPS * Math.min(Runtime.getRuntime().maxMemory(), Long.MAX_VALUE / HEAPS);
    private long inflated;

    BoundedInflation(String name, InputStream compressed) throws IOException {
        super(compressed, 1 << 16);
        this.name = name;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        inflated += count;
        if (inflated > limit) {
            throw new MatrixFileException(
                    name,
                    "it inflates to over " + (limit >> 20) + " MB, more than any matrix that fits in the heap;"
                            + " if it is genuine, give Java more, as in JAVA_OPTS=-Xmx8g");
        }
        return count;
    }
}
