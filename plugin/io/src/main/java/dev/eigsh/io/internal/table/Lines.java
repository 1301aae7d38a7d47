package dev.eigsh.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/** Decodes text and cuts it into lines, inside one buffer. A line break within quotes does not end a line. */
final class Lines {
    private static final long MAX_CHARACTERS = Math.min(Runtime.getRuntime().maxMemory() / 256, 1 << 28);
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final String file;
    private final Reader in;
    private final boolean undecoded;
    private char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private int position;
    private int limit;
    private long number;
    private long nextNumber = 1;

    Lines(Source source) throws IOException {
        Optional<Charset> charset = source.declaredCharset();
        file = source.name();
        // Bytes of an unknown encoding pass as they are: numbers are ASCII in all, and text() decodes the rest.
        undecoded = charset.isEmpty();
        in = new InputStreamReader(source.bytes(), charset.orElse(ISO_8859_1));
        if (available() && buffer[0] == '\ufeff') {
            position++;
        }
    }

    boolean next() throws IOException {
        start = position;
        number = nextNumber++;
        if (!available()) {
            return false;
        }
        boolean comment = buffer[start] == '#' || buffer[start] == '%';
        while (available()) {
            int i = position;
            while (i < limit && buffer[i] > '"') {
                i++;
            }
            position = i;
            if (i == limit) {
                continue;
            }
            char c = buffer[position++];
            if (c == '\n' || c == '\r') {
                int length = position - 1 - start;
                if (c == '\r' && available() && buffer[position] == '\n') {
                    position++;
                }
                end = start + length;
                return true;
            }
            if (c == '"' && !comment && (i == start || ",;|\t \"".indexOf(buffer[i - 1]) >= 0)) {
                skipQuoted();
            }
        }
        end = position;
        return true;
    }

    private void skipQuoted() throws IOException {
        while (available()) {
            char c = buffer[position++];
            if (c == '"') {
                return;
            }
            nextNumber += c == '\n' ? 1 : 0;
        }
        throw new MatrixFileException(file, number, 1, "a quote opens on this line and never closes; close it");
    }

    char[] buffer() {
        return buffer;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    long number() {
        return number;
    }

    String text() {
        return text(start, end);
    }

    String text(int from, int to) {
        String text = new String(buffer, from, to - from);
        if (!undecoded) {
            return text;
        }
        byte[] bytes = text.getBytes(ISO_8859_1);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, WINDOWS);
        }
    }

    private boolean available() throws IOException {
        return position < limit || refill();
    }

    /** Reads more, keeping the current line in one piece. */
    private boolean refill() throws IOException {
        Failures.checkInterrupt();
        if (limit - start >= MAX_CHARACTERS) {
            throw new MatrixFileException(
                    file, number, 1, "this line is too long for the heap; give Java more with -Xmx");
        }
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, limit - start);
            position -= start;
            limit -= start;
            start = 0;
        } else if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        int count = in.read(buffer, limit, buffer.length - limit);
        limit += Math.max(count, 0);
        return count > 0;
    }
}
