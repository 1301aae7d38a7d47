package dev.eigsh;

import dev.eigsh.internal.driver.Details;
import dev.eigsh.internal.driver.PseudospectraDriver;
import dev.eigsh.internal.driver.Spectrum;
import dev.eigsh.internal.kernel.Block;
import java.io.Externalizable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a matrix or a result: a version, a kind, that kind's fields as {@link StoredFields} encodes
 * them, and a checksum. It holds numbers and text only, so reading it creates no object of the stream's choosing. The
 * name of this class and the order of the kinds are part of the format.
 */
final class Stored implements Externalizable {
    private static final long serialVersionUID = 1L;
    private static final int VERSION = 1;

    enum Kind {
        MATRIX,
        EIGEN,
        SCHUR,
        HESSENBERG,
        TRIDIAGONAL,
        BALANCE,
        QR,
        LU,
        QR_ITERATION,
        LR_ITERATION,
        EIGEN_ITERATION,
        EIGENPAIR,
        QZ,
        SVD,
        PSEUDOSPECTRA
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

    static InvalidObjectException bypassed() {
        return new InvalidObjectException("This is not the form in which eigsh stores a matrix or a result.");
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public void writeExternal(ObjectOutput out) throws IOException {
        out.writeByte(VERSION);
        StoredFields.Writer writer = new StoredFields.Writer(out);
        writer.write(kind.ordinal());
        for (Object field : fields) {
            writer.write(field);
        }
        writer.finish();
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        int version = in.readUnsignedByte();
        if (version != VERSION) {
            throw new InvalidObjectException(
                    "The stored form has version " + version + ", but this eigsh reads only version " + VERSION
                            + "; use the release that wrote it, or a later one.");
        }
        StoredFields.Reader reader = new StoredFields.Reader(in);
        restored = read(Kind.values()[reader.count(Kind.values().length - 1)], reader);
        reader.finish();
    }

    private static Object read(Kind kind, StoredFields.Reader in) throws IOException {
        Block a = in.block(StoredFields.ANY, StoredFields.ANY);
        int m = a.rows;
        int n = a.cols;
        return switch (kind) {
            case MATRIX -> Matrix.sharing(a, in.labels(m, n));
            case EIGEN -> readEigen(a, in);
            case QZ -> new Qz(a, in.block(m, n), in.block(n, m), in.block(n, n), in.block(n, n), in.block(n, n));
            case SCHUR -> new Schur(a, in.block(m, n), in.block(n, m), in.block(n, 1), in.count(n));
            case SVD -> new Svd(a, in.basis(m, n), in.block(Math.min(m, n), 1), in.basis(n, m));
            case PSEUDOSPECTRA ->
                new Pseudospectra(
                        new PseudospectraDriver.Grid(in.block(n, 1), in.block(m, 1), a, in.block(StoredFields.ANY, 1)));
            case HESSENBERG -> new Hessenberg(a, in.block(m, n), in.block(n, m), in.flag());
            case TRIDIAGONAL -> new Tridiagonal(a, in.block(m, n), in.block(n, m));
            case BALANCE -> new Balance(a, in.block(m, n), in.block(n, m));
            case QR -> {
                Block q = in.block(m, StoredFields.ANY);
                yield new Qr(a, q, in.block(q.cols, n));
            }
            case LU -> new Lu(a, in.block(m, Math.min(m, n)), in.block(Math.min(m, n), n), in.block(m, m));
            case QR_ITERATION -> new QrIteration(a, in.block(m, n), in.block(n, m), in.block(n, 1), in.run());
            case LR_ITERATION -> new LrIteration(a, in.block(m, n), in.block(n, m), in.block(n, 1), in.run());
            case EIGEN_ITERATION -> {
                Block vectors = in.block(n, StoredFields.ANY);
                int k = vectors.cols;
                yield new EigenIteration(a, vectors, in.block(k, 1), in.block(m, k), in.block(k, k), in.run());
            }
            case EIGENPAIR -> new Eigenpair(a, in.block(n, 1), in.block(1, 1).entry(0, 0), in.run());
        };
    }

    private static Eigen readEigen(Block a, StoredFields.Reader in) throws IOException {
        int n = a.cols;
        Block values = in.block(StoredFields.ANY, 1);
        int k = values.rows;
        Block vectors = in.blockOrNone(n, k);
        String method = in.text();
        Details details = new Details(in.blockOrNone(n, k), in.blockOrNone(k, 2), in.blockOrNone(k, 2), in.flag());
        Block b = details.ratios().cols > 0 ? in.block(n, n) : in.block(0, 0);
        return new Eigen(a, b, new Spectrum(values, vectors, method, true, details), in.labels(vectors.rows, 0));
    }

    private Object readResolve() {
        return Objects.requireNonNull(restored);
    }
}
