package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A = Q T Qᴴ, with T upper triangular, except that a real T has a block [[a, b], [c, a]], b c &lt; 0, for each pair. */
public final class Schur implements Decomposition {
    private final Block a;
    private final Block q;
    private final Block t;
    private final Block eigenvalues;

    Schur(Block a, Block q, Block t, Block eigenvalues) {
        this.a = a;
        this.q = q;
        this.t = t;
        this.eigenvalues = eigenvalues;
    }

    /** The orthogonal or unitary factor. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The Schur form. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    /** The eigenvalues, in the order of T's diagonal. */
    public Matrix values() {
        return Matrix.sharing(eigenvalues);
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
