package dev.eigsh.io.internal.numpy;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.Variables;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The arrays of an archive, by name. The source may be a stream, so it is copied to a temporary file: with the
 * archive's directory at hand, no array is inflated but those that are wanted.
 */
final class NpzArchive implements Closeable {
    static final String SUFFIX = ".npy";

    private final String file;
    private final BinaryInput whole;
    private final ZipFile zip;

    private NpzArchive(String file, BinaryInput whole, ZipFile zip) {
        this.file = file;
        this.whole = whole;
        this.zip = zip;
    }

    /** What to take from an array while its entry is open. */
    interface Inspection<T> {
        T of(NpyArray array) throws IOException;
    }

    static NpzArchive open(Source source) throws IOException {
        long limit = source.maxBytes() < Long.MAX_VALUE
                ? source.maxBytes()
                : Runtime.getRuntime().maxMemory();
        BinaryInput whole = new BinaryInput(source.name(), source.bytes(), limit);
        Path copy = Files.createTempFile("eigsh-", ".npz");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                whole.transferTo(out);
            }
            if (source.bytes().read() >= 0) {
                throw whole.error("the archive is larger than the heap; load it from a plain .npz file");
            }
            ZipFile zip = new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
            return new NpzArchive(source.name(), whole, zip);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** The input that errors about the archive as a whole come from. */
    BinaryInput input() {
        return whole;
    }

    List<String> names() throws IOException {
        try {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .toList();
        } catch (IllegalArgumentException malformedText) {
            throw new ZipException(malformedText.getMessage());
        }
    }

    <T> T inspect(String name, Inspection<T> inspection) throws IOException {
        ZipEntry entry = entry(name);
        try (InputStream in = zip.getInputStream(entry)) {
            return inspection.of(new NpyArray(new BinaryInput(file, in, entry.getSize())));
        }
    }

    Matrix matrix(String name) throws IOException {
        ZipEntry entry = entry(name);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Matrix matrix = new NpyArray(new BinaryInput(file, in, entry.getSize())).read();
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw whole.damaged("the checksum of '" + Variables.printable(name) + "' is wrong");
            }
            return matrix;
        }
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = zip.getEntry(name + SUFFIX);
        if (entry == null || entry.getSize() < 0) {
            throw whole.damaged("the array '" + Variables.printable(name) + "' is missing");
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
