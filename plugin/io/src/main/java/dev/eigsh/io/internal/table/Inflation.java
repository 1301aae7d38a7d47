package dev.eigsh.io.internal.table;

import dev.eigsh.io.MatrixFileException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Inflates a workbook once before the parser sees it, which trusts declared sizes and ignores checksums. */
final class Inflation {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long ALWAYS_ALLOWED = 8 << 20;
    private static final int MAX_RATIO = 100;

    private Inflation() {}

    static void check(String file, byte[] archive) throws IOException {
        long budget = ALWAYS_ALLOWED + (long) MAX_RATIO * archive.length;
        byte[] scratch = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // Sheets stream, but strings and styles are held whole.
                long room = entry.getName().contains("worksheets/") ? HEAP : HEAP / 8;
                try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    for (int count = in.read(scratch); count >= 0; count = in.read(scratch)) {
                        budget -= count;
                        room -= count;
                        if (budget < 0 || room < 0) {
                            throw new MatrixFileException(
                                    file, "the workbook inflates to more than can be read; save the sheet as CSV");
                        }
                        if (Thread.currentThread().isInterrupted()) {
                            throw new InterruptedIOException();
                        }
                    }
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum of " + entry.getName());
                    }
                }
            }
        }
    }
}
