package dev.eigsh.io.internal.matlab;

import dev.eigsh.io.internal.arrays.BinaryInput;
import dev.eigsh.io.internal.arrays.NumberType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** What precedes each element of a MAT file: the type of its data, their length, and the padding after them. */
record Tag(int type, long length, int padding) {
    static final int BYTES = 8;
    static final int INT8 = 1;
    static final int INT32 = 5;
    static final int UINT32 = 6;
    static final int DOUBLE = 9;
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;

    /** The tag of a variable. */
    static Tag of(ByteBuffer bytes) {
        return new Tag(bytes.getInt(), Integer.toUnsignedLong(bytes.getInt()), 0);
    }

    /** The tag of a part of a variable, which takes four bytes if its data fit in the other four. */
    static Tag read(BinaryInput in, ByteOrder order) throws IOException {
        int first = in.buffer(4, order).getInt();
        int shortLength = first >>> 16;
        if (shortLength > 4) {
            throw in.damaged("a part of a variable has no valid tag");
        }
        if (shortLength > 0) {
            return new Tag(first & 0xffff, shortLength, 4 - shortLength);
        }
        int length = in.buffer(4, order).getInt();
        return new Tag(first, Integer.toUnsignedLong(length), -length & 7);
    }

    @Nullable
    NumberType numberType() {
        return switch (type) {
            case INT8 -> NumberType.INT8;
            case 2 -> NumberType.UINT8;
            case 3 -> NumberType.INT16;
            case 4 -> NumberType.UINT16;
            case INT32 -> NumberType.INT32;
            case UINT32 -> NumberType.UINT32;
            case 7 -> NumberType.FLOAT32;
            case DOUBLE -> NumberType.FLOAT64;
            case 12 -> NumberType.INT64;
            case 13 -> NumberType.UINT64;
            default -> null;
        };
    }
}
