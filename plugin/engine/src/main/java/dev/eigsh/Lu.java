package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** P A = L U, by Gaussian elimination with partial pivoting. */
public final class Lu extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block l;
    private final transient Block u;
    private final transient Block p;

    Lu(Block a, Block l, Block u, Block p) {
        super(a);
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
    double measure(Residuals of) {
        return of.product(p, l, u);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.LU, source, l, u, p);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("L", l()), Map.entry("U", u()), Map.entry("P", p()));
    }
}
