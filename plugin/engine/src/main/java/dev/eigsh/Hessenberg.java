package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A = Q H Qᴴ, with H zero below its subdiagonal. */
public final class Hessenberg implements Decomposition {
    private final Block a;
    private final Block q;
    private final Block h;

    Hessenberg(Block a, Block q, Block h) {
        this.a = a;
        this.q = q;
        this.h = h;
    }

    /** The orthogonal or unitary factor. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The Hessenberg form. */
    public Matrix h() {
        return Matrix.sharing(h);
    }

    @Override
    public double residual() {
        return Results.residual(a, of -> of.twoSided(q, h, q));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("Q", q()), Map.entry("H", h()));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
