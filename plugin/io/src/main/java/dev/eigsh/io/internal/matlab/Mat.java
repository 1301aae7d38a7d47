package dev.eigsh.io.internal.matlab;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.SparseWriter;
import dev.eigsh.io.internal.WritableFormat;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.Variables;
import dev.eigsh.sparse.SparseMatrix;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** MAT files. Those of versions 5 to 7 have a header, then one element for each variable, which may be compressed. */
public final class Mat implements WritableFormat, SparseWriter {
    private static final int HEADER_BYTES = 128;
    private static final int VERSION_OFFSET = 124;

    private static final int CHUNK_BYTES = 1 << 13;

    @Override
    public String name() {
        return "MATLAB";
    }

    @Override
    public String key() {
        return "mat";
    }

    @Override
    public List<String> extensions() {
        return List.of(".mat");
    }

    @Override
    public boolean recognizes(Source source) {
        String start = new String(source.head(), ISO_8859_1);
        return byteOrder(source.head()) != null
                || isHdf5(source.head())
                || Version4.byteOrder(source.head()) != null
                || start.startsWith("MATLAB 5.0 MAT")
                || start.equals("MATLAB 5.0");
    }

    @Override
    public Loaded read(Source source) throws IOException {
        BinaryInput in = new BinaryInput(source.name(), new BufferedInputStream(source.bytes()), source.maxBytes());
        ByteOrder order = byteOrder(source.head());
        if (isHdf5(source.head())) {
            return Version73.read(source);
        }
        if (order == null && Version4.byteOrder(source.head()) != null) {
            return Version4.read(source, in);
        }
        if (order == null) {
            throw in.damaged("there is no complete MAT header");
        }
        in.discard(HEADER_BYTES);
        Variables variables = new Variables(source);
        for (byte[] bytes = in.readNBytes(Tag.BYTES); bytes.length > 0; bytes = in.readNBytes(Tag.BYTES)) {
            if (bytes.length < Tag.BYTES) {
                throw in.cutShort();
            }
            Tag tag = Tag.of(ByteBuffer.wrap(bytes).order(order));
            BinaryInput element = in.section(tag.length());
            if (tag.type() == Tag.COMPRESSED) {
                offerCompressed(source.name(), element, order, variables);
            } else {
                new MatVariable(tag, element, order).offerTo(variables);
            }
            element.discard(element.remaining());
        }
        return variables.chosen();
    }

    @Override
    public void write(Matrix matrix, String name, OutputStream out) throws IOException {
        DenseArrays.write(matrix, name, out);
    }

    @Override
    public void write(SparseMatrix matrix, String name, OutputStream out) throws IOException {
        SparseArrays.write(matrix, name, out);
    }

    /** Inflates no more than the header of a variable that is not wanted. */
    private static void offerCompressed(String file, BinaryInput element, ByteOrder order, Variables variables)
            throws IOException {
        Inflater inflater = new Inflater();
        try {
            BinaryInput inflated =
                    new BinaryInput(file, new InflaterInputStream(element, inflater, CHUNK_BYTES), Long.MAX_VALUE);
            Tag tag = Tag.of(inflated.buffer(Tag.BYTES, order));
            MatVariable variable = new MatVariable(tag, inflated.section(tag.length()), order);
            variable.offerTo(variables);
            // Reaching the end of the stream is what verifies its checksum.
            if (variable.wasRead() && inflated.readNBytes(Tag.BYTES).length == Tag.BYTES) {
                throw element.damaged("a variable inflates to more than its declared size");
            }
        } finally {
            inflater.end();
        }
    }

    private static @Nullable ByteOrder byteOrder(byte[] head) {
        String text = new String(head, ISO_8859_1);
        if (text.startsWith("\0\1IM", VERSION_OFFSET)) {
            return LITTLE_ENDIAN;
        }
        return text.startsWith("\1\0MI", VERSION_OFFSET) ? BIG_ENDIAN : null;
    }

    private static boolean isHdf5(byte[] head) {
        String text = new String(head, ISO_8859_1);
        return text.startsWith("MATLAB 7.3 MAT-file") || text.startsWith("\0\2IM", VERSION_OFFSET);
    }
}
