package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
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
    String title() {
        return "LU factorization: P * A == L * U";
    }

    @Override
    double measure(Residuals of) {
        return of.product(p, l, u);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.LU, source, l, u, p);
    }

    static Lu read(Block a, StoredFields.Reader in) throws IOException {
        int inner = Math.min(a.rows, a.cols);
        return new Lu(a, in.block(a.rows, inner), in.block(inner, a.cols), in.block(a.rows, a.rows));
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("L", l()), Map.entry("U", u()), Map.entry("P", p()));
    }
}
