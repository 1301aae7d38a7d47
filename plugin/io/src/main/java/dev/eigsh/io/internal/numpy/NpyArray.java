package dev.eigsh.io.internal.numpy;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eigsh.Matrix;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.BinaryInput.Numbers;
import dev.eigsh.io.internal.arrays.Matrices;
import dev.eigsh.io.internal.arrays.NumberType;
import dev.eigsh.io.internal.arrays.Variables;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An array whose header has been read, and whose entries come next in the input. */
final class NpyArray {
    static final String MAGIC = "\u0093NUMPY";

    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern DESCR = field("descr", "(\\[|['\"][^'\"]{2,40}['\"])");
    private static final Pattern FORTRAN_ORDER = field("fortran_order", "(True|False)");
    private static final Pattern SHAPE = field("shape", "\\(([^)]{0,1000})\\)");
    private static final Pattern LENGTH = Pattern.compile("\\s*(\\d{1,18})L?\\s*"); // Python 2 writes 3L

    private final BinaryInput in;
    private final boolean bigEndian;
    private final String typeCode;
    private final boolean byColumns;
    private final long[] shape;

    NpyArray(BinaryInput in) throws IOException {
        this.in = in;
        String header = header();
        String descr = value(DESCR, header).replace("'", "").replace("\"", "");
        this.bigEndian = descr.startsWith(">");
        this.typeCode = "<>|=".indexOf(descr.charAt(0)) < 0 ? descr : descr.substring(1);
        this.byColumns = value(FORTRAN_ORDER, header).equals("True");
        this.shape = shape(value(SHAPE, header));
    }

    long rows() {
        return shape.length > 0 ? shape[0] : 1;
    }

    long cols() {
        return shape.length > 1 ? shape[1] : 1;
    }

    boolean isMatrix() {
        return numberType() != null && shape.length <= 2;
    }

    /** What an array that is no matrix is instead. */
    String kind() {
        if (numberType() != null) {
            return Variables.arrayOf(shape);
        }
        return switch (typeCode.charAt(0)) {
            case 'O' -> "an array of pickled Python objects";
            case '[', 'V' -> "a structured array";
            case 'S', 'U' -> "text";
            case 'M', 'm' -> "an array of dates or times";
            default -> "an array of type " + Failures.printable(typeCode);
        };
    }

    Matrix read() throws IOException {
        NumberType type = numberType();
        if (type == null || shape.length > 2) {
            throw in.error("this is " + kind() + ", not a matrix; save "
                    + (type == null ? "its numbers as float64 or complex128" : "a slice of two dimensions"));
        }
        boolean complex = typeCode.startsWith("c");
        long count = (long) ((double) rows() * (double) cols() * (complex ? 2 : 1)); // saturates
        Numbers numbers = in.numbers(type, bigEndian ? BIG_ENDIAN : LITTLE_ENDIAN, count);
        Matrix matrix = Matrices.zeros(rows(), cols(), complex, in::error);
        int lines = count == 0 ? 0 : byColumns ? matrix.cols() : matrix.rows();
        for (int line = 0; line < lines; line++) {
            readLine(numbers, matrix, line);
        }
        if (in.read() >= 0) {
            throw in.error("more data follows the " + rows() + "x" + cols()
                    + " array; save one array to a file, or several with numpy.savez");
        }
        return matrix;
    }

    /** The content of an array that holds one short ASCII word. */
    String word() throws IOException {
        return new String(in.readNBytes(64), ISO_8859_1).replace("\0", "");
    }

    private void readLine(Numbers numbers, Matrix matrix, int line) throws IOException {
        boolean complex = matrix.isComplex();
        int length = byColumns ? matrix.rows() : matrix.cols();
        for (int k = 0; k < length; k++) {
            double re = numbers.next();
            Matrices.set(matrix, byColumns ? k : line, byColumns ? line : k, re, complex ? numbers.next() : 0);
        }
    }

    private @Nullable NumberType numberType() {
        return switch (typeCode) {
            case "b1" -> NumberType.BOOL;
            case "i1" -> NumberType.INT8;
            case "i2" -> NumberType.INT16;
            case "i4" -> NumberType.INT32;
            case "i8" -> NumberType.INT64;
            case "u1" -> NumberType.UINT8;
            case "u2" -> NumberType.UINT16;
            case "u4" -> NumberType.UINT32;
            case "u8" -> NumberType.UINT64;
            case "f2" -> NumberType.FLOAT16;
            case "f4", "c8" -> NumberType.FLOAT32;
            case "f8", "c16" -> NumberType.FLOAT64;
            default -> null;
        };
    }

    private String header() throws IOException {
        if (!new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC)) {
            throw in.error("this is not a NumPy array, and pickles are never read; write it with numpy.save");
        }
        int version = in.buffer(2, LITTLE_ENDIAN).get();
        if (version < 1 || version > 3) {
            throw in.error("version " + version + " of the .npy format is unknown; save it as version 1, 2 or 3");
        }
        int length = version == 1
                ? Short.toUnsignedInt(in.buffer(2, LITTLE_ENDIAN).getShort())
                : in.buffer(4, LITTLE_ENDIAN).getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw in.damaged("the header claims a length of " + Integer.toUnsignedString(length) + " bytes");
        }
        return new String(in.buffer(length, LITTLE_ENDIAN).array(), ISO_8859_1);
    }

    private long[] shape(String tuple) {
        String[] parts = tuple.split(",", -1);
        long[] lengths = new long[parts[parts.length - 1].isBlank() ? parts.length - 1 : parts.length];
        for (int i = 0; i < lengths.length; i++) {
            Matcher length = LENGTH.matcher(parts[i]);
            if (!length.matches()) {
                throw in.damaged("the header gives the shape (" + Failures.printable(tuple) + ")");
            }
            lengths[i] = Long.parseLong(length.group(1));
        }
        return lengths;
    }

    private String value(Pattern field, String header) {
        Matcher matcher = field.matcher(header);
        if (!matcher.find()) {
            throw in.damaged("the header lacks the type, the order or the shape of the array");
        }
        return matcher.group(1);
    }

    private static Pattern field(String key, String value) {
        return Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value);
    }
}
