package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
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
    double measure(Residuals of) {
        return of.twoSided(q, t, q);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.TRIDIAGONAL, source, q, t);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("Q", q()), Map.entry("T", t()));
    }
}
