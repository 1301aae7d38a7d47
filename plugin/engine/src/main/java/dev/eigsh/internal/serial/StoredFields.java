package dev.eigsh.internal.serial;

import dev.eigsh.Complex;
import dev.eigsh.TooLargeException;
import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Labels;
import dev.eigsh.internal.storage.Memory;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a serialized form, big-endian. A count or a flag is four bytes. Text is a count and UTF-8. A block
 * is its rows, its columns, a flag for complex, and then each plane column by column. A sparse matrix is its rows, its columns, its values as a block, where each row starts, and the column of each value. Labels are two counted lists of text. A history is its steps without
 * their matrices. A CRC-32 of all this ends the form.
 */
public final class StoredFields {
    /** Stands for a size that the other fields do not determine. */
    public static final int ANY = -1;

    /** Doubles converted at a time. */
    private static final int CHUNK = 1024;

    /** Keeps a damaged count from allocating gigabytes. */
    private static final int LONGEST_TEXT = 1 << 20;

    private static final int VERSION = 1;

    private StoredFields() {}

    /** Writes a whole form. */
    @SuppressWarnings("EnumOrdinal")
    public static void write(DataOutput out, Enum<?> kind, List<Object> fields) throws IOException {
        out.writeByte(VERSION);
        Writer writer = new Writer(out);
        writer.write(kind.ordinal());
        for (Object field : fields) {
            writer.write(field);
        }
        writer.finish();
    }

    /** Reads the version of a form, whose kind comes next. */
    public static Reader open(DataInput in) throws IOException {
        int version = in.readUnsignedByte();
        if (version != VERSION) {
            throw new InvalidObjectException(
                    "The stored form has version " + version + ", but this eigsh reads only version " + VERSION
                            + "; use the release that wrote it, or a later one.");
        }
        return new Reader(in);
    }

    public static InvalidObjectException bypassed() {
        return new InvalidObjectException("This is not the form in which eigsh stores a matrix or a result.");
    }

    /** What is written for a part that a result may lack. */
    public static Block orNone(@Nullable Block part) {
        return part == null ? Block.zeros(0, 0) : part;
    }

    public static final class Writer {
        private final DataOutput out;
        private final CRC32 checksum = new CRC32();

        public Writer(DataOutput out) {
            this.out = out;
        }

        public void write(Object field) throws IOException {
            if (field instanceof Integer count) {
                bytes(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
            } else if (field instanceof Boolean flag) {
                write(flag ? 1 : 0);
            } else if (field instanceof String text) {
                byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
                write(encoded.length);
                bytes(encoded);
            } else if (field instanceof Labels labels) {
                names(labels.rows());
                names(labels.cols());
            } else if (field instanceof Compressed sparse) {
                sparse(sparse);
            } else if (field instanceof Run run) {
                run(run);
            } else {
                block((Block) field);
            }
        }

        private void sparse(Compressed sparse) throws IOException {
            write(sparse.rows);
            write(sparse.cols);
            block(sparse.values);
            for (int[] indices : List.of(sparse.start, sparse.index)) {
                for (int i = 0; i < indices.length; i += CHUNK) {
                    int count = Math.min(CHUNK, indices.length - i);
                    ByteBuffer buffer = ByteBuffer.allocate(count * Integer.BYTES);
                    buffer.asIntBuffer().put(indices, i, count);
                    bytes(buffer.array());
                }
            }
        }

        private void names(List<String> names) throws IOException {
            write(names.size());
            for (String name : names) {
                write(name);
            }
        }

        private void run(Run run) throws IOException {
            for (Object field : List.of(
                    run.method(), run.iterations(), run.converged(), run.steps().size())) {
                write(field);
            }
            for (StepRecord step : run.steps()) {
                Block numbers = Block.zeros(1 + step.shifts().size(), 1, Field.COMPLEX);
                numbers.set(0, 0, step.error());
                for (int i = 1; i < numbers.rows; i++) {
                    numbers.set(i, 0, step.shifts().get(i - 1));
                }
                for (Object field : List.of(step.from(), step.to(), step.deflated(), numbers)) {
                    write(field);
                }
            }
        }

        private void block(Block block) throws IOException {
            write(block.rows);
            write(block.cols);
            write(block.isComplex());
            for (Block plane : planes(block)) {
                for (int j = 0; j < plane.cols; j++) {
                    for (int i = 0; i < plane.rows; i += CHUNK) {
                        int count = Math.min(CHUNK, plane.rows - i);
                        ByteBuffer buffer = ByteBuffer.allocate(count * Double.BYTES);
                        buffer.asDoubleBuffer().put(plane.re, plane.at(i, j), count);
                        bytes(buffer.array());
                    }
                }
            }
        }

        private void bytes(byte[] bytes) throws IOException {
            checksum.update(bytes);
            out.write(bytes);
        }

        public void finish() throws IOException {
            out.writeInt((int) checksum.getValue());
        }
    }

    public static final class Reader {
        private final DataInput in;
        private final CRC32 checksum = new CRC32();

        public Reader(DataInput in) {
            this.in = in;
        }

