package dev.eigsh.io.internal;

import dev.eigsh.io.MatrixFileException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;

/** Takes the one matrix out of a zip or tar archive. Nothing is unpacked under its own name, so no path in it matters. */
final class Archives {

    /** What archives have beside their data. */
    private static final Pattern EXTRA = Pattern.compile(
            "(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|(read_?me|licen[cs]e|copying|citation)[^/]*|[^/]*\\.(md|pdf|png|jpg|html))");

    private static final int MOST_LISTED = 20;

    private Archives() {}

    static boolean isZip(Source source) {
        return new String(source.head(), StandardCharsets.ISO_8859_1).startsWith("PK\3\4");
    }

    static boolean isTar(Source source) {
        return new String(source.head(), StandardCharsets.ISO_8859_1).matches("(?s).{257}ustar[\0 ].*");
    }

    /** The member that is meant, as a source that closes with the archive's. */
    static Source member(Source archive) throws IOException {
        Path file = archive.asFile();
        try {
            return isZip(archive) ? ofZip(archive, file) : ofTar(archive, file);
        } catch (IOException | RuntimeException e) {
            throw Compression.damage(e);
        }
    }

    private static Source ofZip(Source archive, Path file) throws IOException {
        ZipFile zip = archive.closing(ZipFile.builder().setPath(file).get());
        List<String> names = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipArchiveEntry::getName)
                .toList();
        if (names.contains("xl/workbook.xml")) {
            return archive.inner(
                    archive.name(),
                    Files.newInputStream(file),
                    archive.options().format("xlsx"));
        }
        ZipArchiveEntry entry = zip.getEntry(choose(archive, names));
        if (!zip.canReadEntryData(entry)) {
            throw new MatrixFileException(
                    archive.name(),
                    "the archive is encrypted, or compressed in a way that cannot be read; unpack it first");
        }
        return inner(
                archive,
                entry.getName(),
                () -> ChecksumInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .setChecksum(new CRC32())
                        .setExpectedChecksumValue(entry.getCrc())
                        .setCountThreshold(entry.getSize())
                        .get());
    }

    private static Source ofTar(Source archive, Path file) throws IOException {
        TarFile tar = archive.closing(new TarFile(file));
        List<TarArchiveEntry> entries = tar.getEntries().stream()
                .filter(entry -> entry.isFile() && !entry.isSymbolicLink() && !entry.isLink())
                .toList();
        List<String> names = entries.stream().map(TarArchiveEntry::getName).toList();
        String name = choose(archive, names);
        return inner(archive, name, () -> tar.getInputStream(entries.get(names.indexOf(name))));
    }

    private static Source inner(Source archive, String member, Compression.Opener opener) throws IOException {
        String name = archive.name() + "/" + Failures.printable(member.substring(member.lastIndexOf('/') + 1));
        Source inner = archive.inner(name, Compression.bounded(name, opener), archive.options());
        return archive.options()
                        .name()
                        .filter(wanted -> isNamed(member, wanted))
                        .isPresent()
                ? inner.withNameUsed()
                : inner;
    }

    /** The one that {@code name} asks for, or the only one; or as in the SuiteSparse collection, the one named as its folder is. */
    private static String choose(Source archive, List<String> names) {
        List<String> data =
                names.stream().filter(EXTRA.asMatchPredicate().negate()).toList();
        Optional<String> wanted = archive.options().name();
        List<String> asked = names.stream()
                .filter(name -> wanted.isPresent() && isNamed(name, wanted.get()))
                .toList();
        List<String> leading = data.stream()
                .filter(name -> wanted.isEmpty() && name.matches("(.*/)?([^/]+)/\\2\\.(mtx|rb|mat)"))
                .toList();
        return Stream.of(asked, data, leading)
                .filter(candidates -> candidates.size() == 1)
                .findFirst()
                .orElseThrow(() -> new MatrixFileException(
                        archive.name(),
                        data.isEmpty()
                                ? "the archive holds no matrix"
                                : "the archive holds several files; choose with name: from "
                                        + data.stream()
                                                .limit(MOST_LISTED)
                                                .map(Failures::printable)
                                                .collect(Collectors.joining(", "))
                                        + (data.size() > MOST_LISTED ? " and more" : "")))
                .get(0);
    }

    private static boolean isNamed(String member, String wanted) {
        return ("/" + member).endsWith("/" + wanted)
                || ("/" + member).replaceFirst("\\.[^/]*$", "").endsWith("/" + wanted);
    }
}
