package dev.eigsh.shell.internal.firstcall;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The compiled classes of recent scripts, so that a second run needs no compiler. An entry holds the script's whole text, and
 * serves only that text. The launcher names a folder for each build and each Java. A cache that fails is a cache that misses.
 */
public final class ScriptCache {
    private static final int MOST_ENTRIES = 100;

    private final Path folder;

    public ScriptCache(Path folder) {
        this.folder = folder;
    }

    /** The cache that the property {@code eigsh.cache} names, if it names one. */
    public static Optional<ScriptCache> configured() {
        String folder = System.getProperty("eigsh.cache", "");
        return folder.isEmpty() ? Optional.empty() : Optional.of(new ScriptCache(Path.of(folder)));
    }

    /** The bytes of each class by its name; empty if this code is not known. */
    public Map<String, byte[]> find(String code) {
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(fileFor(code)))) {
            // Reading to the end verifies the checksum.
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            Map<String, byte[]> classes = new HashMap<>();
            boolean same = Arrays.equals(in.readNBytes(in.readInt()), code.getBytes(UTF_8));
            while (same && in.available() > 0) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            return classes;
        } catch (IOException missingOrDamaged) {
            return Map.of();
        }
    }

    public void keep(String code, Map<String, byte[]> classes) {
        try {
            // A script may hold a password.
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            dropOldest();
            Path draft = folder.resolve(ProcessHandle.current().pid() + ".draft");
            Files.write(draft, entry(code, classes));
            Files.move(draft, fileFor(code), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | UnsupportedOperationException unwritable) {
            // The next run compiles again.
        }
    }

    private static byte[] entry(String code, Map<String, byte[]> classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(bytes))) {
            writeSized(out, code.getBytes(UTF_8));
            for (Map.Entry<String, byte[]> type : classes.entrySet()) {
                out.writeUTF(type.getKey());
                writeSized(out, type.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static void writeSized(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private void dropOldest() throws IOException {
        File[] entries = folder.toFile().listFiles();
        if (entries != null && entries.length >= MOST_ENTRIES) {
            Files.deleteIfExists(Collections.min(List.of(entries), Comparator.comparingLong(File::lastModified))
                    .toPath());
        }
    }

    private Path fileFor(String code) {
        return folder.resolve(Integer.toHexString(code.hashCode()));
    }
}
