package dev.eigsh.io.internal.matlab;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.Matrices;
import dev.eigsh.io.internal.arrays.NumberType;
import dev.eigsh.io.internal.arrays.Sink;
import dev.eigsh.io.internal.arrays.SparseEntries;
import dev.eigsh.io.internal.arrays.Variables;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** MAT files of version 4: for each variable five integers, its name, and its entries column by column. */
final class Version4 {

    private static final int HEADER_BYTES = 20;
    private static final List<NumberType> TYPES = List.of(
            NumberType.FLOAT64,
            NumberType.FLOAT32,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);
    private static final int TEXT = 1;
    private static final int SPARSE = 2;

    private Version4() {}

    /** There is no signature, so the integers themselves have to make sense: type, rows, columns, complex, the name's length. */
    static @Nullable ByteOrder byteOrder(byte[] head) {
        for (ByteOrder order : head.length < HEADER_BYTES
                ? List.<ByteOrder>of()
                : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            ByteBuffer header = ByteBuffer.wrap(head).order(order);
            int type = header.getInt(0) - (order.equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
            int nameLength = header.getInt(16);
            if (type >= 0
                    && type / 10 < TYPES.size()
                    && type % 10 <= SPARSE
                    && header.getInt(4) >= 0
                    && header.getInt(8) >= 0
                    && (header.getInt(12) & ~1) == 0
                    && nameLength > 1
                    && nameLength < 256) {
                return order;
            }
        }
        return null;
    }

    static Loaded read(Source source, BinaryInput in) throws IOException {
        Variables variables = new Variables(source);
        for (byte[] bytes = in.readNBytes(HEADER_BYTES); bytes.length > 0; bytes = in.readNBytes(HEADER_BYTES)) {
            ByteOrder order = byteOrder(bytes);
            if (order == null) {
                throw in.damaged("something other than a variable follows the last one");
            }
            ByteBuffer header = ByteBuffer.wrap(bytes).order(order);
            int type = header.getInt(0) % 1000;
            int rows = header.getInt(4);
            int cols = header.getInt(8);
            boolean complex = header.getInt(12) == 1;
            String name = new String(in.buffer(header.getInt(16), order).array(), StandardCharsets.ISO_8859_1)
                    .replace("\0", "");
            NumberType numbers = TYPES.get(type / 10);
            BinaryInput data = in.section((long) ((double) rows * cols * numbers.bytes() * (complex ? 2 : 1)));
            if (type % 10 == TEXT) {
                variables.other(name, "text");
            } else if (type % 10 == SPARSE) {
                offerSparse(variables, name, full(data, numbers, order, rows, cols, /* complex= */ false), data);
            } else {
                variables.matrix(
                        name, rows, cols, () -> new Loaded.Dense(full(data, numbers, order, rows, cols, complex)));
            }
            data.discard(data.remaining());
        }
        return variables.chosen();
    }

    private static Matrix full(BinaryInput in, NumberType type, ByteOrder order, int rows, int cols, boolean complex)
            throws IOException {
        BinaryInput.Numbers numbers = in.numbers(type, order, (long) rows * cols * (complex ? 2 : 1));
        Matrix matrix = Matrices.zeros(rows, cols, complex, in::error);
        for (int k = 0; k < rows * cols; k++) {
            Matrices.set(matrix, k % rows, k / rows, numbers.next(), 0);
        }
        for (int k = 0; complex && k < rows * cols; k++) {
            Matrices.set(
                    matrix,
                    k % rows,
                    k / rows,
                    matrix.getComplex(k % rows, k / rows).re(),
                    numbers.next());
        }
        return matrix;
    }

    /** A row for each entry, with its position from 1 and its parts, and a last row with the size. */
    private static void offerSparse(Variables variables, String name, Matrix list, BinaryInput in) throws IOException {
        if (list.rows() == 0 || list.cols() < 3 || list.cols() > 4 || !(list.get(-1, 0) >= 0 && list.get(-1, 1) >= 0)) {
            throw in.damaged("the sparse matrix '" + Failures.printable(name) + "' has no size");
        }
        long rows = (long) list.get(-1, 0);
        long cols = (long) list.get(-1, 1);
        variables.matrix(name, rows, cols, () -> {
            Sink matrix = Sink.of(variables.source(), rows, cols, list.cols() == 4, in::error);
            SparseEntries entries = new SparseEntries(in, matrix);
            for (int k = 0; k < list.rows() - 1; k++) {
                entries.add(
                        list.get(k, 0) - 1,
                        list.get(k, 1) - 1,
                        new Complex(list.get(k, 2), matrix.complex ? list.get(k, 3) : 0));
            }
            return matrix.finish();
        });
    }
}
