package dev.eigsh.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Presents decoded text as one byte a character, with {@code ?} for what is not ASCII. */
final class AsciiStream extends InputStream {
    private final Reader text;

    AsciiStream(Reader text) {
        this.text = text;
    }

    @Override
    public int read() throws IOException {
        int character = text.read();
        return character < 0 ? -1 : narrow(character);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        char[] characters = new char[length];
        int count = text.read(characters);
        for (int i = 0; i < count; i++) {
            target[offset + i] = narrow(characters[i]);
        }
        return count;
    }

    private static byte narrow(int character) {
        return (byte) (character < 0x80 ? character : '?');
    }
}
