package dev.eigsh.sparse;

import dev.eigsh.internal.serial.StoredFields;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of this package's types, laid out as that of a dense matrix is: a version, a kind, that kind's fields,
 * and a checksum. The name of this class and the order of the kinds are part of the format.
 */
final class StoredSparse implements Externalizable {

    private static final long serialVersionUID = 1L;

    /** A new kind goes at the end. */
    enum Kind {
        SPARSE_MATRIX,
        PARTIAL_EIGEN,
        PARTIAL_SVD
    }

    private transient Kind kind = Kind.SPARSE_MATRIX;
    private transient List<Object> fields = List.of();
    private transient @Nullable Object restored;

    /** For serialization, which then calls {@link #readExternal}. */
    public StoredSparse() {}

    StoredSparse(Kind kind, Object... fields) {
        this.kind = kind;
        this.fields = List.of(fields);
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        StoredFields.write(out, kind, fields);
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        StoredFields.Reader reader = StoredFields.open(in);
        restored = switch (Kind.values()[reader.count(Kind.values().length - 1)]) {
            case SPARSE_MATRIX -> SparseMatrix.read(reader);
            case PARTIAL_EIGEN -> PartialEigen.read(reader);
            case PARTIAL_SVD -> PartialSvd.read(reader);
        };
        reader.finish();
    }

    private Object readResolve() {
        return Objects.requireNonNull(restored);
    }
}