        public int count(int most) throws IOException {
            int count = ByteBuffer.wrap(bytes(Integer.BYTES)).getInt();
            if (count < 0 || count > most) {
                throw damaged("a count is out of range");
            }
            return count;
        }

        public boolean flag() throws IOException {
            return count(1) == 1;
        }

        public String text() throws IOException {
            return new String(bytes(count(LONGEST_TEXT)), StandardCharsets.UTF_8);
        }

        public Block block(int expectedRows, int expectedCols) throws IOException {
            int rows = count(Integer.MAX_VALUE);
            int cols = count(Integer.MAX_VALUE);
            if (!fits(rows, expectedRows) || !fits(cols, expectedCols)) {
                throw damaged("the shapes of its parts disagree");
            }
            Field field = flag() ? Field.COMPLEX : Field.REAL;
            Block block = allocate(() -> Block.zeros(rows, cols, field));
            for (Block plane : planes(block)) {
                for (int j = 0; j < cols && rows > 0; j++) {
                    for (int i = 0; i < rows; i += CHUNK) {
                        int count = Math.min(CHUNK, rows - i);
                        ByteBuffer.wrap(bytes(count * Double.BYTES))
                                .asDoubleBuffer()
                                .get(plane.re, plane.at(i, j), count);
                    }
                }
            }
            return block;
        }

        /** A part that a result may lack, in which case it was written with no columns. */
        public @Nullable Block blockOrNone(int rows, int cols) throws IOException {
            Block block = block(ANY, ANY);
            if (block.cols > 0 && (block.rows != rows || block.cols != cols)) {
                throw damaged("the shapes of its parts disagree");
            }
            return block.cols == 0 && (cols > 0 || block.rows != rows) ? null : block;
        }

        /** The singular vectors on one side of a matrix, thin or full. */
        public Block basis(int side, int otherSide) throws IOException {
            Block block = block(side, ANY);
            if (block.cols != side && block.cols != Math.min(side, otherSide)) {
                throw damaged("the shapes of its parts disagree");
            }
            return block;
        }

        public Compressed sparse() throws IOException {
            int rows = count(Integer.MAX_VALUE);
            int cols = count(Integer.MAX_VALUE);
            Block values = block(ANY, 1);
            Compressed sparse = new Compressed(rows, cols, indices(rows + 1L), indices(values.rows), values);
            if (!sparse.isWellFormed()) {
                throw damaged("its positions are out of order");
            }
            return sparse;
        }

        private int[] indices(long length) throws IOException {
            int[] indices = allocate(() -> Memory.ints("A sparse matrix", length));
            for (int i = 0; i < indices.length; i += CHUNK) {
                int count = Math.min(CHUNK, indices.length - i);
                ByteBuffer.wrap(bytes(count * Integer.BYTES)).asIntBuffer().get(indices, i, count);
            }
            return indices;
        }

        public Labels labels(int rows, int cols) throws IOException {
            return new Labels(names(rows), names(cols));
        }

        private List<String> names(int expected) throws IOException {
            List<String> names = new ArrayList<>();
            for (int left = count(expected); left > 0; left--) {
                names.add(text());
            }
            if (!names.isEmpty() && names.size() != expected) {
                throw damaged("its labels do not fit");
            }
            return List.copyOf(names);
        }

        public Run run() throws IOException {
            String method = text();
            int iterations = count(Integer.MAX_VALUE);
            boolean converged = flag();
            List<StepRecord> steps = new ArrayList<>();
            for (int number = 1, last = count(iterations); number <= last; number++) {
                steps.add(step(number));
            }
            return new Run(method, iterations, converged, List.copyOf(steps));
        }

        private StepRecord step(int number) throws IOException {
            int from = count(Integer.MAX_VALUE);
            int to = count(Integer.MAX_VALUE);
            int deflated = count(to);
            Block numbers = block(ANY, 1);
            if (numbers.rows == 0) {
                throw damaged("a step is empty");
            }
            List<Complex> shifts = new ArrayList<>();
            for (int i = 1; i < numbers.rows; i++) {
                shifts.add(numbers.entry(i, 0));
            }
            return new StepRecord(
                    number, List.copyOf(shifts), from, to, numbers.get(0, 0), deflated, StepRecord.Pictures.NONE);
        }

        public void finish() throws IOException {
            if (in.readInt() != (int) checksum.getValue()) {
                throw damaged("its checksum is wrong");
            }
        }

        private byte[] bytes(int count) throws IOException {
            byte[] bytes = new byte[count];
            in.readFully(bytes);
            checksum.update(bytes);
            return bytes;
        }

        private static boolean fits(int size, int expected) {
            return expected == ANY || size == expected;
        }

        private static <T> T allocate(Supplier<T> room) throws InvalidObjectException {
            try {
                return room.get();
            } catch (TooLargeException refusal) {
                throw (InvalidObjectException) new InvalidObjectException(refusal.getMessage()).initCause(refusal);
            }
        }

        private static InvalidObjectException damaged(String how) {
            return new InvalidObjectException("The stored matrix or result is damaged: " + how + ".");
        }
    }

    private static List<Block> planes(Block block) {
        return block.isComplex() ? List.of(block.real(), block.imag()) : List.of(block);
    }
}
