package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A = Q R, with R upper triangular and its diagonal real and non-negative. */
public final class Qr implements Decomposition {
    private final Block a;
    private final Block q;
    private final Block r;

    Qr(Block a, Block q, Block r) {
        this.a = a;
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
    public double residual() {
        return Results.residual(a, of -> of.product(q, r));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("Q", q()), Map.entry("R", r()));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
