package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A = Q T Qᴴ for a symmetric or Hermitian A, with T real, symmetric and tridiagonal. */
public final class Tridiagonal implements Decomposition {
    private final Block a;
    private final Block q;
    private final Block t;

    Tridiagonal(Block a, Block q, Block t) {
        this.a = a;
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
    public double residual() {
        return Results.residual(a, of -> of.twoSided(q, t, q));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("Q", q()), Map.entry("T", t()));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
