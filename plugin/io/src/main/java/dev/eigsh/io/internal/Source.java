package dev.eigsh.io.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFileException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An open file, or the content of a compressed one, whose first bytes can be inspected before a format reads it. */
public final class Source implements Closeable {
    private static final int HEAD_BYTES = 4096;

    private final String name;
    private final PushbackInputStream bytes;
    private final byte[] head;
    private final long maxBytes;
    private final LoadOptions options;
    private final Shared shared;
    private @Nullable Path file;

    /** What a file has in common with the sources that are found inside it. */
    private static final class Shared {
        final Deque<Closeable> resources = new ArrayDeque<>();
        final List<String> warnings = new ArrayList<>();
        boolean sparse;
        boolean nameUsed;
    }

    private Source(String name, InputStream in, long maxBytes, LoadOptions options, Shared shared) throws IOException {
        this.shared = shared;
        shared.resources.push(in);
        this.options = options;
        this.name = name;
        this.bytes = new PushbackInputStream(in, HEAD_BYTES);
        this.head = bytes.readNBytes(HEAD_BYTES);
        this.maxBytes = maxBytes;
        bytes.unread(head);
    }

    /** The name - stands for standard input, which stays open. */
    public static Source open(Path file, LoadOptions options) throws IOException {
        boolean standardInput = file.toString().equals("-");
        long size = !standardInput && Files.isRegularFile(file) ? Files.size(file) : Long.MAX_VALUE;
        InputStream in = standardInput ? unclosable(System.in) : Files.newInputStream(file);
        try {
            Source source =
                    new Source(standardInput ? "standard input" : file.toString(), in, size, options, new Shared());
            source.file = size == Long.MAX_VALUE ? null : file;
            return source;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Text that a program has at hand. */
    public static Source of(String name, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        return new Source(name, new ByteArrayInputStream(bytes), bytes.length, LoadOptions.defaults(), new Shared());
    }

    /** The content of this compressed file or archive. */
    Source inner(String innerName, InputStream in, LoadOptions innerOptions) throws IOException {
        return new Source(innerName, in, Long.MAX_VALUE, innerOptions, shared);
    }

    /** This source once more, from the bytes that it has given. */
    public Source replay(byte[] content) throws IOException {
        return new Source(name, new ByteArrayInputStream(content), content.length, options, shared);
    }

    /** Notes that the option {@code name} has picked this member of an archive, and so picks no variable. */
    Source withNameUsed() {
        shared.nameUsed = true;
        return this;
    }

    /** The variable that is asked for. */
    public Optional<String> variable() {
        return shared.nameUsed ? Optional.empty() : options.name();
    }

    /** The content as a file, for a format that has to seek: the file itself, or a copy that lasts until this is closed. */
    public Path asFile() throws IOException {
        if (file == null) {
            Path copy = Files.createTempFile("eigsh-", ".tmp");
            closing(() -> Files.deleteIfExists(copy));
            try (OutputStream out = Files.newOutputStream(copy)) {
                Compression.bounded(name, () -> bytes).transferTo(out);
            }
            file = copy;
        }
        return file;
    }

    /** Has a resource closed when this source is. */
    public <C extends Closeable> C closing(C resource) {
        shared.resources.push(resource);
        return resource;
    }

    /** Notes a doubt, with its place and its way out. The user hears of it only if the file is then read. */
    public void warn(MatrixFileException doubt) {
        shared.warnings.add(doubt.getMessage() + ".");
    }

    public List<String> warnings() {
        return shared.warnings;
    }

    private static InputStream unclosable(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public void close() {}
        };
    }

    public LoadOptions options() {
        return options;
    }

    /** Asks for a sparse matrix. */
    public Source sparse() {
        shared.sparse = true;
        return this;
    }

    public boolean wantsSparse() {
        return shared.sparse;
    }

    /** The whole file. Call it, or {@link #text}, once. */
    public InputStream bytes() {
        return bytes;
    }

    /** The first few thousand bytes. */
    public byte[] head() {
        return head.clone();
    }

    public String name() {
        return name;
    }

    public boolean isEmpty() {
        return head.length == 0;
    }

    /** An upper bound on the length, which exposes a header that promises more than the file can hold. */
    public long maxBytes() {
        return maxBytes;
    }

    /** The start of the file as text. */
    public String headText() {
        int mark = byteOrderMarkLength();
        return new String(head, mark, head.length - mark, charset());
    }

    /** The whole file as text in which every ASCII character is one byte. Call it once. */
    public InputStream text() throws IOException {
        bytes.readNBytes(byteOrderMarkLength());
        return charset().equals(UTF_8) ? bytes : new AsciiStream(new InputStreamReader(bytes, charset()));
    }

    private int byteOrderMarkLength() {
        if (startsWith(0xef, 0xbb, 0xbf)) {
            return 3;
        }
        return startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff) ? 2 : 0;
    }

    private Charset charset() {
        // Without a mark, UTF-16 shows itself by the zero half of its first character.
        if (startsWith(0xfe, 0xff) || startsWith(0)) {
            return UTF_16BE;
        }
        return startsWith(0xff, 0xfe) || (head.length > 1 && head[1] == 0) ? UTF_16LE : UTF_8;
    }

    private boolean startsWith(int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= head.length || head[i] != (byte) signature[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        while (!shared.resources.isEmpty()) {
            shared.resources.pop().close();
        }
    }

    /** The encoding that the options name or the first bytes prove. */
    public Optional<Charset> declaredCharset() {

        int mark = head.length < 2 ? -1 : (head[0] & 0xff) << 8 | (head[1] & 0xff);
        return options.encoding().or(() -> {
            if (mark == 0xefbb) {
                return Optional.of(UTF_8);
            }
            if (mark == 0xfeff || mark >> 8 == 0) {
                return Optional.of(UTF_16BE);
            }
            return mark == 0xfffe || (mark & 0xff) == 0 ? Optional.of(UTF_16LE) : Optional.empty();
        });
    }
}
