package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A = Q H Qᴴ, with H zero below its subdiagonal. After {@link HessenbergMethod#GAUSS}, only A Q = Q H. */
public final class Hessenberg implements Decomposition {
    private final Block a;
    private final Block q;
    private final Block h;
    private final boolean unitary;

    Hessenberg(Block a, Block q, Block h, boolean unitary) {
        this.a = a;
        this.q = q;
        this.h = h;
        this.unitary = unitary;
    }

    /** The transformation: orthogonal or unitary, except after Gaussian elimination. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The Hessenberg form. */
    public Matrix h() {
        return Matrix.sharing(h);
    }

    /** Whether Q is orthogonal or unitary, as it is for every method but Gaussian elimination. */
    public boolean isUnitary() {
        return unitary;
    }

    @Override
    public double residual() {
        return Results.residual(a, of -> unitary ? of.twoSided(q, h, q) : of.intertwined(q, h));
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
