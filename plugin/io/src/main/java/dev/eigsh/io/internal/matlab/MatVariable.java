package dev.eigsh.io.internal.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.BinaryInput.Numbers;
import dev.eigsh.io.internal.arrays.Matrices;
import dev.eigsh.io.internal.arrays.NumberType;
import dev.eigsh.io.internal.arrays.Sink;
import dev.eigsh.io.internal.arrays.SparseEntries;
import dev.eigsh.io.internal.arrays.Variables;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * One variable of a MAT file. Its header is read here because the MAT File Library allocates whatever a header claims,
 * and sparse data because the library rejects some that MATLAB writes.
 */
final class MatVariable {
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int CHAR = 4;
    static final int SPARSE = 5;
    private static final int LAST_NUMERIC = 15;
    private static final int FUNCTION = 16;
    private static final int OPAQUE = 17;
    private static final int LOGICAL_FLAG = 0x200;
    static final int COMPLEX_FLAG = 0x800;
    private static final int LONGEST_HEADER_PART = 2048;

    private static final int LONGEST_NAMES = 1 << 22;
    private static final int DEEPEST = 16;

    private final BinaryInput in;
    private final ByteOrder order;
    private final int flags;
    private final int arrayClass;
    private final long[] shape;
    private final String name;
    private boolean read;

    MatVariable(Tag tag, BinaryInput in, ByteOrder order) throws IOException {
        this(tag, in, order, "");
    }

    /** A field of a struct has no name of its own, and gets its path. */
    private MatVariable(Tag tag, BinaryInput in, ByteOrder order, String path) throws IOException {
        if (tag.type() != Tag.MATRIX) {
            throw in.damaged("something other than a variable follows the header");
        }
        this.in = in;
        this.order = order;
        this.flags = headerPart(8).getInt();
        this.arrayClass = flags & 0xff;
        this.shape = arrayClass == OPAQUE ? new long[0] : shape();
        String own = new String(headerPart(0).array(), UTF_8);
        this.name = path.isEmpty() ? own : path;
    }

    void offerTo(Variables variables) throws IOException {
        if (arrayClass == STRUCT
                && Arrays.stream(shape).allMatch(length -> length == 1)
                && name.chars().filter(c -> c == '.').count() < DEEPEST) {
            variables.other(name, kind());
            offerFields(variables);
        } else if (arrayClass < SPARSE || arrayClass > LAST_NUMERIC) {
            variables.other(name, kind());
        } else if (name.isEmpty()) {
            variables.other("subsystem", "the data of objects");
        } else if (Arrays.stream(shape).skip(2).anyMatch(length -> length != 1)) {
            variables.other(name, Variables.arrayOf(shape));
        } else {
            variables.matrix(name, shape[0], shape[1], () -> read(variables.source()));
        }
    }

    private void offerFields(Variables variables) throws IOException {
        int length = headerPart(4).getInt();
        Tag tag = Tag.read(in, order);
        if (length < 0
                || tag.length() > LONGEST_NAMES
                || (tag.length() > 0 && (length == 0 || tag.length() % length != 0))) {
            throw in.damaged("the field names of '" + Failures.printable(name) + "' do not have their declared length");
        }
        byte[] names = in.buffer((int) tag.length(), order).array();
        in.discard(tag.padding());
        for (int from = 0; from < names.length; from += length) {
            Tag field = Tag.of(in.buffer(Tag.BYTES, order));
            BinaryInput content = in.section(field.length());
            if (field.length() > 0) {
                String path = name + "." + new String(names, from, length, UTF_8).replaceFirst("(?s)\0.*", "");
                new MatVariable(field, content, order, path).offerTo(variables);
            }
            content.discard(content.remaining());
        }
        read = in.remaining() == 0;
    }

    boolean wasRead() {
        return read;
    }

    private String kind() {
        return switch (arrayClass) {
            case CELL -> "a cell array";
            case STRUCT -> "a struct";
            case CHAR -> "text";
            case FUNCTION -> "a function handle";
            default -> "an object";
        };
    }

    private Loaded read(Source source) throws IOException {
        boolean complex = (flags & COMPLEX_FLAG) != 0;
        Loaded matrix;
        if (arrayClass == SPARSE) {
            matrix = readSparse(Sink.of(source, shape[0], shape[1], complex, in::error));
        } else {
            matrix = new Loaded.Dense(Matrices.zeros(shape[0], shape[1], complex, in::error));
            DenseArrays.read(in, order, flags, matrix.dense());
        }
        if (in.remaining() > 0) {
            throw in.damaged("'" + Failures.printable(name) + "' has more data than its size calls for");
        }
        read = true;
        return matrix;
    }

    private Loaded readSparse(Sink matrix) throws IOException {
        Matrix rows = column(Tag.read(in, order));
        Matrix starts = column(Tag.read(in, order));
        Tag tag = Tag.read(in, order);
        // MATLAB tags the values of a logical matrix as doubles, but writes one byte for each.
        boolean bytes = (flags & LOGICAL_FLAG) != 0
                && tag.numberType() == NumberType.FLOAT64
                && starts.rows() > 0
                && tag.length() < Double.BYTES * starts.get(starts.rows() - 1, 0);
        Matrix values = bytes ? column(tag, NumberType.BOOL) : column(tag);
        if (matrix.complex) {
            Matrix imaginary = column(Tag.read(in, order));
            if (imaginary.rows() != values.rows()) {
                throw in.damaged("the real and imaginary parts differ in length");
            }
            for (int k = 0; k < values.rows(); k++) {
                values.set(k, 0, new Complex(values.getComplex(k, 0).re(), imaginary.get(k, 0)));
            }
        }
        new SparseEntries(in, matrix).addCompressed(true, starts, rows, values);
        return matrix.finish();
    }

    private Matrix column(Tag tag) throws IOException {
        NumberType type = tag.numberType();
        if (type == null || tag.length() % type.bytes() != 0) {
            throw in.damaged("a part of '" + Failures.printable(name) + "' holds no numbers");
        }
        return column(tag, type);
    }

    private Matrix column(Tag tag, NumberType type) throws IOException {
        long count = tag.length() / type.bytes();
        Numbers numbers = in.numbers(type, order, count);
        Matrix column = Matrices.zeros(count, 1, false, in::error);
        for (int k = 0; k < count; k++) {
            column.set(k, 0, numbers.next());
        }
        in.discard(tag.padding());
        return column;
    }

    private long[] shape() throws IOException {
        ByteBuffer part = headerPart(8);
        long[] lengths = new long[part.remaining() / Integer.BYTES];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Integer.toUnsignedLong(part.getInt());
        }
        return lengths;
    }

    private ByteBuffer headerPart(int shortest) throws IOException {
        Tag tag = Tag.read(in, order);
        if (tag.length() < shortest || tag.length() > LONGEST_HEADER_PART) {
            throw in.damaged("the header of a variable has a part of " + tag.length() + " bytes");
        }
        ByteBuffer part = in.buffer((int) tag.length(), order);
        in.discard(tag.padding());
        return part;
    }
}
