package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** A = Q R, with R upper triangular and its diagonal real and non-negative. */
public final class Qr extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block q;
    private final transient Block r;

    Qr(Block a, Block q, Block r) {
        super(a);
        this.q = q;
        this.r = r;
    }

    /** The factor with orthonormal columns. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The triangular factor. */
    public Matrix r() {
        return Matrix.sharing(r);
    }

    @Override
    String title() {
        return "QR factorization: A == Q * R";
    }

    @Override
    double measure(Residuals of) {
        return of.product(q, r);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.QR, source, q, r);
    }

    static Qr read(Block a, StoredFields.Reader in) throws IOException {
        Block q = in.block(a.rows, StoredFields.ANY);
        return new Qr(a, q, in.block(q.cols, a.cols));
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("Q", q()), Map.entry("R", r()));
    }
}
