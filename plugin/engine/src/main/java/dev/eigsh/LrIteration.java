package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.List;
import java.util.Map;

/** Where the LR algorithm stopped: A S = S T, with T triangular if it converged, but for blocks of complex pairs. */
public final class LrIteration implements Iteration {
    private final Block a;
    private final Block s;
    private final Block t;
    private final Block eigenvalues;
    private final Run run;

    LrIteration(Block a, Block s, Block t, Block eigenvalues, Run run) {
        this.a = a;
        this.s = s;
        this.t = t;
        this.eigenvalues = eigenvalues;
        this.run = run;
    }

    /** The product of all the steps' L. The larger its entries, the less accurate T is. */
    public Matrix s() {
        return Matrix.sharing(s);
    }

    /** The last iterate. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    /** The eigenvalues along T's diagonal. */
    public Matrix values() {
        return Matrix.sharing(eigenvalues);
    }

    @Override
    public String method() {
        return run.method();
    }

    @Override
    public int iterations() {
        return run.iterations();
    }

    @Override
    public boolean converged() {
        return run.converged();
    }

    @Override
    public List<Step> history() {
        return run.history();
    }

    @Override
    public double residual() {
        return Results.residual(a, of -> of.intertwined(s, t));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("T", t()), Map.entry("values", values()));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
