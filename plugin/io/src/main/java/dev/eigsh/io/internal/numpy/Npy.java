package dev.eigsh.io.internal.numpy;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.WritableFormat;
import dev.eigsh.io.internal.arrays.BinaryInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** One array, as {@code numpy.save} writes it. */
public final class Npy implements WritableFormat {
    private static final int PREAMBLE_BYTES = 10;
    private static final int HEADER_BYTES = 128; // a multiple of 64, with room for any two dimensions
    private static final int CHUNK_BYTES = 1 << 16;

    @Override
    public String name() {
        return "NumPy";
    }

    @Override
    public String key() {
        return "npy";
    }

    @Override
    public List<String> extensions() {
        return List.of(".npy");
    }

    @Override
    public boolean recognizes(Source source) {
        return new String(source.head(), ISO_8859_1).startsWith(NpyArray.MAGIC);
    }

    @Override
    public Matrix read(Source source) throws IOException {
        return new NpyArray(new BinaryInput(source.name(), source.bytes(), source.maxBytes())).read();
    }

    @Override
    public void write(Matrix matrix, String name, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(LITTLE_ENDIAN);
        putHeader(matrix, chunk);
        for (int row = 0; row < matrix.rows(); row++) {
            putRow(matrix, row, chunk, out);
        }
        drain(chunk, out);
    }

    private static void drain(ByteBuffer chunk, OutputStream out) throws IOException {
        out.write(chunk.array(), chunk.arrayOffset(), chunk.position());
        chunk.clear();
    }

    private static void putHeader(Matrix matrix, ByteBuffer chunk) {
        String fields = "{'descr': '" + (matrix.isComplex() ? "<c16" : "<f8") + "', 'fortran_order': False, 'shape': ("
                + matrix.rows() + ", " + matrix.cols() + "), }";
        chunk.put(NpyArray.MAGIC.getBytes(ISO_8859_1)).put((byte) 1).put((byte) 0);
        chunk.putShort((short) (HEADER_BYTES - PREAMBLE_BYTES)).put(fields.getBytes(ISO_8859_1));
        while (chunk.position() < HEADER_BYTES - 1) {
            chunk.put((byte) ' ');
        }
        chunk.put((byte) '\n');
    }

    private static void putRow(Matrix matrix, int row, ByteBuffer chunk, OutputStream out) throws IOException {
        for (int col = 0; col < matrix.cols(); col++) {
            if (!chunk.hasRemaining()) {
                drain(chunk, out);
            }
            if (matrix.isComplex()) {
                Complex entry = matrix.getComplex(row, col);
                chunk.putDouble(entry.re()).putDouble(entry.im());
            } else {
                chunk.putDouble(matrix.get(row, col));
            }
        }
    }
}
