package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** A = Q T Qᴴ for a symmetric or Hermitian A, with T real, symmetric and tridiagonal. */
public final class Tridiagonal extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block q;
    private final transient Block t;

    Tridiagonal(Block a, Block q, Block t) {
        super(a);
        this.q = q;
        this.t = t;
    }

    /** The orthogonal or unitary factor. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The tridiagonal form. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    @Override
    String title() {
        return "Tridiagonal form: A == Q * T * Q.H";
    }

    @Override
    double measure(Residuals of) {
        return of.twoSided(q, t, q);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.TRIDIAGONAL, source, q, t);
    }

    static Tridiagonal read(Block a, StoredFields.Reader in) throws IOException {
        return new Tridiagonal(a, in.block(a.rows, a.cols), in.block(a.cols, a.rows));
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("Q", q()), Map.entry("T", t()));
    }
}
