package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A S = S B, where S is a permutation times powers of two, so that B has exactly the eigenvalues of A. */
public final class Balance implements Decomposition {
    private final Block a;
    private final Block s;
    private final Block b;

    Balance(Block a, Block s, Block b) {
        this.a = a;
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
    public double residual() {
        return Results.residual(a, of -> of.intertwined(s, b));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("S", s()), Map.entry("B", b()));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
