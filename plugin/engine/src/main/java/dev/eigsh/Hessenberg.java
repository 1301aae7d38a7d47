package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A = Q H Qᴴ, with H zero below its subdiagonal. After {@link HessenbergMethod#GAUSS}, only A Q = Q H. */
public final class Hessenberg extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block q;
    private final transient Block h;
    private final transient boolean unitary;

    Hessenberg(Block a, Block q, Block h, boolean unitary) {
        super(a);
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
    double measure(Residuals of) {
        return unitary ? of.twoSided(q, h, q) : of.intertwined(q, h);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.HESSENBERG, source, q, h, unitary);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("Q", q()), Map.entry("H", h()));
    }
}
