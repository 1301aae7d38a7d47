package dev.eigsh;

import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a matrix or a result: a version, a kind, that kind's fields as {@link StoredFields} encodes
 * them, and a checksum. It holds numbers and text only, so reading it creates no object of the stream's choosing. The
 * name of this class and the order of the kinds are part of the format.
 */
final class Stored implements Externalizable {
    private static final long serialVersionUID = 1L;

    /** Reads the fields that follow a kind's first, which is always a matrix. */
    private interface Reader {
        Object read(Block first, StoredFields.Reader in) throws IOException;
    }

    /** A new kind goes at the end. Each class reads its own fields, beside the method that lists them. */
    @SuppressWarnings("ImmutableEnumChecker")
    enum Kind {
        MATRIX(Matrix::read),
        EIGEN(Eigen::read),
        SCHUR(Schur::read),
        HESSENBERG(Hessenberg::read),
        TRIDIAGONAL(Tridiagonal::read),
        BALANCE(Balance::read),
        QR(Qr::read),
        LU(Lu::read),
        QR_ITERATION(QrIteration::read),
        LR_ITERATION(LrIteration::read),
        EIGEN_ITERATION(EigenIteration::read),
        EIGENPAIR(Eigenpair::read),
        QZ(Qz::read),
        SVD(Svd::read),
        PSEUDOSPECTRA(Pseudospectra::read),
        SVD_WITH_METHOD(Svd::readWithMethod),
        ORDERED_QZ(Qz::readOrdered),
        POLYNOMIAL_EIGEN(Eigen::readPolynomial),
        LABELLED(Stored::readLabelled),
        REFINED_EIGEN(Eigen::readRefined);

        private final Reader reader;

        Kind(Reader reader) {
            this.reader = reader;
        }
    }

    private transient Kind kind = Kind.MATRIX;
    private transient List<Object> fields = List.of();
    private transient @Nullable Object restored;

    /** For serialization, which then calls {@link #readExternal}. */
    public Stored() {}

    Stored(Kind kind, Object... fields) {
        this.kind = kind;
        this.fields = List.of(fields);
    }

    /** The form of a result whose own kind has no labels: its first field, the labels, its kind, and its other fields. */
    @SuppressWarnings("EnumOrdinal")
    Stored withLabels(Labels labels) {
        return new Stored(
                Kind.LABELLED,
                Stream.concat(
                                Stream.of(fields.get(0), labels, kind.ordinal()),
                                fields.stream().skip(1))
                        .toArray());
    }

    @SuppressWarnings("EnumOrdinal")
    private static Object readLabelled(Block first, StoredFields.Reader in) throws IOException {
        Labels labels = in.labels(first.rows, first.cols);
        if (Kind.values()[in.count(Kind.LABELLED.ordinal() - 1)].reader.read(first, in)
                instanceof IteratedResult result) {
            return Result.labelled(result, labels);
        }
        throw StoredFields.bypassed();
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        StoredFields.write(out, kind, fields);
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        StoredFields.Reader reader = StoredFields.open(in);
        Kind found = Kind.values()[reader.count(Kind.values().length - 1)];
        restored = found.reader.read(reader.block(StoredFields.ANY, StoredFields.ANY), reader);
        reader.finish();
    }

    private Object readResolve() {
        return Objects.requireNonNull(restored);
    }
}
