package dev.eigsh.io.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.io.LoadOptions;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** An open file, inflated if it was compressed, whose first bytes can be inspected before a format reads it. */
public final class Source implements Closeable {
    private static final int HEAD_BYTES = 4096;

    private final String name;
    private final PushbackInputStream bytes;
    private final byte[] head;
    private final long maxBytes;
    private final LoadOptions options;
    private boolean sparse;

    private Source(String name, InputStream in, long maxBytes, LoadOptions options) throws IOException {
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
            Source source = new Source(standardInput ? "standard input" : file.toString(), in, size, options);
            return source.startsWith(0x1f, 0x8b)
                    ? new Source(source.name, new BoundedInflation(source.name, source.bytes), Long.MAX_VALUE, options)
                    : source;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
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
        sparse = true;
        return this;
    }

    public boolean wantsSparse() {
        return sparse;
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
        bytes.close();
    }
}
