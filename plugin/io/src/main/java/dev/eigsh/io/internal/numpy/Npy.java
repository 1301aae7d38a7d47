package dev.eigsh.io.internal.numpy;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Loaded;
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
    private static final int CHUNK_BYTES = 1 << 18;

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
    public Loaded read(Source source) throws IOException {
        return new Loaded.Dense(new NpyArray(new BinaryInput(source.name(), source.bytes(), source.maxBytes())).read());
    }

    @Override
    public void write(Matrix matrix, String name, OutputStream out) throws IOException {
        writeAs(matrix, "(" + matrix.rows() + ", " + matrix.cols() + ")", out);
    }

    static void writeAs(Matrix matrix, String shape, OutputStream out) throws IOException {
        out.write(header(matrix.isComplex() ? "<c16" : "<f8", shape));
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(LITTLE_ENDIAN);
        int width = matrix.isComplex() ? 2 : 1;
        // A short row is gathered together with the next ones, which lie in the same cache lines.
        int height = Math.max(1, CHUNK_BYTES / Double.BYTES / width / Math.max(matrix.cols(), 1));
        int length = Math.min(matrix.cols(), CHUNK_BYTES / Double.BYTES / width);
        double[] numbers = new double[CHUNK_BYTES / Double.BYTES];
        for (int top = 0; top < matrix.rows(); top += Math.min(height, matrix.rows() - top)) {
            for (int left = 0; left < matrix.cols(); left += Math.min(length, matrix.cols() - left)) {
                int count = gather(
                        matrix,
                        top,
                        Math.min(height, matrix.rows() - top),
                        left,
                        Math.min(length, matrix.cols() - left),
                        numbers);
                chunk.asDoubleBuffer().put(numbers, 0, count);
                out.write(chunk.array(), 0, count * Double.BYTES);
            }
        }
    }

    static byte[] header(String type, String shape) {
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }";
        ByteBuffer chunk = ByteBuffer.allocate(HEADER_BYTES).order(LITTLE_ENDIAN);
        chunk.put(NpyArray.MAGIC.getBytes(ISO_8859_1)).put((byte) 1).put((byte) 0);
        chunk.putShort((short) (HEADER_BYTES - PREAMBLE_BYTES)).put(fields.getBytes(ISO_8859_1));
        while (chunk.position() < HEADER_BYTES - 1) {
            chunk.put((byte) ' ');
        }
        return chunk.put((byte) '\n').array();
    }

    /** Lays out a rectangle row by row, and returns how many numbers that took. */
    private static int gather(Matrix matrix, int top, int height, int left, int length, double[] numbers) {
        boolean complex = matrix.isComplex();
        for (int j = 0; j < length; j++) {
            for (int i = 0; i < height; i++) {
                if (complex) {
                    Complex entry = matrix.getComplex(top + i, left + j);
                    numbers[2 * (i * length + j)] = entry.re();
                    numbers[2 * (i * length + j) + 1] = entry.im();
                } else {
                    numbers[i * length + j] = matrix.get(top + i, left + j);
                }
            }
        }
        return (complex ? 2 : 1) * height * length;
    }
}
