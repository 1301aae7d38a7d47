package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A S = S B, where S is a permutation times powers of two, so that B has exactly the eigenvalues of A. */
public final class Balance extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block s;
    private final transient Block b;

    Balance(Block a, Block s, Block b) {
        super(a);
        this.s = s;
        this.b = b;
    }

    /** The scaled permutation. */
    public Matrix s() {
        return Matrix.sharing(s);
    }

    /** The balanced matrix. */
    public Matrix b() {
        return Matrix.sharing(b);
    }

    @Override
    double measure(Residuals of) {
        return of.intertwined(s, b);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.BALANCE, source, s, b);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("S", s()), Map.entry("B", b()));
    }
}
