package dev.eigsh.io.internal;

import dev.eigsh.io.MatrixFileException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Inflates gzip, bzip2 and xz, up to as much as any matrix that fits in the heap could take as text. */
final class Compression {

    /** A double takes 8 bytes in the heap, and with its coordinates and separators at most about 32 in a file. */
    private static final int HEAPS = 4;

    private static final long LIMIT = HEAPS * Math.min(Runtime.getRuntime().maxMemory(), Long.MAX_VALUE / HEAPS);

    private Compression() {}

    /** The content of a compressed source; null for any other. */
    static @Nullable InputStream inflating(Source source) throws IOException {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\u001f\u008b")) {
            return bounded(source.name(), () -> new GZIPInputStream(source.bytes(), 1 << 16));
        }
        if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
            return bounded(source.name(), () -> Libraries.bzip2(source.bytes()));
        }
        return head.startsWith("\u00fd7zXZ\0") ? bounded(source.name(), () -> Libraries.xz(source.bytes())) : null;
    }

    /** Opens a stream of inflated bytes. */
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Stops at the limit, and reports whatever a decoder throws as damage. */
    static InputStream bounded(String name, Opener opener) throws IOException {
        InputStream in;
        try {
            in = opener.open();
        } catch (IOException | RuntimeException e) {
            throw damage(e);
        }
        return new FilterInputStream(in) {
            private long inflated;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                Failures.checkInterrupt();
                int count;
                try {
                    count = super.read(buffer, offset, length);
                } catch (IOException | RuntimeException e) {
                    throw damage(e);
                }
                inflated += count;
                if (inflated > LIMIT) {
                    throw new MatrixFileException(
                            name,
                            "it inflates to over " + (LIMIT >> 20) + " MB, more than any matrix that fits in the heap;"
                                    + " if it is genuine, give Java more, as in JAVA_OPTS=-Xmx8g");
                }
                return count;
            }
        };
    }

    static IOException damage(Exception cause) {
        if (cause instanceof MatrixFileException refusal) {
            throw refusal;
        }
        return cause instanceof InterruptedIOException || cause instanceof ClosedByInterruptException
                ? (IOException) cause
                : (IOException) new ZipException(cause.getMessage()).initCause(cause);
    }

    /** A class of its own, so that only a file that needs a library loads it. */
    private static final class Libraries {

        static InputStream bzip2(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(new BufferedInputStream(in), /* decompressConcatenated= */ true);
        }

        static InputStream xz(InputStream in) throws IOException {
            int kilobytes =
                    (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2048);
            return new XZInputStream(new BufferedInputStream(in), kilobytes);
        }
    }
}
