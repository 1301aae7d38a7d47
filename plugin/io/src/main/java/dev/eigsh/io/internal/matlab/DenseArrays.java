package dev.eigsh.io.internal.matlab;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.TooLargeException;
import dev.eigsh.io.internal.Failures;
import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.Matrices;
import dev.eigsh.io.internal.arrays.NumberType;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Sources;

/** Moves full arrays between a matrix and the MAT File Library, which encodes them. */
final class DenseArrays {
    private static final int ARRAY_HEADER_BYTES = 48;
    private static final int CHUNK_BYTES = 1 << 16;
    static final long LONGEST_VARIABLE = Integer.MAX_VALUE - 256;

    private DenseArrays() {}

    /** Fills {@code target} from the data of a variable whose header has been read. */
    static void read(BinaryInput in, ByteOrder order, int flags, Matrix target) throws IOException {
        if (in.remaining() > LONGEST_VARIABLE) {
            throw in.error("a variable claims over 2 GB, which MAT v7 does not allow; save it as .npy");
        }
        var array = decode(in, order, flags, target);
        int rows = target.rows();
        boolean unsigned = array.getType() == MatlabType.UInt64;
        for (int k = 0, count = rows * target.cols(); k < count; k++) {
            double re = unsigned ? NumberType.unsigned(array.getLong(k)) : array.getDouble(k);
            double im = unsigned ? NumberType.unsigned(array.getImaginaryLong(k)) : array.getImaginaryDouble(k);
            Matrices.set(target, k % rows, k / rows, re, im);
        }
    }

    static void requireName(String name) throws IOException {
        if (!name.matches("[A-Za-z]\\w{0,62}")) {
            throw new IOException("'" + Failures.printable(name) + "' is no name for a MATLAB variable;"
                    + " use a letter and then up to 62 letters, digits or underscores");
        }
    }

    static void write(Matrix matrix, String name, OutputStream out) throws IOException {
        requireName(name);
        int rows = matrix.rows();
        boolean complex = matrix.isComplex();
        if (planeBytes(matrix) * (complex ? 2 : 1) > LONGEST_VARIABLE) {
            throw new IOException("MAT v7 allows a variable 2 GB; save this matrix as .npy");
        }
        var array = Mat5.newNumerical(
                Mat5.dims(rows, matrix.cols()), MatlabType.Double, false, complex, new HeapBuffers(matrix));
        for (int k = 0, count = rows * matrix.cols(); k < count; k++) {
            Complex entry = matrix.getComplex(k % rows, k / rows);
            array.setDouble(k, entry.re());
            if (complex) {
                array.setImaginaryDouble(k, entry.im());
            }
        }
        OutputStream buffered = new BufferedOutputStream(out, CHUNK_BYTES);
        Mat5.newWriter(Sinks.wrapNonSeeking(buffered, CHUNK_BYTES))
                .setDeflateLevel(0) // compressing needs to seek
                .writeMat(Mat5.newMatFile().addArray(name, array));
        buffered.flush();
    }

    private static us.hebi.matlab.mat.types.Matrix decode(BinaryInput in, ByteOrder order, int flags, Matrix target)
            throws IOException {
        var file = new SequenceInputStream(new ByteArrayInputStream(headers(in, order, flags, target)), in);
        try {
            return Mat5.newReader(Sources.wrapInputStream(file, CHUNK_BYTES))
                    .setBufferAllocator(new HeapBuffers(target))
                    .readMat()
                    .getMatrix(0);
        } catch (IOException e) {
            if (e.getCause() instanceof InterruptedIOException interruption) {
                throw interruption;
            }
            throw e.getCause() instanceof TooLargeException tooLarge
                    ? in.error(String.valueOf(tooLarge.getMessage()))
                    : in.damaged("the data of the matrix is cut short or does not match its size");
        }
    }

    /** The start of a file that has this variable alone, so that the library sees only sizes that were checked. */
    private static byte[] headers(BinaryInput in, ByteOrder order, int flags, Matrix target) {
        ByteBuffer bytes = ByteBuffer.allocate(Mat5.FILE_HEADER_SIZE + Tag.BYTES + ARRAY_HEADER_BYTES)
                .order(order);
        bytes.put("MATLAB 5.0 MAT-file".getBytes(US_ASCII)).position(Mat5.FILE_HEADER_SIZE - 4);
        bytes.putShort((short) 0x100).putShort((short) (('M' << 8) | 'I'));
        bytes.putInt(Tag.MATRIX).putInt(ARRAY_HEADER_BYTES + (int) in.remaining());
        bytes.putInt(Tag.UINT32).putInt(8).putInt(flags).putInt(0);
        bytes.putInt(Tag.INT32).putInt(8).putInt(target.rows()).putInt(target.cols());
        return bytes.putInt(Tag.INT8).putInt(1).put((byte) 'A').array();
    }

    private static long planeBytes(Matrix matrix) {
        return (long) Double.BYTES * matrix.rows() * matrix.cols();
    }

    /** Gives the library no buffer larger than the real or the imaginary part of the matrix. */
    private record HeapBuffers(Matrix matrix) implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int length) {
            if (length > planeBytes(matrix)) {
                throw new IllegalArgumentException("more data than entries");
            }
            try {
                return ByteBuffer.allocate(length);
            } catch (OutOfMemoryError e) {
                throw new TooLargeException("A " + matrix.rows() + "x" + matrix.cols() + " matrix needs twice its"
                        + " memory to pass through a MAT file; give Java more with -Xmx, or use .npy.");
            }
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
