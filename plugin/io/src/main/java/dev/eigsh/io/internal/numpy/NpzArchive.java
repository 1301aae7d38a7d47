package dev.eigsh.io.internal.numpy;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.BinaryInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The arrays of an archive, by name. With the archive's directory at hand, no array is inflated but those that are wanted.
 */
final class NpzArchive {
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
        BinaryInput whole = new BinaryInput(source.name(), InputStream.nullInputStream(), 0);
        return new NpzArchive(
                source.name(), whole, source.closing(new ZipFile(source.asFile().toFile())));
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
                throw whole.damaged("the checksum of '" + Failures.printable(name) + "' is wrong");
            }
            return matrix;
        }
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = zip.getEntry(name + SUFFIX);
        if (entry == null || entry.getSize() < 0) {
            throw whole.damaged("the array '" + Failures.printable(name) + "' is missing");
        }
        return entry;
    }
}
