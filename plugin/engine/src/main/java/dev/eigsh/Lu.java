package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** P A = L U, by Gaussian elimination with partial pivoting. */
public final class Lu implements Decomposition {
    private final Block a;
    private final Block l;
    private final Block u;
    private final Block p;

    Lu(Block a, Block l, Block u, Block p) {
        this.a = a;
        this.l = l;
        this.u = u;
        this.p = p;
    }

    /** The lower triangular factor, with ones on its diagonal. */
    public Matrix l() {
        return Matrix.sharing(l);
    }

    /** The upper triangular factor. */
    public Matrix u() {
        return Matrix.sharing(u);
    }

    /** The permutation. */
    public Matrix p() {
        return Matrix.sharing(p);
    }

    @Override
    public double residual() {
        return Results.residual(a, of -> of.product(p, l, u));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("L", l()), Map.entry("U", u()), Map.entry("P", p()));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
